#include "whole.h"

struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(tag, unsigned, 0)) ticket {
  unsigned tag;
  union ADA_CASE(tag) ADA_NULL_WHEN(ADA_OTHERS) {
    union event pressed ADA_WHEN(KEY_DOWN);
    session *whole ADA_WHEN(QUIT);
  };
};

struct __attribute__((packed)) squeezed {
  char first;
  struct pen *pen;
  vector vector;
};

int code_of(const union event *event) { return event->key.code; }
struct point shifted(struct point point) {
  return (struct point){point.x + 1, point.y + 1};
}
