/* Decides whether a read agrees with the last write, once the inline test of the hint is in doubt.
   Such a read is erroneous by the note of B.3.3. What the sites alone decide comes first, so that a
   correct program does not branch on padding or on bytes that it never set. */
#include "runtime/builtin/builtin.h"

typedef struct rt_meeting {
  const rt_site *read, *write;
  const rt_byte *bytes;             /* of the granule */
  rt_size position, write_position; /* in bits */
  rt_u64 word, digest;
  int is_in_table;
} rt_meeting;

/* Hashes of the meetings that are known to pass whatever the bytes are. An idiom, or a pun that has
   been reported, may lie in the program's hottest loop. */
enum { RT_PASSED_COUNT = 256 };
static rt_size rt_passed[RT_PASSED_COUNT] = {0};

__attribute__((__hot__)) static __inline__ rt_size rt_hash_of(const rt_site *read, rt_size position,
                                                              rt_u64 word) {
  return ((rt_size)read + position) * RT_MULTIPLIER + (rt_size)word;
}

__attribute__((__hot__)) static __inline__ rt_size *rt_passed_slot(rt_size hash) {
  return &rt_passed[hash / RT_WORD_BYTES % RT_PASSED_COUNT];
}

__attribute__((__hot__)) static __inline__ int rt_has_passed(const rt_site *read, rt_size position,
                                                             rt_u64 word) {
  rt_size hash = rt_hash_of(read, position, word);
  return *rt_passed_slot(hash) == hash;
}

/* A local variable may hold a site of a shared object that has been unloaded since. */
static int rt_site_exists(const rt_site *site) {
  return site && (!RT_IS_HOSTED || !rt_process_unloads ||
                  (rt_is_mapped(&site->mark) && site->mark == RT_SITE_MARK));
}

static int rt_is_done_with(const rt_site *site) {
  return site->flags & RT_RECOVERS && rt_was_reported(site->identity);
}

/* Finds the union that both go through by different members. Returns false if there is none. */
static int rt_find_parting(const rt_site *read, const rt_site *write, unsigned *level,
                           unsigned *write_level) {
  for (*level = 0; *level < RT_MOST_SELECTIONS && read->selections[*level]; ++*level)
    for (*write_level = 0; *write_level < RT_MOST_SELECTIONS; ++*write_level)
      if ((read->selections[*level] ^ write->selections[*write_level]) - 1 <
          (1U << RT_INDEX_BITS) - 1)
        return 1;
  return 0;
}

static int rt_lists_member(rt_u64 members, const rt_site *write) {
  rt_u32 index = write->selections[0] % (1U << RT_INDEX_BITS);
  return (members >> (index < RT_LAST_MEMBER_BIT ? index : RT_LAST_MEMBER_BIT) & 1) != 0;
}

/* What C programs do with unions that nothing describes. */
static int rt_is_idiom(const rt_meeting *it) {
  const rt_site *read = it->read;
  const rt_site *write = it->write;
  if (it->write_position + write->bits <= it->position ||
      it->position + read->bits <= it->write_position)
    return 1;
  return it->position == it->write_position && read->bits == write->bits &&
         (read->field == write->field || (read->flags & write->flags & RT_IS_POINTER &&
                                          (read->flags | write->flags) & RT_IS_VOID_POINTER));
}

static int rt_is_zero(const rt_byte *bytes, rt_size position, const rt_site *site) {
  rt_size end = position + site->bits;
  unsigned any = 0;
  for (rt_size at = position; at < end; at = (at | 7) + 1) {
    unsigned count = (unsigned)(end - at < 8 - at % 8 ? end - at : 8 - at % 8);
    unsigned shift = (unsigned)(site->flags & RT_HAS_HIGH_BIT_FIRST ? 8 - at % 8 - count : at % 8);
    any |= bytes[at / 8] >> shift & ((1U << count) - 1);
  }
  return !any;
}

