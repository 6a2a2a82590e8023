#include "core/code/masks.h"

typedef struct live_byte {
  uint64_t offset;
  uint64_t mask;
} live_byte;

typedef ADA_VECTOR(live_byte) live_bytes;

static int by_offset(const void *left, const void *right) {
  const live_byte *a = left;
  const live_byte *b = right;
  return (a->offset > b->offset) - (a->offset < b->offset);
}

static live_bytes bytes_of(ada_runs runs) {
  live_bytes bytes = {0};
  ADA_EACH (i, runs) {
    ada_run run = runs.items[i];
    uint64_t end = run.bit_offset + run.bit_size;
    for (uint64_t bit = run.bit_offset; bit < end; bit = bit / 8 * 8 + 8) {
      uint64_t count = end - bit < 8 - bit % 8 ? end - bit : 8 - bit % 8;
      uint64_t shift = ada_host.is_big_endian != run.is_reversed ? 8 - bit % 8 - count : bit % 8;
      ADA_PUSH(bytes, (live_byte){bit / 8, ((UINT64_C(1) << count) - 1) << shift});
    }
  }
  ADA_SORT(bytes, by_offset);
  return bytes;
}

/* The narrowest load from byte FIRST that covers as many live bytes as a word would. */
static uint64_t width_at(live_bytes bytes, size_t first, uint64_t readable) {
  uint64_t start = bytes.items[first].offset;
  uint64_t last = start;
  for (size_t i = first; i < bytes.count && bytes.items[i].offset < start + ada_host.word_bytes;
       i++)
    last = bytes.items[i].offset;
  uint64_t width = 1;
  while (start + width <= last && start + 2 * width <= readable)
    width *= 2;
  return width;
}

ada_masked_loads ada_cover(ada_runs runs, uint64_t readable) {
  live_bytes bytes = bytes_of(runs);
  ada_masked_loads loads = {0};
  if (bytes.count && bytes.items[bytes.count - 1].offset >= readable)
    readable = bytes.items[bytes.count - 1].offset + 1;
  for (size_t i = 0; i < bytes.count;) {
    ada_masked load = {bytes.items[i].offset, ada_unsigned_mode(width_at(bytes, i, readable)), 0};
    for (; i < bytes.count && bytes.items[i].offset < load.offset + load.mode.bytes; i++)
      load.mask |= bytes.items[i].mask
                   << ada_shift_of(bytes.items[i].offset - load.offset, load.mode.bytes);
    ADA_PUSH(loads, load);
  }
  return loads;
}

static void refuse_if_bits_differ(ada_runs runs, const ada_routine *routine, ada_block *block,
                                  uint64_t readable) {
  ada_masked_loads loads = ada_cover(runs, readable);
  ADA_EACH (i, loads) {
    ada_masked load = loads.items[i];
    ada_expr *difference =
        ada_binary(ADA_OP_XOR, ada_load_at(load.mode, runs.items[0].base, load.offset),
                   ada_load_at(load.mode, runs.items[0].twin_base, load.offset));
    difference = ada_binary(ADA_OP_AND, difference,
                            ada_constant(load.mode, ada_value_of_unsigned(load.mask)));
    ada_refuse(routine, ada_if(block, ada_is_nonzero(difference)));
  }
}

void ada_refuse_if_runs_differ(ada_runs *runs, ada_routine *routine, ada_block *block,
                               uint64_t readable) {
  ada_block *first = ada_nested_block(block);
  refuse_if_bits_differ(ada_compare_long_runs(runs, routine, block), routine, first, readable);
}
