// The rules of inference, on evidence that is given here: a union of three members, and one candidate.
#include "core/inference/annotations.h"
#include "random.h"
#include "unit.h"

enum { A,
       B,
       C };

static ada_subject *subject;

static void start(bool is_enum) {
  subject = ADA_NEW(ada_subject);
  *subject = (ada_subject){"s", "struct s", {"s.h", 1, 1}, {"ADA_COMPLETE_struct_s", "struct s", 1}, .path = "u", .distance = 1};
  for (int i = 0; i < 3; i++)
    ADA_PUSH(subject->members, (ada_subject_member){ada_format("u.%c", 'a' + i), false, false});
  ada_candidate kind = {"kind", .bit_offset = -32, .bits = 32, .is_enum = is_enum, .is_findable = true};
  for (int i = 0; is_enum && i < 4; i++)
    ADA_PUSH(kind.constants, (ada_value_name){ada_format("K%d", i), i, "", NULL, 0});
  ADA_PUSH(subject->candidates, kind);
}

// A use in a function of its own, where the bits under MASK are from LOW to HIGH.
static ada_observation *use(size_t member, uint64_t mask, int low, int high, ada_origin origin) {
  static const char *const kinships[] = {"s..", ".s.", "..s"};
  ada_observation *made = ADA_NEW(ada_observation);
  int line = (int)subject->observations.count + 1;
  *made = (ada_observation){{"s.c", line, 1}, ada_format("f%d", line), member, 0, 64, .kinships = kinships[member]};
  ADA_PUSH(made->facts, (ada_fact){0, mask, ada_choices_range(ada_value_of(low), ada_value_of(high)), origin, false});
  ADA_PUSH(subject->observations, made);
  return made;
}

static void tested(size_t member, int value, int count) {
  while (count--)
    use(member, UINT32_MAX, value, value, ADA_TESTED);
}

static const char *text(void) {
  ada_conclusions all = ada_conclude((ada_subjects){&subject, 1});
  return ada_annotations_text(all, ada_group_by_type(all), NULL);
}

#define SAYS(wanted) EXPECT(strstr(text(), wanted))

static void start_with_two_homes(void) {
  start(true);
  tested(A, 0, 4);
  tested(B, 1, 4);
}

static void test_contradictions(void) {
  start_with_two_homes();
  SAYS("u.a, ADA_WHEN(K0)); /* 4 uses */");
  SAYS("ADA_UNKNOWN_WHEN(ADA_OTHERS)");
  tested(B, 0, 1);
  SAYS("u.b, ADA_WHEN(K1)); /* 4 uses, but not s.c:9 */");
  tested(B, 0, 1);
  SAYS("ADA_WHEN(K1) ADA_OVERLAY_WHEN(K0)");

  start_with_two_homes();
  tested(C, 0, 1);
  SAYS("u.c, ADA_OVERLAY_WHEN(K0)");
  tested(C, 1, 1);
  SAYS("u.c, ADA_OVERLAY)");

  start_with_two_homes();
  use(A, UINT32_MAX, 0, 1, ADA_TESTED);
  SAYS("u.a, ADA_WHEN(K0) ADA_OVERLAY_WHEN(K1)");
}

static void test_draws(void) {
  start_with_two_homes();
  tested(A, 2, 1);
  tested(C, 2, 1);
  SAYS("u.c, ADA_WHEN(K2)");

  start_with_two_homes();
  tested(A, 2, 1);
  tested(B, 2, 1);
  SAYS("Under K2, s.c:9 and s.c:10 use different members");
  SAYS("u.a, ADA_WHEN(K0))");
}

static void test_weak_evidence(void) {
  start(false);
  for (int i = 0; i < 6; i++)
    use(i % 2, UINT32_MAX, i % 2, i % 2, ADA_ASSIGNED);
  SAYS("nothing in the object decides");

  for (unsigned count = 1; count <= ADA_MOST_COUNTED; count *= ADA_MOST_COUNTED) {
    start(true);
    for (int i = 0; i < 4; i++)
      use(i % 2, UINT32_MAX, i % 2, i % 2, ADA_SEEN_RUNNING)->count = count;
    SAYS(count == 1 ? "nothing in the object decides" : "u.b, ADA_WHEN(K1)");
  }
}

static void test_bits(void) {
  start(false);
  for (int i = 0; i < 4; i++)
    use(i % 2, 8, i % 2 * 8, i % 2 * 8, ADA_TESTED);
  SAYS("self->kind & 0x8");
  SAYS("u.b, ADA_WHEN(1)");
}

static void test_order(void) {
  for (int round = 0; round < 200; round++) {
    start(round % 2);
    for (int i = 0; i < 24; i++) {
      int value = (int)random_below(4);
      use(random_below(6) ? (size_t)value % 3 : random_below(3), UINT32_MAX, value, value + !random_below(8), (ada_origin)random_below(3));
    }
    const char *first = text();
    for (size_t i = 1; i < subject->observations.count; i++) {
      ada_observation **other = &subject->observations.items[random_below((unsigned)i + 1)];
      ada_observation *own = subject->observations.items[i];
      subject->observations.items[i] = *other;
      *other = own;
    }
    EXPECT_TEXT(text(), first);
  }
}

int main(void) {
  test_contradictions();
  test_draws();
  test_weak_evidence();
  test_bits();
  test_order();
  return 0;
}
