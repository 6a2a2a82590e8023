// Tests of some bits of a tag. Every read that is right is also guarded.
// { dg-plugin-options "warn=unguarded" }
#include <ada/annotations.h>

struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(code, unsigned char)) cell {
  unsigned char code;
  union ADA_CASE(code) {
    int whole ADA_WHEN(ADA_THROUGH(0, 63));
    double real ADA_WHEN(ADA_THROUGH(64, 127), ADA_THROUGH(192, 255));
    char *heap ADA_WHEN(ADA_THROUGH(128, 191));
  };
};

double by_switch(const struct cell *c) {
  switch (c->code & 0xc0) {
  case 0: return c->whole;
  case 0x40: return c->whole; // { dg-warning {wrong-variant} }
  case 0x80: return *c->heap;
  default: return c->real;
  }
}

double by_shift(const struct cell *c) {
  if (c->code >> 6 == 2)
    return c->real; // { dg-warning {wrong-variant} }
  return c->code >> 6 ? c->real : c->whole;
}

double by_two_bits(const struct cell *c) {
  if (c->code & 0x40)
    return c->real;
  if (!(c->code & 0x80))
    return *c->heap; // { dg-warning {wrong-variant} }
  return *c->heap;
}

double by_other_bits(const struct cell *c) {
  return c->code & 1 ? c->real : 0; // { dg-warning {unguarded} }
}

double by_equal_bits(const struct cell *a, const struct cell *b) {
  if ((a->code & 0xc0) != (b->code & 0xc0))
    return 0;
  if ((a->code & 0xc0) == 0x80)
    return b->whole; // { dg-warning {wrong-variant} }
  return (a->code & 0xc0) == 0 ? b->whole : 0;
}

long by_setting_a_bit(struct cell *c) {
  c->code |= 0x40;
  return c->whole; // { dg-warning {wrong-variant} }
}

struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(sort, int)) box {
  long long sort;
  union ADA_CASE(sort) ADA_NULL_WHEN(ADA_OTHERS) {
    int small ADA_WHEN(0);
    double real ADA_WHEN(1);
  };
};

double by_cast(struct box b, struct box c) {
  if ((int)b.sort == 1)
    return b.small; // { dg-warning {wrong-variant} }
  return (int)c.sort == 1 ? c.real : 0;
}

int readable(const struct box *b) {
  return b->sort ? b->small : 0; // { dg-warning {'small' is read, but 'sort' is not 0} }
}

double by_default(const struct box *b, const struct box *c) {
  switch (b->sort) {
  case 0: return b->small;
  case 2: break;
  default: return b->real;
  }
  return c->sort ? c->real : 0; // { dg-warning {unguarded} }
}

struct frame {
  unsigned status;
  union {
    int line;
    void *native;
  } u;
};
ADA_ANNOTATE(struct frame, ADA_UNCHECKED_UNION(ADA_DISCRIMINANT(is_native, _Bool)));
ADA_COMPUTE(struct frame, is_native, self->status & 0x100);
ADA_ANNOTATE_MEMBER(struct frame, u, ADA_CASE(is_native));
ADA_ANNOTATE_MEMBER(struct frame, u.line, ADA_WHEN(0));
ADA_ANNOTATE_MEMBER(struct frame, u.native, ADA_WHEN(1));

int by_clearing_a_flag(struct frame *f) {
  f->status &= ~0x100U;
  return f->u.native != 0; // { dg-warning {'is_native' is 'false'} }
}

int by_flag(struct frame *f) {
  if (!(f->status & 0x101))
    return f->u.line;
  if ((f->status & 0x300) != 0x300)
    return 0;
  f->status &= ~1U;
  return f->u.line; // { dg-warning {'is_native' is 'true'} }
}

union frame_of_either {
  struct {
    char type;
    long depth;
  } block;
  struct {
    char own_type;
    char *text;
  } match;
};
ADA_ANNOTATE(union frame_of_either, ADA_UNCHECKED_UNION(ADA_DISCRIMINANT(is_match, _Bool)));
ADA_COMPUTE(union frame_of_either, is_match, self->block.type & 1);
ADA_ANNOTATE_MEMBER(union frame_of_either, block, ADA_WHEN(0));
ADA_ANNOTATE_MEMBER(union frame_of_either, match, ADA_WHEN(1));

int tag_by_another_name(union frame_of_either *f) {
  if (f->block.type & 1)
    return 0;
  if (f->match.own_type & 2)
    return *f->match.text; // { dg-warning {'is_match' is 'false'} }
  return 1;
}
