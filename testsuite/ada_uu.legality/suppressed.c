// The warnings at an operation can be silenced where they stand.
#include "number.h"

extern struct number unknown;
extern int_number whole;
extern int_tagged whole_tagged;
extern struct {
  int *p;
} linked;
extern ada_stream s;

#define DOUBTFUL (ada_equal(unknown, unknown) + ada_qualify(real_tagged, whole_tagged).unit + \
                  ada_write(&s, linked) + ada_qualify(real_number, whole).unit)

int in_expression(void) { return ada_unchecked(DOUBTFUL); }
int nested(void) { return ada_unchecked(ada_valid(ada_unchecked(1)) + ada_valid(DOUBTFUL)); }
ADA_SUPPRESS int in_function(void) { return DOUBTFUL; }

int afterwards(void) {
  return ada_unchecked(DOUBTFUL) + ada_write(&s, linked); // { dg-warning {stream-pointer} }
}
