/* Random programs against a model of the member that was written last. Values come from so small a
   set that different members often get the same bytes. With -DPLAIN it is the uninstrumented part. */
#include "random.h"
#include "reports.h"

enum member { WHOLE,
              NATURAL,
              HALVES,
              MEMBERS };

#ifdef ANNOTATED
union ADA_UNCHECKED_UNION(ADA_DISCRIMINANT(member, int)) ADA_NULL_WHEN(ADA_OTHERS) cell {
  int64_t whole ADA_WHEN(WHOLE);
  uint64_t natural ADA_WHEN(NATURAL);
  struct {
    uint32_t first, second;
  } halves ADA_WHEN(HALVES);
};
#else
union cell {
  int64_t whole;
  uint64_t natural;
  struct {
    uint32_t first, second;
  } halves;
};
#endif

void store_plainly(union cell *cell, enum member member, uint64_t bytes);

#ifdef PLAIN
#define store store_plainly
#else
APART static
#endif
void store(union cell *cell, enum member member, uint64_t bytes) {
  if (member == WHOLE) {
    cell->whole = (int64_t)bytes;
  } else if (member == NATURAL) {
    cell->natural = bytes;
  } else {
    cell->halves.second = (uint32_t)bytes;
    cell->halves.first = (uint32_t)bytes;
  }
}

#ifndef PLAIN

/* Cells this far apart have one entry in the table. */
enum { FEW = 6,
       STRIDE = 1 << 16,
       COUNT = 2 * FEW,
       STEPS = 60000 };

static union cell *cells;
static enum member model[COUNT];
static bool is_reported;
static jmp_buf back;
static volatile size_t unknown_size = sizeof *cells;

static union cell *cell_at(unsigned index) { return &cells[(size_t)index / FEW * STRIDE + index % FEW]; }

static void note(const ada_exception *exception) {
  is_reported = exception->status == ADA_PROGRAM_ERROR;
  longjmp(back, 1);
}

APART static bool draws_report(const union cell *cell, enum member member) {
  is_reported = false;
  if (!setjmp(back))
    USE(member == WHOLE ? (uint64_t)cell->whole : member == NATURAL ? cell->natural
                                                                    : cell->halves.first);
  return is_reported;
}

APART static void set(uint64_t *natural, uint64_t bytes) { *natural = bytes; }
APART static union cell passed(union cell cell) { return cell; }

static void move_block(void) {
  void *blocker = malloc(1);
  cells = realloc(cells, sizeof *cells * (STRIDE + FEW + random_below(2) * STRIDE));
  free(blocker);
}

static void step(void) {
  static uint64_t fresh = 100;
  unsigned to = random_below(COUNT);
  unsigned from = random_below(COUNT);
  enum member member = random_below(MEMBERS);
  uint64_t bytes = 0x100000001U * random_below(3);
  switch (random_below(9)) {
  case 0: *cell_at(to) = *cell_at(from); break;
  case 1: *cell_at(to) = passed(*cell_at(from)); break;
  case 2: memmove(cell_at(to), cell_at(from), sizeof *cells); break;
  case 3: memmove(cell_at(to), cell_at(from), unknown_size); break;
  case 4:
    set(&cell_at(to)->natural, bytes);
    model[to] = NATURAL;
    return;
  case 5:
    /* Plain code that writes the very bytes that are there is the one thing that it cannot see. */
    store_plainly(cell_at(to), member, fresh++);
    model[to] = member;
    return;
  case 6:
    if (!random_below(100))
      move_block();
    return;
  default:
    store(cell_at(to), member, bytes);
    model[to] = member;
    CHECK(draws_report(cell_at(to), (member + 1) % MEMBERS) == (bytes != 0));
    return;
  }
  model[to] = model[from];
}

int main(void) {
  cells = calloc(STRIDE + FEW, sizeof *cells);
  ada_set_handler(note);
  unsigned caught = 0;
  for (int i = 0; i < STEPS; i++) {
    step();
    unsigned index = random_below(COUNT);
    CHECK(!draws_report(cell_at(index), model[index]));
    caught += draws_report(cell_at(index), (model[index] + 1) % MEMBERS);
  }
  CHECK(caught > STEPS / 20);
  free(cells);
}

#endif
