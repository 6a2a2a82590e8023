// { dg-do run }
// { dg-plugin-options "check" }
#include <ada/annotations.h>
#include <ada/exceptions.h>

#include <stdlib.h>
#include <string.h>

struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(is_real, bool)) value {
  bool is_real;
  union ADA_CASE(is_real) {
    int whole ADA_WHEN(false);
    float real ADA_WHEN(true);
  };
} value = {.is_real = true};

static void handle(const ada_exception *exception);

enum { FAILING_LINE = __LINE__ + 3 };
int main(void) {
  ada_set_handler(handle);
  return value.whole + 1;
}

static void handle(const ada_exception *exception) {
  exit(exception->status != ADA_CONSTRAINT_ERROR || exception->line != FAILING_LINE ||
       strcmp(exception->file, __FILE__) != 0 || !strstr(exception->message, "'whole' is read"));
}
