/* The sanitizer's table. core/sanitizer/entries.c plans the same arithmetic for the inline code. */
#include "runtime/builtin/builtin.h"

enum { RT_SMALL_ENTRIES = 0x10000 };

/* Without the library: 1 MB for each plane. */
static struct {
  rt_entry planes[RT_PLANES][RT_SMALL_ENTRIES];
  rt_byte is_used[RT_PLANES];
} rt_process_small __attribute__((__aligned__(64))) = {0};

rt_table rt_module_table = {
    sizeof rt_process_small.planes[0] - sizeof(rt_entry),
    {(rt_byte *)rt_process_small.planes[0], (rt_byte *)rt_process_small.planes[1],
     (rt_byte *)rt_process_small.planes[2], (rt_byte *)rt_process_small.planes[3]},
    rt_process_small.is_used,
    0};

rt_size rt_process_unloads = 0;

__attribute__((__hot__)) __inline__ int rt_has_large_table(void) {
  return rt_module_table.mask >= sizeof rt_process_small.planes[0];
}

__attribute__((__hot__)) __inline__ rt_u64 rt_owner_of(rt_u32 plane, rt_size address) {
  rt_u64 scaled = (rt_u64)address << (plane == RT_PLANE_OF_HALVES);
  return (scaled & -(rt_u64)RT_WORD_BYTES) * RT_SPREAD + (scaled << RT_LOW_BITS_SHIFT);
}

__attribute__((__hot__)) __inline__ rt_entry *rt_entry_of(rt_u32 plane, rt_u64 owner) {
  return (rt_entry *)(rt_module_table.planes[plane] +
                      ((rt_size)(owner >> RT_SPREAD_SHIFT) & rt_module_table.mask));
}

__attribute__((__hot__)) __inline__ rt_u64 rt_digest_of(rt_u64 fingerprint, rt_u64 word) {
  return (fingerprint + word) * RT_MULTIPLIER >> RT_OWNER_BITS;
}

__attribute__((__hot__)) __inline__ const rt_site *rt_site_in(rt_u64 word) {
  rt_u64 address =
      word == RT_UNKNOWN_WRITE ? 0 : word & (((rt_u64)1 << RT_HINT_SHIFT) - RT_WORD_BYTES);
  return (const rt_site *)(rt_size)address; /* NOLINT(performance-no-int-to-ptr) */
}

__attribute__((__hot__)) __inline__ rt_u64 rt_sealed_by(rt_u64 word) {
  const rt_site *write = rt_site_in(word);
  unsigned spare_words = write->flags & RT_IS_PART ? ~(unsigned)word % RT_WORD_BYTES : 0;
  return write->sealed & ~0ULL >> RT_WORD_BYTES * spare_words;
}

/* The bytes that SEALED leaves out count as zeros, and are not loaded. */
__attribute__((__hot__)) rt_u64 rt_fingerprint_of(const rt_byte *bytes, rt_u64 sealed) {
  typedef rt_u64 any_word __attribute__((__aligned__(1), __may_alias__));
  rt_u64 sum = 0;
  for (; sealed; sealed >>= RT_WORD_BYTES, bytes += RT_WORD_BYTES) {
    rt_u64 word = 0;
    if ((rt_byte)~sealed == 0)
      word = *(const any_word *)bytes;
    else
      for (unsigned i = 0; i < RT_WORD_BYTES; i++)
        if (sealed >> i & 1)
          ((rt_byte *)&word)[i] = bytes[i];
    sum = (sum << RT_ROTATION | sum >> (64 - RT_ROTATION)) * RT_MULTIPLIER + word;
  }
  return sum;
}

/* A write through an index, to the variant part at START. The object may stop at END, where the
   element does, and so may its page. */
__attribute__((__hot__)) void rt_remember_element(const rt_byte *start, rt_size end, rt_u64 word) {
  const rt_site *write = rt_site_in(word);
  rt_size last = (end < RT_MOST_SEALED_BYTES ? end : RT_MOST_SEALED_BYTES) - 1;
  rt_size left = (((rt_size)start + last) | (RT_PAGE_BYTES - 1)) + 1 - (rt_size)start;
  rt_u64 owner = rt_owner_of(write->plane, (rt_size)start + write->key);
  rt_entry *entry = rt_entry_of(write->plane, owner);
  word += last / RT_WORD_BYTES;
  if (write->plane != RT_PLANE_OF_WORDS && !rt_module_table.is_used[write->plane])
    rt_module_table.is_used[write->plane] = 1;
  if (left < RT_MOST_SEALED_BYTES && rt_sealed_by(word) >> left) {
    entry->word = 0;
    return;
  }
  entry->seal = owner ^ rt_digest_of(rt_fingerprint_of(start, rt_sealed_by(word)), word);
  entry->word = word;
}

__attribute__((__hot__)) void rt_clear_all(void) {
  if (rt_has_large_table()) {
    rt_find_library()->clear();
    return;
  }
  for (rt_u32 plane = 0; plane < RT_PLANES; plane++) {
    rt_entry *entry = rt_process_small.planes[plane];
    for (; (!plane || rt_process_small.is_used[plane]) &&
           entry < rt_process_small.planes[plane] + RT_SMALL_ENTRIES;
         entry++)
      if (entry->word)
        entry->word = entry->seal = 0;
  }
}

/* Each unit that uses the table calls this as its module is loaded. */
void rt_start(void) {
  if (rt_module_table.has_started)
    return;
  const rt_library *library = rt_find_library();
  if (library)
    library->enlarge(&rt_module_table);
  rt_module_table.has_started = 1;
}

/* Entries point to sites, and those of a shared object go away with it. */
void rt_unload(void) {
  static int is_done = 0;
  if (is_done)
    return;
  is_done = 1;
  rt_process_unloads++;
  rt_clear_all();
}
