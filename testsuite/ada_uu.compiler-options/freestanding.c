// Linked with no library at all.
#include "number.h"

struct big {
  tagged items[100];
  char text[5000];
};

int work(struct big *a, struct big *b, void *buffer, const int_number *n, struct number *unknown);
int work(struct big *a, struct big *b, void *buffer, const int_number *n, struct number *unknown) {
  ada_stream out = ada_memory_stream(buffer, 10000);
  ada_stream in = ada_memory_stream(buffer, 10000);
  a->items[0] = ada_convert(tagged, *n);
  return ada_write(&out, *a) || ada_read(&in, *b) || !ada_equal(*a, *b) || a->items[1].u.i ||
         ada_equal(*unknown, *unknown);
}
