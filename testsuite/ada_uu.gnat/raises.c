#include "number.h"

static struct number unknown;
static tagged real = {.kind = REAL};
static int handled;

static void count(const ada_exception *exception) { handled += exception->line > 0; }

int raise_in_c(int what) {
  switch (what) {
  case 0: return ada_equal(unknown, unknown);
  case 1: return ada_convert(int_number, real).unit;
  case 2: return ada_view(unknown, what + 1).unit;
  case 3: ada_set_handler(count); return ada_equal(unknown, unknown);
  default: return handled;
  }
}
