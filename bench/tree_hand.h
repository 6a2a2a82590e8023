/* The checks that the hand-written operations on the tree share with the plugin's. */
#ifndef TREE_HAND_H
#define TREE_HAND_H

#include "tree.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_DEPTH = 10000 };

/* Finds a cycle among the right children. */
struct lap {
  const struct node *mark;
  size_t steps;
};

static inline bool is_cycle(struct lap *lap, const struct node *node) {
  if (node == lap->mark)
    return true;
  if (!(lap->steps & (lap->steps + 1)))
    lap->mark = node;
  lap->steps++;
  return false;
}

static inline size_t count_of(const struct node *array) {
  return array->u.array.items ? array->u.array.count : 0;
}

/* Frees what a tree owns, which is known to have no cycle. */
void release_tree(struct node *node);

#endif
