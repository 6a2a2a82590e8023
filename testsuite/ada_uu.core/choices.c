// Choice sets against a bit mask, around zero and around the ends of 64 and 128 bits.
#include "core/base/choices.h"
#include "random.h"
#include "unit.h"

enum { WIDTH = 64,
       ROUNDS = 3000,
};

static ada_value origin;

struct sample {
  ada_ranges ranges;
  uint64_t once, twice;
};

static struct sample random_sample(void) {
  struct sample sample = {{0}, 0, 0};
  for (unsigned count = random_below(6); count--;) {
    int low = (int)random_below(WIDTH);
    int high = random_below(2) ? low : low - 2 + (int)random_below(20);
    high = high < WIDTH ? high : WIDTH - 1;
    ADA_PUSH(sample.ranges, (ada_range){ada_value_plus(origin, low), ada_value_plus(origin, high)});
    for (int i = low; i <= high; i++) {
      sample.twice |= sample.once & 1ULL << i;
      sample.once |= 1ULL << i;
    }
  }
  return sample;
}

// Also that the ranges ascend, and neither overlap nor touch.
static uint64_t mask_of(ada_choices set) {
  uint64_t mask = 0;
  for (int i = 0; i < WIDTH; i++)
    mask |= (uint64_t)ada_choices_contain(set, ada_value_plus(origin, i)) << i;
  EXPECT(set.count == (size_t)__builtin_popcountll(mask & ~(mask << 1)));
  return mask;
}

static void compare_with_masks(void) {
  struct sample x = random_sample();
  struct sample y = random_sample();
  EXPECT(mask_of(ada_choices_doubled(x.ranges)) == x.twice);
  ada_choices a = ada_choices_of(x.ranges);
  ada_choices b = ada_choices_of(y.ranges);
  EXPECT(mask_of(a) == x.once);
  EXPECT(mask_of(ada_choices_union(a, b)) == (x.once | y.once));
  EXPECT(mask_of(ada_choices_intersect(a, b)) == (x.once & y.once));
  EXPECT(mask_of(ada_choices_subtract(a, b)) == (x.once & ~y.once));
  EXPECT(ada_choices_within(a, b) == !(x.once & ~y.once));
  EXPECT(ada_choices_meet(a, b) == !!(x.once & y.once));
  EXPECT(ada_choices_equal(a, b) == (x.once == y.once));
  EXPECT(!!ada_choices_single(a) == (__builtin_popcountll(x.once) == 1));
  if (ada_value_equals(origin, 0)) {
    unsigned by = 1 + random_below(WIDTH - 1);
    EXPECT(mask_of(ada_choices_shift(a, ada_value_of(by), 6, false)) == (x.once << by | x.once >> (WIDTH - by)));
  }
}

int main(void) {
  ada_range widest = ada_choices_of_width(128, true).items[0];
  EXPECT_TEXT(ada_value_image(widest.low), "-170141183460469231731687303715884105728");
  EXPECT_TEXT(ada_value_image(ada_value_wrap(ada_value_of(200), 8, true)), "-56");
  EXPECT(ada_value_bits(ada_value_of(-2)) == UINT64_MAX - 1);
  ada_value origins[] = {ada_value_of(0), ada_value_of(-32), ada_value_of_unsigned(UINT64_MAX - 31),
                         widest.low, ada_value_plus(widest.high, -32)};
  random_state = 381;
  for (int round = 0; round < ROUNDS; round++) {
    ada_arena scratch = {0};
    ada_arena_use(&scratch);
    origin = origins[round % ADA_COUNT(origins)];
    compare_with_masks();
    ada_arena_release(&scratch);
  }
}
