/* The tree by hand: native streams in memory. */
#include "tree_hand.h"

struct cursor {
  unsigned char *next, *end;
  size_t allowance;
};

static inline bool put(struct cursor *out, const void *bytes, size_t size) {
  if ((size_t)(out->end - out->next) < size)
    return false;
  memcpy(out->next, bytes, size);
  out->next += size;
  return true;
}

static inline bool put_presence(struct cursor *out, const void *pointer) {
  return put(out, &(bool){pointer != NULL}, 1);
}

static bool put_text(struct cursor *out, const char *text) {
  size_t length = text ? strlen(text) : 0;
  int32_t bounds[2] = {1, (int32_t)length};
  return put_presence(out, text) &&
         (!text ||
          (length <= INT32_MAX && put(out, bounds, sizeof bounds) && put(out, text, length)));
}

static bool write_tree(struct cursor *out, const struct node *node, size_t depth) {
  for (struct lap lap = {0};; node = node->u.pair.right) {
    if (!put(out, &node->kind, sizeof node->kind) || !put_text(out, node->name))
      return false;
    switch (node->kind) {
    case NUMBER: return put(out, &node->u.number, sizeof node->u.number);
    case TEXT: return put_text(out, node->u.text);
    case ARRAY: {
      uint32_t count = node->u.array.count;
      if (!put(out, &count, sizeof count) ||
          (count && (!node->u.array.items || depth >= MOST_DEPTH)))
        return false;
      for (size_t i = 0; i < count; i++)
        if (!write_tree(out, &node->u.array.items[i], depth + 1))
          return false;
      return true;
    }
    case PAIR:
      if (!put_presence(out, node->u.pair.left) ||
          (node->u.pair.left &&
           (depth >= MOST_DEPTH || !write_tree(out, node->u.pair.left, depth + 1))) ||
          !put_presence(out, node->u.pair.right))
        return false;
      if (!node->u.pair.right)
        return true;
      if (is_cycle(&lap, node->u.pair.right))
        return false;
      break;
    default: return false;
    }
  }
}

uint64_t hand_write(const struct job *job) {
  struct cursor out = {job->bytes, job->bytes + job->room, 0};
  return write_tree(&out, job->tree, 0) ? (uint64_t)(out.next - job->bytes) : 0;
}

static inline bool get(struct cursor *in, void *bytes, size_t size) {
  if ((size_t)(in->end - in->next) < size)
    return false;
  memcpy(bytes, in->next, size);
  in->next += size;
  return true;
}

static inline bool get_presence(struct cursor *in, unsigned char *is_present) {
  return get(in, is_present, 1) && *is_present <= 1;
}

static inline bool afford(struct cursor *in, size_t size, size_t least_input) {
  if (size > in->allowance || least_input > (size_t)(in->end - in->next))
    return false;
  in->allowance -= size;
  return true;
}

static bool get_text(struct cursor *in, char **text) {
  unsigned char is_present;
  int32_t bounds[2];
  if (!get_presence(in, &is_present))
    return false;
  if (!is_present)
    return true;
  if (!get(in, bounds, sizeof bounds) || (bounds[0] < 1 && bounds[1] >= bounds[0]))
    return false;
  size_t length = bounds[1] < bounds[0] ? 0 : (size_t)(bounds[1] - bounds[0]) + 1;
  if (!afford(in, length + 1, length) || !(*text = malloc(length + 1)))
    return false;
  (*text)[length] = 0;
  return get(in, *text, length) && strlen(*text) == length;
}

static inline bool get_nodes(struct cursor *in, struct node **nodes, size_t count) {
  return afford(in, count * sizeof **nodes, count) &&
         (*nodes = calloc(count, sizeof **nodes)) != NULL;
}

/* NODE starts as zeros, so that it can be released after a failure. */
static bool read_tree(struct cursor *in, struct node *node, size_t depth) {
  for (unsigned char is_present;; node = node->u.pair.right) {
    if (!get(in, &node->kind, sizeof node->kind) || !get_text(in, &node->name))
      return false;
    switch (node->kind) {
    case NUMBER: return get(in, &node->u.number, sizeof node->u.number);
    case TEXT: return get_text(in, &node->u.text);
    case ARRAY:
      if (!get(in, &node->u.array.count, sizeof node->u.array.count) ||
          (node->u.array.count &&
           (depth >= MOST_DEPTH || !get_nodes(in, &node->u.array.items, node->u.array.count))))
        return false;
      for (size_t i = 0, count = node->u.array.count; i < count; i++)
        if (!read_tree(in, &node->u.array.items[i], depth + 1))
          return false;
      return true;
    case PAIR:
      if (!get_presence(in, &is_present) ||
          (is_present && (depth >= MOST_DEPTH || !get_nodes(in, &node->u.pair.left, 1) ||
                          !read_tree(in, node->u.pair.left, depth + 1))) ||
          !get_presence(in, &is_present))
        return false;
      if (!is_present)
        return true;
      if (!get_nodes(in, &node->u.pair.right, 1))
        return false;
      break;
    default: return false;
    }
  }
}

uint64_t hand_read(const struct job *job) {
  struct cursor in = {job->bytes, job->bytes + job->room, 64 << 20};
  struct node draft = {0};
  if (!read_tree(&in, &draft, 0)) {
    release_tree(&draft);
    return 0;
  }
  *job->other = draft;
  return (uint64_t)(in.next - job->bytes);
}
