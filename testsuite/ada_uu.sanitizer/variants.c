// { dg-do run }
// { dg-plugin-options "sanitize" }
#include "number.h"
#include "reports.h"

enum shape { WORDS,
             BITS,
             INNER,
             TEXT,
             HUGE };

union ADA_UNCHECKED_UNION(ADA_DISCRIMINANT(shape, enum shape), ADA_DISCRIMINANT(is_real, bool))
    ADA_CASE(shape) mixed {
  int words[4] ADA_WHEN(WORDS);
  struct {
    unsigned low : 3, high : 9;
  } ADA_WHEN(BITS);
  union ADA_CASE(is_real) {
    int whole ADA_WHEN(false);
    float real ADA_WHEN(true);
  } inner ADA_WHEN(INNER);
  char text[12] ADA_WHEN(TEXT);
  struct {
    long first, all[1000];
  } huge ADA_WHEN(HUGE);
  unsigned char bytes[8] ADA_OVERLAY;
  short half ADA_OVERLAY_WHEN(WORDS, BITS);
};

union ADA_VARIANT_RECORD(ADA_DISCRIMINANT(type, int)) ADA_COMMON_PREFIX ADA_NULL_WHEN(ADA_OTHERS) event {
  int type;
  struct {
    int type, window, code;
  } key ADA_WHEN(1);
  struct {
    int type, window, x;
  } motion ADA_WHEN(2);
  struct {
    int type, reason;
  } quit ADA_WHEN(3);
};

union plain {
  int i;
  float f;
};

static struct number global IN_ONE_PAGE;
static union mixed mixed IN_ONE_PAGE;
static union event event IN_ONE_PAGE;
static volatile int three = 3;

APART static void set_real(struct number *n) { n->u.d = 0.1; }
APART static void look(const double *real) { USE(*real); }
APART static void set_seven(int *whole) { *whole = 7; }
ADA_SUPPRESS static int punned(const struct number *n) { return n->u.i; }
ADA_SUPPRESS static void set_quietly(struct number *n) { n->u.i = 7; }

static void in_each_storage(void) {
  struct number local;
  struct number *heap = malloc(3 * sizeof *heap);
  /* One at a time, since ASan aligns its stacks and heaps so that their objects share entries. */
  set_real(&local);
  USE(local.u.d);
  REPORTS(local.u.i, "u.i", "u.d");
  set_real(&global);
  USE(global.u.d);
  REPORTS(global.u.pair.b, "u.pair.b", "u.d");
  set_real(&heap[1]);
  USE(heap[1].u.d);
  REPORTS(heap[1].u.i, "u.i", "u.d");
  free(heap);
}

static void each_kind_of_member(void) {
  mixed.words[three] = 5;
  USE(mixed.words[0]);
  REPORTS(mixed.high, "high", "words[]");
  mixed.low = 1;
  mixed.high = 2;
  REPORTS(mixed.words[three], "words[]", "high");
  mixed.inner.real = 0.5F;
  USE(mixed.inner.real);
  REPORTS(mixed.inner.whole, "inner.whole", "inner.real");
  REPORTS(mixed.low, "low", "inner.real");
  REPORTS(strlen(mixed.text), "text", "inner.real");
  snprintf(mixed.text, sizeof mixed.text, "%d", three);
  USE(strlen(mixed.text));
  REPORTS(mixed.huge.first, "huge.first", "text");
  mixed.huge.all[three] = 9;
  REPORTS(mixed.words[0], "words[]", "huge.all[]");
}

static void overlays_and_prefixes(void) {
  mixed.words[0] = 0x01010101;
  USE(mixed.bytes[1] + mixed.half);
  mixed.inner.whole = 0x01010101;
  REPORTS(mixed.half, "half", "inner.whole");
  mixed.bytes[0] = 1;
  USE(mixed.words[0]);

  event.key.type = 1;
  event.key.window = 4;
  event.key.code = 5;
  USE(event.type + event.quit.type + event.motion.window);
  REPORTS(event.motion.x, "motion.x", "key.code");
  event.type = 2;
  REPORTS(event.motion.x, "motion.x", "key.code");
  event.motion.x = 5;
  event.motion.type = 2;
  USE(event.motion.x);
  REPORTS(event.key.type + event.key.code, "key.code", "motion.x");
  event.motion.window = 4;
  USE(event.key.code);
}

static void a_new_tag_over_an_old_payload(void) {
  static tagged value IN_ONE_PAGE = {.kind = REAL};
  value.u.d = 0.1;
  value.kind = INT;
  REPORTS(value.u.i, "u.i", "u.d");
}

static void what_silences_it(void) {
  set_real(&global);
  USE(ada_unchecked(global.u.i) - punned(&global));
  look(&global.u.d);
  REPORTS(global.u.i, "u.i", "u.d");
  set_quietly(&global);
  USE(global.u.i);
  REPORTS(global.u.d, "u.d", "u.i");
  global.u.pair.b = 0;
  set_seven(&global.u.i);
  USE(global.u.i);
  ada_unchecked(global.u.d) = 0.1;
  USE(global.u.i);
  global.u.d = 0.0;
  USE(global.u.i);

  static union plain unannotated;
  unannotated.f = 0.1F;
  USE(unannotated.i);
}

int main(void) {
  in_each_storage();
  each_kind_of_member();
  overlays_and_prefixes();
  a_new_tag_over_an_old_payload();
  what_silences_it();
}
