// A handler that returns is followed by the default action.
// { dg-do run }
// { dg-shouldfail "Program_Error" }
// { dg-output "^handled\nraised PROGRAM_ERROR : .*unhandled.c:18 unchecked union restriction|^raised PROGRAM_ERROR : .*unhandled.c:18 unchecked union restriction\nhandled" }
#include "check.h"
#include "number.h"

static void handler(const ada_exception *exception) {
  if (exception->status == ADA_PROGRAM_ERROR)
    puts("handled");
}

static struct number unknown;

int main(void) {
  CHECK(ada_set_handler(handler) == NULL);
  CHECK(ada_set_handler(handler) == handler);
  ada_equal(unknown, unknown); // { dg-warning {program-error} }
  return 0;
}
