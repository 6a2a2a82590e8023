#include <ada/unchecked_union.h>

enum light { OFF,
             ON };
enum other { ELSE };
int counter;
int unknown(const void *);
static inline int counts(const void *p) { return p ? counter++ : 0; }

#define SHAPE(name, ...)                         \
  struct ADA_UNCHECKED_UNION(__VA_ARGS__) name { \
    int word;                                    \
    float ratio;                                 \
    enum other other;                            \
    union ADA_CASE(k) {                          \
      int i ADA_WHEN(ADA_OTHERS);                \
    } u;                                         \
  }
#define K ADA_DISCRIMINANT(k, enum light)

SHAPE(a, K);
ADA_COMPUTE(struct a, k, counter++); // { dg-error {discriminant 'k' may have side effects \[3.7\]} }
SHAPE(b, K);
ADA_COMPUTE(struct b, k, unknown(self)); // { dg-error {side effects} }
SHAPE(c, K);
ADA_COMPUTE(struct c, k, counts(self)); // { dg-error {side effects} }
SHAPE(d, K);
ADA_COMPUTE(struct d, k, self->ratio); // { dg-error {is not of a discrete type} }
SHAPE(e, K);
ADA_COMPUTE(struct e, k, self->other); // { dg-error {has type 'enum other'} }
SHAPE(f, K);
ADA_COMPUTE(struct f, kk, self->word); // { dg-error {'kk' is not a discriminant.*did you mean 'k'} }
SHAPE(g, K);
ADA_COMPUTE(struct g, k, self->wort); // { dg-error {has no member named 'wort'} }
SHAPE(h, K);
ADA_COMPUTE(struct h, k, self->word);
ADA_COMPUTE(struct h, k, self->word); // { dg-error {computed twice} }
SHAPE(i, K, ADA_DISCRIMINANT(m, int));
ADA_COMPUTE(struct i, k, self->word); // { dg-error {all its discriminants or none, but 'm'} }
SHAPE(j, K);
ADA_COMPUTE(struct j, k, self); // { dg-error {is not of a discrete type} }

struct ADA_VARIANT_RECORD(K) stored {
  enum light k;
};
ADA_COMPUTE(struct stored, k, self->k); // { dg-error {stores its discriminants} }
struct plain {
  int k;
};
ADA_COMPUTE(struct plain, k, self->k); // { dg-error {needs a type with 'ADA_UNCHECKED_UNION'} }

union ADA_UNCHECKED_UNION(K) both {
  int i ADA_WHEN(ON, OFF) ADA_OVERLAY; // { dg-error {both a variant and an overlay} }
};
union ADA_UNCHECKED_UNION(K) no_others {
  int i ADA_WHEN(ON, OFF);
  int raw ADA_OVERLAY_WHEN(ADA_OTHERS); // { dg-error {no variant has that choice} }
};
union ADA_UNCHECKED_UNION(K) outside {
  int i ADA_WHEN(ON, OFF);
  int raw ADA_OVERLAY_WHEN(7); // { dg-error {'7' is not a value} }
};

union payload {
  int i;
  float f;
};
struct first {
  enum light k;
  union payload u;
};
struct second {
  enum light k;
  union payload u;
};
ADA_ANNOTATE(struct first, ADA_VARIANT_RECORD(K));
ADA_ANNOTATE_MEMBER(struct first, u, ADA_CASE(k));
ADA_ANNOTATE_MEMBER(struct first, u.i, ADA_WHEN(ON));
ADA_ANNOTATE_MEMBER(struct first, u.f, ADA_WHEN(OFF));
ADA_ANNOTATE(struct second, ADA_VARIANT_RECORD(K));
ADA_ANNOTATE_MEMBER(struct second, u, ADA_CASE(k));
ADA_ANNOTATE_MEMBER(struct second, u.i, ADA_WHEN(OFF));
ADA_ANNOTATE_MEMBER(struct second, u.i, ADA_WHEN(OFF)); // { dg-error {given twice} }

union few {
  int i;
  float f; // { dg-error {'u.f' of a variant part has no choice} }
};
struct all {
  enum light k;
  union few u;
};
struct some {
  enum light k;
  union few u;
};
ADA_ANNOTATE(struct all, ADA_VARIANT_RECORD(K));
ADA_ANNOTATE_MEMBER(struct all, u, ADA_CASE(k));
ADA_ANNOTATE_MEMBER(struct all, u.i, ADA_WHEN(ON));
ADA_ANNOTATE_MEMBER(struct all, u.f, ADA_WHEN(ADA_OTHERS));
ADA_ANNOTATE(struct some, ADA_VARIANT_RECORD(K));
ADA_ANNOTATE_MEMBER(struct some, u, ADA_CASE(k));
ADA_ANNOTATE_MEMBER(struct some, u.i, ADA_WHEN(OFF));

SHAPE(sound, K);
struct sound global ADA_CONSTRAINT(counter); // { dg-error {not a static discrete value} }
struct ADA_VARIANT_RECORD(K) holder {
  enum light k;
  struct sound *p ADA_CONSTRAINT(ADA_OWN(k)); // { dg-error {not what a pointer designates} }
};

void local(int k, float f, enum other o) {
  struct sound a ADA_CONSTRAINT(k++); // { dg-error {side effects \[3.7.1\]} }
  struct sound b ADA_CONSTRAINT(f); // { dg-error {not of a discrete type} }
  struct sound c ADA_CONSTRAINT(o); // { dg-error {has type 'enum other'} }
  static struct sound d ADA_CONSTRAINT(k); // { dg-error {not a static discrete value} }
  int *e ADA_CONSTRAINT(k); // { dg-error {'int' has no discriminants} }
}
