/* The tree by hand: equality, hash, validity, copying and freeing. An error aborts, as a raise
 * does. */
#include "tree_hand.h"

static size_t deeper(size_t depth) {
  if (depth >= MOST_DEPTH)
    abort();
  return depth + 1;
}

static const struct node *rightward(struct lap *lap, const struct node *pair) {
  if (pair->u.pair.right && is_cycle(lap, pair->u.pair.right))
    abort();
  return pair->u.pair.right;
}

static bool same_text(const char *a, const char *b) {
  return a && b ? strcmp(a, b) == 0 : a == b;
}

static bool equal(const struct node *a, const struct node *b, size_t depth) {
  for (struct lap lap = {0}; a && b; a = rightward(&lap, a), b = b->u.pair.right) {
    if (a->kind != b->kind || !same_text(a->name, b->name))
      return false;
    switch (a->kind) {
    case NUMBER: return a->u.number == b->u.number;
    case TEXT: return same_text(a->u.text, b->u.text);
    case ARRAY:
      if (a->u.array.count != b->u.array.count || count_of(a) != count_of(b))
        return false;
      for (size_t i = 0, count = count_of(a); i < count; i++)
        if (!equal(&a->u.array.items[i], &b->u.array.items[i], deeper(depth)))
          return false;
      return true;
    case PAIR:
      if (a->u.pair.left ? !equal(a->u.pair.left, b->u.pair.left, deeper(depth))
                         : b->u.pair.left != NULL)
        return false;
      break;
    default: return true;
    }
  }
  return a == b;
}

uint64_t hand_equal(const struct job *job) {
  return equal(job->tree, job->other, 0);
}

/* The plugin's mixing step, once for each field and each word of a string. */
static uint64_t mix(uint64_t hash, uint64_t word) {
  __uint128_t product = (__uint128_t)(hash ^ word ^ 0xbb67ae8584caa73bU) * 0x3c6ef372fe94f82bU;
  return (uint64_t)product ^ (uint64_t)(product >> 64);
}

static uint64_t mix_text(uint64_t hash, const char *text) {
  size_t left = text ? strlen(text) : 0;
  uint64_t word;
  hash = mix(hash, text ? left + 1 : 0);
  for (; left >= sizeof word; left -= sizeof word, text += sizeof word) {
    memcpy(&word, text, sizeof word);
    hash = mix(hash, word);
  }
  if (!left)
    return hash;
  for (word = 0; left; left--)
    word = word << 8 | (unsigned char)*text++;
  return mix(hash, word);
}

static uint64_t hash_of(uint64_t hash, const struct node *node, size_t depth) {
  for (struct lap lap = {0}; node; node = rightward(&lap, node)) {
    hash = mix_text(mix(hash, node->kind), node->name);
    switch (node->kind) {
    case NUMBER: return mix(hash, (uint32_t)node->u.number);
    case TEXT: return mix_text(hash, node->u.text);
    case ARRAY:
      hash = mix(hash, node->u.array.count);
      for (size_t i = 0, count = count_of(node); i < count; i++)
        hash = hash_of(hash, &node->u.array.items[i], deeper(depth));
      return hash;
    case PAIR:
      hash = mix(hash, 2 * !node->u.pair.left + !node->u.pair.right);
      if (node->u.pair.left)
        hash = hash_of(hash, node->u.pair.left, deeper(depth));
      break;
    default: return hash;
    }
  }
  return hash;
}

uint64_t hand_hash(const struct job *job) {
  return hash_of(0, job->tree, 0);
}

static bool valid(const struct node *node, size_t depth) {
  for (struct lap lap = {0}; node; node = rightward(&lap, node))
    switch (node->kind) {
    case ARRAY:
      for (size_t i = 0, count = count_of(node); i < count; i++)
        if (!valid(&node->u.array.items[i], deeper(depth)))
          return false;
      return count_of(node) == node->u.array.count;
    case PAIR:
      if (node->u.pair.left && !valid(node->u.pair.left, deeper(depth)))
        return false;
      break;
    default: return node->kind == NUMBER || node->kind == TEXT;
    }
  return true;
}

uint64_t hand_valid(const struct job *job) {
  return valid(job->tree, 0);
}

void release_tree(struct node *node) {
  for (struct node *root = node, *next; node; node = next) {
    next = NULL;
    if (node->name)
      free(node->name);
    if (node->kind == TEXT) {
      free(node->u.text);
    } else if (node->kind == ARRAY) {
      for (size_t i = 0, count = count_of(node); i < count; i++)
        release_tree(&node->u.array.items[i]);
      free(node->u.array.items);
    } else if (node->kind == PAIR) {
      if (node->u.pair.left) {
        release_tree(node->u.pair.left);
        free(node->u.pair.left);
      }
      next = node->u.pair.right;
    }
    if (node != root)
      free(node);
  }
}

/* A cycle must be found before anything is freed. */
static void survey(const struct node *node, size_t depth) {
  for (struct lap lap = {0}; node; node = rightward(&lap, node)) {
    for (size_t i = 0, count = node->kind == ARRAY ? count_of(node) : 0; i < count; i++)
      survey(&node->u.array.items[i], deeper(depth));
    if (node->kind != PAIR)
      return;
    if (node->u.pair.left)
      survey(node->u.pair.left, deeper(depth));
  }
}

uint64_t hand_free(const struct job *job) {
  survey(job->other, 0);
  release_tree(job->other);
  *job->other = (struct node){.kind = job->other->kind};
  return true;
}

static bool copy_text(char **to, const char *from) {
  return !from || (*to = strdup(from)) != NULL;
}

/* TO starts as zeros, so that it can be released after a failure. */
static bool copy(struct node *to, const struct node *from, size_t depth) {
  for (struct lap lap = {0};; from = from->u.pair.right, to = to->u.pair.right) {
    to->kind = from->kind;
    if (!copy_text(&to->name, from->name))
      return false;
    switch (from->kind) {
    case NUMBER: to->u.number = from->u.number; return true;
    case TEXT: return copy_text(&to->u.text, from->u.text);
    case ARRAY: {
      size_t count = count_of(from);
      to->u.array.count = from->u.array.count;
      if (count && (depth >= MOST_DEPTH || !(to->u.array.items = calloc(count, sizeof *to))))
        return false;
      for (size_t i = 0; i < count; i++)
        if (!copy(&to->u.array.items[i], &from->u.array.items[i], depth + 1))
          return false;
      return true;
    }
    case PAIR:
      if (from->u.pair.left && (depth >= MOST_DEPTH || !(to->u.pair.left = calloc(1, sizeof *to)) ||
                                !copy(to->u.pair.left, from->u.pair.left, depth + 1)))
        return false;
      if (!from->u.pair.right)
        return true;
      if (is_cycle(&lap, from->u.pair.right) || !(to->u.pair.right = calloc(1, sizeof *to)))
        return false;
      break;
    default: return true;
    }
  }
}

uint64_t hand_copy(const struct job *job) {
  struct node draft = {0};
  bool is_done = copy(&draft, job->tree, 0);
  if (is_done)
    *job->other = draft;
  else
    release_tree(&draft);
  return is_done;
}
