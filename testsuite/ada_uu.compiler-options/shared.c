// Built twice. One handler serves the program and its shared object.
#include "check.h"
#include "number.h"

__attribute__((visibility("default"))) bool compare(const struct number *);

#ifdef LIBRARY
bool compare(const struct number *n) { return ada_equal(*n, *n); }
#else
int main(void) { RAISES(ADA_PROGRAM_ERROR, compare(&(struct number){0})); }
#endif
