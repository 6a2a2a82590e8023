// Built twice: the library without `check`, and the program with it.
#include "check.h"
#include "value.h"

value make(void);
size_t size_in_library(void);

#ifdef LIBRARY
value make(void) { return (value){.type = STRING, .as.string = "text"}; }
size_t size_in_library(void) { return sizeof(value); }
#else
int main(void) {
  static value v;
  v = make();
  CHECK(size_in_library() == sizeof v && !strcmp(v.as.string, "text"));
  v = make();
  RAISES(ADA_CONSTRAINT_ERROR, printf("%d", v.as.list.count));
}
#endif