/* Whether a write that lies in another word tells which member is live. With a write in the word of
   the read, it must be of the same member; with none, of one that is unrelated to the read's. */
static int rt_may_witness(const rt_meeting *it, const rt_site *other) {
  if (it->write)
    return other->selections[0] == it->write->selections[0];
  return other->selections[0] >> RT_INDEX_BITS == it->read->selections[0] >> RT_INDEX_BITS &&
         !(other->flags & RT_IS_PART) && !rt_lists_member(it->read->related, other);
}

/* Such a write whose bytes are still there and are not zero; or null. */
static const rt_site *rt_find_witness(const rt_meeting *it) {
  const rt_site *read = it->read;
  const rt_byte *word = it->bytes - (rt_size)read->size * read->words_before;
  for (unsigned i = 0; it->is_in_table && i < read->words; i++, word += read->size) {
    rt_u64 owner = rt_owner_of(read->plane, (rt_size)word);
    rt_entry entry = *rt_entry_of(read->plane, owner);
    const rt_site *other = rt_site_in(entry.word);
    if (((rt_size)word ^ (rt_size)it->bytes) >= RT_PAGE_BYTES ||
        (entry.seal ^ owner) >> (64 - RT_OWNER_BITS) || !rt_site_exists(other) ||
        !rt_may_witness(it, other))
      continue;
    rt_u64 fingerprint = rt_fingerprint_of(word, other->sealed);
    if (fingerprint && (entry.seal ^ owner) == rt_digest_of(fingerprint, entry.word))
      return other;
  }
  return 0;
}

/* Zeros may as well have come from calloc, memset or {0}. But a zero that is narrower than the read
   does not clear the rest. */
static int rt_is_cleared(const rt_meeting *it) {
  const rt_site *write = it->write;
  if (write->flags & RT_IS_PART) {
    rt_u64 own =
        write->bits < 8 * RT_MOST_SEALED_BYTES ? ((rt_u64)1 << write->bits / 8) - 1 : ~0ULL;
    int is_sealed =
        it->position / 8 < RT_MOST_SEALED_BYTES && rt_sealed_by(it->word) >> it->position / 8;
    return !rt_fingerprint_of(it->bytes, rt_sealed_by(it->word) & own) &&
           (!is_sealed || rt_is_zero(it->bytes, it->position, it->read));
  }
  if (!rt_is_zero(it->bytes, it->position, it->read) ||
      !rt_is_zero(it->bytes, it->write_position, write))
    return 0;
  return !(write->flags & RT_IS_FIELD) ||
         (!rt_fingerprint_of(it->bytes, rt_sealed_by(it->word)) && !rt_find_witness(it));
}

/* The object may be shorter than the one that had the entry, and end with the page of the read. */
static int rt_may_load_sealed(const rt_meeting *it) {
  rt_size start = (rt_size)it->bytes;
  rt_size left = ((start + it->position / 8) | (RT_PAGE_BYTES - 1)) + 1 - start;
  return !it->is_in_table || left >= RT_MOST_SEALED_BYTES || !(rt_sealed_by(it->word) >> left) ||
         (RT_IS_HOSTED && rt_is_mapped(it->bytes + left));
}

/* Returns false if the entry is not true of the granule. */
static int rt_compare(rt_meeting *it, const void *caller) {
  const rt_site *read = it->read;
  const rt_site *write = it->write = rt_site_in(it->word);
  if (it->digest >> (64 - RT_OWNER_BITS) || !rt_site_exists(write))
    return 0;
  unsigned level;
  unsigned write_level;
  it->write_position = 8 * (rt_size)(it->word % RT_WORD_BYTES) + write->first_bit;
  if ((read->flags ^ write->flags) & RT_IS_PART ||
      !rt_find_parting(read, write, &level, &write_level) ||
      (!level && !write_level && rt_lists_member(read->agreeing, write)) ||
      (!(read->flags & RT_IS_PART) && rt_is_idiom(it)) || rt_is_done_with(read)) {
    rt_size hash = rt_hash_of(read, it->position, it->word);
    *rt_passed_slot(hash) = hash;
    return 1;
  }
  if (write->size > read->size || !rt_may_load_sealed(it) || rt_is_cleared(it))
    return 1;
  if (it->digest != rt_digest_of(rt_fingerprint_of(it->bytes, rt_sealed_by(it->word)), it->word))
    return 0;
  rt_report_read(read, level, write, write_level, caller);
  return 1;
}

