/* A tree with strings, and the contenders that work on it. */
#ifndef TREE_H
#define TREE_H

#include <ada/annotations.h>

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum node_kind { NUMBER, TEXT, ARRAY, PAIR };

struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(kind, enum node_kind, NUMBER)) node {
  enum node_kind kind;
  char *name ADA_STRING;
  union ADA_CASE(kind) {
    int32_t number ADA_WHEN(NUMBER);
    char *text ADA_WHEN(TEXT) ADA_STRING;
    struct {
      uint32_t count;
      struct node *items ADA_COUNT(count);
    } array ADA_WHEN(ARRAY);
    struct {
      struct node *left ADA_OWNED, *right ADA_OWNED;
    } pair ADA_WHEN(PAIR);
  } u;
};

/* OTHER is equal to TREE, or for a copy or a read the place for such a tree. */
struct job {
  struct node *tree, *other;
  unsigned char *bytes;
  size_t room;
};

/* Returns a size or a hash, or else whether it succeeded; never zero if it did. */
typedef uint64_t tree_work(const struct job *job);

#define DECLARE(who)                                                                   \
  tree_work who##_equal, who##_hash, who##_valid, who##_image, who##_copy, who##_free, \
      who##_write, who##_read
DECLARE(plugin);
DECLARE(hand);
tree_work plugin_write_xdr, plugin_read_xdr;

/* rpcgen has a tree of its own type, which the first makes and the last frees. */
tree_work rpc_import, rpc_write, rpc_read, rpc_free;

#endif
