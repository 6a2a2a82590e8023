/* The tree by hand: its image, cut as snprintf would cut it. */
#include "tree_hand.h"

struct image {
  char *buffer;
  size_t size, length;
};

static inline void put(struct image *out, char character) {
  if (++out->length < out->size)
    out->buffer[out->length - 1] = character;
}

static inline void append(struct image *out, const char *text) {
  size_t length = strlen(text);
  if (out->length + length < out->size) {
    memcpy(out->buffer + out->length, text, length);
    out->length += length;
    return;
  }
  while (*text)
    put(out, *text++);
}

static void put_number(struct image *out, int64_t number) {
  char digits[20];
  size_t count = 0;
  if (number < 0)
    put(out, '-');
  for (uint64_t rest = number < 0 ? -(uint64_t)number : (uint64_t)number; rest || !count;
       rest /= 10)
    digits[count++] = (char)('0' + rest % 10);
  while (count)
    put(out, digits[--count]);
}

static void put_text(struct image *out, const char *text) {
  if (!text) {
    append(out, "null");
    return;
  }
  put(out, '"');
  for (unsigned char code; (code = (unsigned char)*text++) != 0;) {
    bool is_printable = code >= ' ' && code <= '~';
    if (!is_printable || code == '"' || code == '\\')
      put(out, '\\');
    if (is_printable)
      put(out, (char)code);
    else if (code >= '\a' && code <= '\r')
      put(out, "abtnvfr"[code - '\a']);
    else
      for (int shift = 6; shift >= 0; shift -= 3)
        put(out, (char)('0' + (code >> shift & 7)));
  }
  put(out, '"');
}

static void put_tree(struct image *out, const struct node *node, size_t depth) {
  static const char *const kinds[] = {"NUMBER", "TEXT", "ARRAY", "PAIR"};
  size_t open = 0;
  for (struct lap lap = {0}; node; node = node->u.pair.right) {
    if (depth > MOST_DEPTH || (open++ && is_cycle(&lap, node)))
      abort();
    append(out, "(kind => ");
    if (node->kind <= PAIR)
      append(out, kinds[node->kind]);
    else
      put_number(out, node->kind);
    append(out, ", name => ");
    put_text(out, node->name);
    if (node->kind == NUMBER) {
      append(out, ", number => ");
      put_number(out, node->u.number);
    } else if (node->kind == TEXT) {
      append(out, ", text => ");
      put_text(out, node->u.text);
    } else if (node->kind == ARRAY) {
      append(out, ", array.count => ");
      put_number(out, node->u.array.count);
      append(out, ", array.items => [");
      for (size_t i = 0, count = count_of(node); i < count; i++) {
        if (i)
          append(out, ", ");
        put_tree(out, &node->u.array.items[i], depth + 1);
      }
      put(out, ']');
    }
    if (node->kind != PAIR)
      break;
    append(out, ", pair.left => ");
    put_tree(out, node->u.pair.left, depth + 1);
    append(out, ", pair.right => ");
  }
  if (!node)
    append(out, "null");
  while (open--)
    put(out, ')');
}

uint64_t hand_image(const struct job *job) {
  struct image out = {(char *)job->bytes, job->room, 0};
  put_tree(&out, job->tree, 0);
  out.buffer[out.length < out.size ? out.length : out.size - 1] = 0;
  return out.length;
}