/* A zero that nothing has written, beside the words of another member. In the small table the write
   may just have lost its entry. */
static void rt_judge_unwritten(const rt_meeting *it, const void *caller) {
  const rt_site *witness =
      rt_has_large_table() && !rt_is_done_with(it->read) ? rt_find_witness(it) : 0;
  if (witness && rt_is_zero(it->bytes, it->position, it->read))
    rt_report_read(it->read, 0, witness, 0, caller);
}

static void rt_judge_entry(const rt_site *read, const rt_byte *start, rt_size position,
                           const void *caller) {
  rt_u64 owner = rt_owner_of(read->plane, (rt_size)start + read->key);
  volatile rt_entry *entry = rt_entry_of(read->plane, owner);
  rt_meeting it = {read, 0, start, position, 0, entry->word, entry->seal ^ owner, 1};
  if (!it.word)
    rt_judge_unwritten(&it, caller);
  /* The next read need not come here. */
  if (!rt_compare(&it, caller)) {
    entry->word = RT_UNKNOWN_WRITE;
    entry->seal = owner;
  }
}

/* The granule's bytes come as words, each with the bytes that it would have in memory. */
static void rt_judge_words(const rt_site *read, rt_size position, rt_u64 word, rt_u64 digest,
                           const rt_u64 *words, const void *caller) {
  rt_meeting it = {read, 0, (const rt_byte *)words, position, 0, word, digest, 0};
  rt_compare(&it, caller);
}

__attribute__((__hot__)) void rt_judge(const rt_site *read, const rt_byte *start,
                                       rt_size position) {
  rt_u64 owner = rt_owner_of(read->plane, (rt_size)start + read->key);
  rt_entry *entry = rt_entry_of(read->plane, owner);
  rt_u64 word = entry->word;
  if (word ? (entry->seal ^ owner) >> (64 - RT_OWNER_BITS) : !rt_has_large_table())
    entry->word = RT_UNKNOWN_WRITE;
  else if (!rt_has_passed(read, position, word))
    rt_judge_entry(read, start, position, __builtin_return_address(0));
}

__attribute__((__hot__)) void rt_judge_local(const rt_site *read, rt_size position, rt_u64 word,
                                             rt_u64 digest, rt_u64 first) {
  if (!(digest >> (64 - RT_OWNER_BITS)) && !rt_has_passed(read, position, word))
    rt_judge_words(read, position, word, digest, (const rt_u64[]){first},
                   __builtin_return_address(0));
}

__attribute__((__hot__)) void rt_judge_large_local(const rt_site *read, rt_size position,
                                                   rt_u64 word, rt_u64 digest, rt_u64 first,
                                                   rt_u64 second, rt_u64 third, rt_u64 fourth) {
  if (!(digest >> (64 - RT_OWNER_BITS)) && !rt_has_passed(read, position, word))
    rt_judge_words(read, position, word, digest, (const rt_u64[]){first, second, third, fourth},
                   __builtin_return_address(0));
}

/* The entry of a tag is a write to a variant that it did not select, sealed with its value then. */
void rt_judge_tag(const rt_site *read, rt_u64 word, rt_u64 digest, rt_u64 value) {
  const rt_site *write = rt_site_in(word);
  if (digest == rt_digest_of(value, word) && rt_site_exists(write) && write->type == read->type &&
      !rt_is_done_with(write))
    rt_report_dead_write(write, read, __builtin_return_address(0));
}
