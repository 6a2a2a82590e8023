#ifndef SPAN_H
#define SPAN_H

struct bounds {
  int low, high;
};

struct bounds widest(void);

static inline int length_of(struct bounds bounds) {
  return bounds.high - bounds.low;
}

#endif
