/* GCC merges these tests into a few loads of words. */
#if defined(OTHER) || defined(LATE)
#include <ada/annotations.h>
#endif

struct packet {
  unsigned a : 1, b : 1, c : 1, d : 1, e : 4;
  unsigned char x, y, z;
  union {
    struct {
      unsigned low : 2, high : 2;
    } bits;
    float real;
  } u;
};

int same(struct packet *p, struct packet *q) {
  return p->a == q->a && p->b == q->b && p->c == q->c && p->d == q->d && p->e == q->e &&
         p->x == q->x && p->y == q->y && p->z == q->z;
}

int is_marked(struct packet *p) {
  return !p->a && p->u.bits.low == 1 && p->u.bits.high == 2;
}

#ifdef OTHER
union ADA_UNCHECKED_UNION() other {
  int whole;
  float real;
};
#endif

#ifdef LATE
ADA_ANNOTATE(struct packet, ADA_VARIANT_RECORD(ADA_DISCRIMINANT(a)));
ADA_ANNOTATE_MEMBER(struct packet, u, ADA_CASE(a));
ADA_ANNOTATE_MEMBER(struct packet, u.bits, ADA_WHEN(1));
ADA_ANNOTATE_MEMBER(struct packet, u.real, ADA_WHEN(0));
#endif
