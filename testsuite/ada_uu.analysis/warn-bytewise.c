#include "value.h"

#include <string.h>

struct pair {
  value first, second;
};

int compare(const value *a, const value *b, struct pair p, struct pair q, value all[], size_t n) {
  value table[3];
  memcpy(table, all, sizeof table);
  int r = memcmp(a, b, sizeof *a); // { dg-warning {'memcmp' compares the padding and dead bytes of 'struct value' \[bytewise\]} }
  r |= memcmp(&p, &q, sizeof p); // { dg-warning {'struct pair'} }
  r |= memcmp(all, b, n * sizeof *b); // { dg-warning {bytewise} }
  r |= memcmp(table, "", 0) + memcmp(table, all, sizeof table); // { dg-warning {bytewise} }
  r |= memcmp(a, b, sizeof a->type);
  r |= memcmp(a->as.bytes, b->as.bytes, sizeof a->as.bytes);
  return r | ada_unchecked(memcmp(a, b, sizeof *a));
}
