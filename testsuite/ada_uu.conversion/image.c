// ada_image.
// { dg-do run }
#include "check.h"

#if __GNUC__ >= 15
#pragma GCC diagnostic ignored "-Wunterminated-string-initialization"
#endif
#include "number.h"

#include <limits.h>

static char text[400];

static void expect(int line, int length, const char *expected) {
  if (length != (int)strlen(expected) || strcmp(text, expected) != 0)
    check_failed(__FILE__, line, text);
}
#define SHOWS(expected, ...) expect(__LINE__, ada_image(text, sizeof text, __VA_ARGS__), expected)

enum ADA_FLAGS style { PLAIN,
                       BOLD,
                       ITALIC,
                       WIDE = 8,
};
struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(length, unsigned char, 0)) word {
  char text[8] ADA_LENGTH(length);
  unsigned char length;
};
struct all {
  bool yes;
  int bits : 3;
  char name[6];
  unsigned char grid[2][2];
  void *nothing;
  struct number unknown;
  int_number known;
  union {
    int i;
    float f;
  } plain;
  struct {
  } empty;
};

int main(void) {
  SHOWS("(kind => PAIR, unit => 'm', pair.a => '\\n', pair.b => -2)", (tagged){PAIR, 'm', {.pair = {'\n', -2}}});
  SHOWS("(kind => REAL, unit => '\\'', d => 1.5)", (real_number){'\'', {.d = 1.5}});
  SHOWS("(kind => 9, unit => '\\000')", (tagged){(enum kind)9, 0, {0}});
  SHOWS("(length => 5, text => \"\\\"\\\\\\377\\t\\000\")", (struct word){"\"\\\377\t\0no", 5});
  SHOWS("(length => 200, text => \"abcdefgh\")", (struct word){"abcdefgh", 200});
  static struct all all = {true, -4, "a\0b", {{1, 2}, {3, 255}}, .known = {'k', {7}}};
  SHOWS("(yes => true, bits => -4, name => \"a\\000b\", grid => [[1, 2], [3, 255]], nothing => null, "
        "unknown => (unit => '\\000', others => <>), known => (kind => INT, unit => 'k', i => 7), "
        "plain => (others => <>), empty => (null record))",
        all);
  SHOWS("[PLAIN, ITALIC, BOLD | WIDE, BOLD | 4]", (enum style[]){PLAIN, ITALIC, BOLD | WIDE, 5});
  SHOWS("[0.1, 3.0, -0.0, 1.0e+20, 0.30000000000000004, -inf]", (double[]){0.1, 3, -0.0, 1e20, 0.30000000000000004, -__builtin_inf()});
  SHOWS("[0.1, 16777216.0]", (float[]){0.1F, 16777216});
  SHOWS("0.25", 0.25L);
  SHOWS("-9223372036854775808", LLONG_MIN);
  SHOWS("18446744073709551615", ULLONG_MAX);
  SHOWS("16#1F0#", (void *)0x1f0);
#ifdef __SIZEOF_INT128__
  SHOWS("-18446744073709551616", -((__int128)1 << 64));
#endif

  memset(text, '#', 8);
  CHECK(ada_image(text, 4, 123456) == 6 && memcmp(text, "123\0#", 5) == 0);
  CHECK(ada_image(text, 1, 7) == 1 && !*text && ada_image(NULL, 0, all.grid) == 18);
  return 0;
}
