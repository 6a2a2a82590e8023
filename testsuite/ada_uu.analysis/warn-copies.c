// A memcpy to a member is a write of it, unless it may be meant for the whole union.
#include <ada/unchecked_union.h>
#include <string.h>

struct point {
  int x, y;
};

typedef struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(kind, int)) {
  int kind;
  union ADA_CASE(kind) ADA_NULL_WHEN(ADA_OTHERS) {
    char text[24] ADA_WHEN(1);
    struct point point ADA_WHEN(2);
    long long whole ADA_WHEN(3);
    double real ADA_WHEN(4);
  } as;
} item;

void to_an_array(item *i, const char *text, size_t length) {
  i->kind = 2;
  memcpy(i->as.text, text, length); // { dg-warning {dead-write} }
}

void to_part_of_an_array(item *i, const char *text) {
  i->kind = 2;
  memmove(i->as.text, text, 11); // { dg-warning {dead-write} }
}

void to_a_struct(item *i, const void *bytes) {
  i->kind = 1;
  memcpy(&i->as.point, bytes, sizeof i->as.point); // { dg-warning {dead-write} }
}

void tag_last(item *i, const char *text, size_t length) {
  i->kind = 0;
  memcpy(i->as.text, text, length);
  i->kind = 1;
}

int to_the_union(item *i, const item *from) {
  i->kind = 2;
  memcpy(i->as.text, from->as.text, sizeof i->as);
  return i->as.point.x;
}

void of_any_size(item *i, const void *bytes, size_t size) {
  i->kind = 1;
  memcpy(&i->as.point, bytes, size);
}

void to_a_scalar(item *i, const void *bytes) {
  i->kind = 4;
  memcpy(&i->as.whole, bytes, sizeof i->as.whole); // { dg-warning {dead-write} }
}
