/* Which member of a C type each component of an Ada record stands for. */
#ifndef ADA_TOOLS_VERIFY_MATCHING_H
#define ADA_TOOLS_VERIFY_MATCHING_H

#include "verify/ada_records.h"
#include "verify/c_records.h"

/* A member at any depth, as it lies in the type that is compared. */
typedef struct node {
  const c_member *member; /* null for that type itself */
  const struct node *parent;
  ADA_VECTOR(struct node *) children;
  const char *path; /* "u.key.code" */
  const char *key;  /* of the path without its unions */
  int64_t offset, size;
  bool is_union, is_spare;
  bool is_claimed, has_claim; /* a component stands for it; for it or a part of it */
} node;

typedef enum evidence {
  BY_NOTHING,
  BY_GUESS, /* several members of a union have its place */
  BY_PLACE,
  BY_LAST_NAME, /* and place, of a member inside another */
  BY_NAME
} evidence;

typedef struct claim {
  const component *component;
  int64_t offset; /* as C counts the bits of its node */
  node *node;     /* null for BY_NOTHING and BY_GUESS */
  evidence by;
  bool is_spare;
} claim;

typedef struct matching {
  const ada_record *in_ada;
  const c_record *in_c;
  const char *spelling; /* of the C type, for messages */
  node *root;
  ADA_VECTOR(node *) nodes;
  ADA_VECTOR(claim) claims;
} matching;

matching match_components(const ada_record *in_ada, const c_record *in_c, const char *spelling);

bool is_within(const node *part, const node *whole);

/* Where ONE, of a record with that ORDER, starts if its bits are counted as those of MEMBER. */
int64_t offset_as_in_c(const component *one, int64_t base, byte_order order,
                       const c_member *member);

#endif
