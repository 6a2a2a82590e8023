#!/bin/sh
# sources.sh KIND COUNT: prints a source for compiling.sh.
set -eu

# repeat TEXT: with each @ replaced by 1, 2, ... COUNT.
repeat() {
  TEXT=$1 awk -v count="$count" 'BEGIN {
    for (i = 1; i <= count; i++) { text = ENVIRON["TEXT"]; gsub(/@/, i, text); print text } }'
}

# Each type differs from the others, so that GCC cannot merge their functions.
record='struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(kind, enum kind, A)) t@ {
  enum kind kind; char name[@]; short id;
  union ADA_CASE(kind) {
    struct { int x, y; } a ADA_WHEN(A); double b ADA_WHEN(B); struct { bool flag; long size; } c ADA_WHEN(C);
  };
};'

with_plugin='bool equal@(const struct t@ *a, const struct t@ *b) { return ada_equal(*a, *b); }
ada_status write@(ada_stream *s, const struct t@ *r) { return ada_write(s, *r); }
ada_status read@(ada_stream *s, struct t@ *r) { return ada_read(s, *r); }'

# The same by hand: both formats, and a call where the buffer is too short.
helpers='#include <string.h>
struct stream { unsigned char *next, *end; bool is_xdr; };
ada_status refill(struct stream *, size_t);
#define NEED(n) if ((size_t)(s->end - s->next) < (n) && (status = refill(s, n))) return status; at = s->next
#define ORDER(x) if (s->is_xdr) x = sizeof x == 2 ? __builtin_bswap16(x) : sizeof x == 4 ? __builtin_bswap32(x) : __builtin_bswap64(x)
#define PUT(type, member) { type x; memcpy(&x, &r->member, sizeof x); ORDER(x); memcpy(at, &x, sizeof x); at += sizeof x; }
#define GET(type, member) { type x; memcpy(&x, at, sizeof x); ORDER(x); memcpy(&r->member, &x, sizeof x); at += sizeof x; }
#define PUT_BYTES(member) memcpy(at, &r->member, sizeof r->member); at += sizeof r->member;
#define GET_BYTES(member) memcpy(&r->member, at, sizeof r->member); at += sizeof r->member;
#define HEAD(MOVE) MOVE(unsigned, kind) MOVE##_BYTES(name) MOVE(unsigned short, id)
#define CASES(MOVE, head, check) \
  case A: NEED(head + 8); HEAD(MOVE) MOVE(unsigned, a.x) MOVE(unsigned, a.y) break; \
  case B: NEED(head + 8); HEAD(MOVE) MOVE(unsigned long, b) break; \
  case C: NEED(head + 9); check; HEAD(MOVE) MOVE##_BYTES(c.flag) MOVE(unsigned long, c.size) break; \
  default: return ADA_CONSTRAINT_ERROR;'

by_hand='bool equal@(const struct t@ *a, const struct t@ *b) {
  if (a->kind != b->kind || memcmp(a->name, b->name, @) || a->id != b->id) return false;
  switch (a->kind) {
  case A: return a->a.x == b->a.x && a->a.y == b->a.y;
  case B: return a->b == b->b;
  case C: return a->c.flag == b->c.flag && a->c.size == b->c.size;
  }
  return true;
}
ada_status write@(struct stream *s, const struct t@ *r) {
  ada_status status; unsigned char *at;
  switch (r->kind) { CASES(PUT, 6 + @, ) }
  s->next = at; return ADA_OK;
}
ada_status read@(struct stream *s, struct t@ *r) {
  ada_status status; unsigned char *at; unsigned kind;
  NEED(4); memcpy(&kind, at, 4); ORDER(kind);
  switch (kind) { CASES(GET, 6 + @, if (at[6 + @] > 1) return ADA_CONSTRAINT_ERROR) }
  s->next = at; return ADA_OK;
}'

kind=$1
count=$2
[ "$kind" = plain ] || printf '#include <ada/unchecked_union.h>\nenum kind { A, B, C };\n'
case $kind in
plain)
  printf '#include <stdio.h>\n#include <stdlib.h>\n#include <string.h>\n'
  repeat 'struct s@ { int tag; union { int i; char *text; } u; struct s@ *next; };
int f@(struct s@ *p) { int n = @; for (; p; p = p->next) n += p->tag ? (int)strlen(p->u.text) : p->u.i; return n; }'
  ;;
types) repeat "$record $with_plugin" ;;
types-by-hand)
  echo "$helpers"
  repeat "$record $by_hand"
  ;;
variants)
  echo 'struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(k, int, 0)) t1 { int k; union ADA_CASE(k) ADA_NULL_WHEN(ADA_OTHERS) {'
  # No two are alike, or they would share their code.
  repeat 'struct { double y; char x[@]; } m@ ADA_WHEN(@);'
  echo '}; };'
  echo "$with_plugin" | tr @ 1
  ;;
operations)
  echo "$record" | tr @ 1
  repeat "$(echo "$with_plugin" | sed 's/t@ /t1 /g')"
  ;;
table)
  echo "$record" | tr @ 1
  echo "struct t1 table[] = {[0 ... $((count * 1000))] = {A, .a = {1, 2}}};"
  ;;
chain)
  echo 'struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(k)) t { int k; union ADA_CASE(k) ADA_NULL_WHEN(ADA_OTHERS) {'
  count=$((count * 10))
  repeat 'int m@ ADA_WHEN(2 * @);'
  echo '}; }; int f(struct t *p) {'
  repeat 'if (p->k == 2 * @) return p->m@;'
  echo 'return 0; }'
  ;;
members)
  echo 'struct wide {'
  count=$((count * 20))
  repeat 'int m@;'
  echo '};'
  ;;
length)
  echo "$record" | tr @ 1
  echo 'int g(int); int f(const struct t1 *p) { int n = 0;'
  repeat 'if (p[@].kind == A) n += p[@].a.x; else if (p[@].kind == C) n += g(p[@].c.flag);'
  echo 'return n; }'
  ;;
esac
