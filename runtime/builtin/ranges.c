/* What happens to the entries of a block that is overwritten or copied. */
#include "runtime/builtin/builtin.h"

enum { RT_LONGEST_PIECE = 0x10000 };

/* It stores only where there is something to clear, so that untouched pages stay so. */
__attribute__((__hot__)) static __inline__ void rt_clear_entries(rt_entry *entry,
                                                                 const rt_entry *last) {
  do
    if (__builtin_expect(entry->word != 0, 0))
      entry->word = entry->seal = 0;
  while (entry++ != last);
}

/* Most blocks have no entry at all, so a long run is looked at four entries at a time. */
__attribute__((__hot__, __noinline__)) static void rt_clear_long_run(rt_u32 plane, rt_entry *entry,
                                                                     const rt_entry *last) {
  rt_entry *start = (rt_entry *)rt_module_table.planes[plane];
  if (last < entry) {
    rt_clear_long_run(plane, entry, start + rt_module_table.mask / sizeof *start);
    entry = start;
  }
  for (; last - entry > 3; entry += 4)
    if (__builtin_expect((entry[0].word | entry[1].word | entry[2].word | entry[3].word) != 0, 0))
      rt_clear_entries(entry, entry + 3);
  rt_clear_entries(entry, last);
}

/* The addresses from FIRST to LAST are scaled so that a granule is a word. */
__attribute__((__hot__)) static __inline__ void rt_clear_plane(rt_u32 plane, rt_u64 first,
                                                               rt_u64 last) {
  rt_entry *start = rt_entry_of(plane, (first & -(rt_u64)RT_WORD_BYTES) * RT_SPREAD);
  rt_entry *end = rt_entry_of(plane, (last & -(rt_u64)RT_WORD_BYTES) * RT_SPREAD);
  if ((rt_size)end - (rt_size)start > 4 * sizeof *start)
    rt_clear_long_run(plane, start, end);
  else
    rt_clear_entries(start, end);
}

/* Many programs use only the first plane. */
__attribute__((__hot__)) static __inline__ int rt_uses_later_planes(void) {
  typedef rt_u32 flags __attribute__((__may_alias__));
  return *(const flags *)rt_module_table.is_used != 0;
}

/* Clears FIRST and the planes after it. Each piece is short enough not to go round a plane. */
__attribute__((__hot__, __noinline__)) static void rt_forget_from_plane(rt_u32 first, rt_size start,
                                                                        rt_size size) {
  if (size > rt_module_table.mask) {
    rt_clear_all();
    return;
  }
  for (rt_size piece; size; start += piece, size -= piece) {
    piece = size < RT_LONGEST_PIECE ? size : RT_LONGEST_PIECE;
    for (rt_u32 plane = first; plane < RT_PLANES; plane++) {
      unsigned scale = plane == RT_PLANE_OF_HALVES;
      if (plane == RT_PLANE_OF_WORDS || rt_module_table.is_used[plane])
        rt_clear_plane(plane, (rt_u64)start << scale, ((rt_u64)start + piece - 1) << scale);
    }
  }
}

__attribute__((__hot__)) __inline__ void rt_forget_range(rt_size start, rt_size size) {
  if (size - 1 >= RT_LONGEST_PIECE || rt_uses_later_planes())
    rt_forget_from_plane(RT_PLANE_OF_WORDS, start, size);
  else
    rt_clear_plane(RT_PLANE_OF_WORDS, start, (rt_u64)start + size - 1);
}

__attribute__((__hot__, __noinline__)) static void rt_follow_words(rt_size to, rt_size from,
                                                                   rt_size size) {
  /* The blocks may overlap. */
  rt_size first = from < to ? size - RT_WORD_BYTES : 0;
  rt_u64 step = (from < to ? -(rt_u64)RT_WORD_BYTES : RT_WORD_BYTES) * RT_SPREAD;
  rt_u64 old_owner = rt_owner_of(RT_PLANE_OF_WORDS, from + first);
  rt_u64 new_owner = rt_owner_of(RT_PLANE_OF_WORDS, to + first);
  rt_byte *entries = rt_module_table.planes[RT_PLANE_OF_WORDS];
  rt_size mask = rt_module_table.mask;
  for (rt_size left = size; left; left -= RT_WORD_BYTES, old_owner += step, new_owner += step) {
    rt_entry *source = (rt_entry *)(entries + ((rt_size)(old_owner >> RT_SPREAD_SHIFT) & mask));
    rt_entry *target = (rt_entry *)(entries + ((rt_size)(new_owner >> RT_SPREAD_SHIFT) & mask));
    rt_u64 word = source->word;
    if (word | target->word) {
      rt_u64 digest = source->seal ^ old_owner;
      target->word = digest >> (64 - RT_OWNER_BITS) ? 0 : word;
      target->seal = digest ^ new_owner;
    }
  }
  if (rt_uses_later_planes())
    rt_forget_from_plane(RT_PLANE_OF_WORDS + 1, to, size);
}

/* Copies the entries of the first plane if the blocks are of whole words, and forgets the others.
 */
__attribute__((__hot__)) void rt_follow_range(rt_size to, rt_size from, rt_size size) {
  if ((to | from | size) % RT_WORD_BYTES || size - 1 >= rt_module_table.mask / 2)
    rt_forget_range(to, size);
  else
    rt_follow_words(to, from, size);
}
