/* Runs in the user's program under `ada-unions infer`, which adds it to each link. */
#include "table.h"

#include <errno.h>
#include <fcntl.h>
#include <stdbool.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

enum { PAGE_BYTES = 4096, MOST_PROBES = 64, MOST_CANDIDATES = 64, CACHE_SIZE = 1 << 14 };

static ada_run_entry *table;

/* These two only spare work, so a collision or a race does no harm. */
static struct { uint64_t probe, varied; } sites[CACHE_SIZE];
static uint64_t counted_enough[CACHE_SIZE];

__attribute__((constructor(101))) static void open_table(void) {
  int saved = errno;
  const char *path = getenv(ADA_RUNS_VARIABLE);
  int file = path ? open(path, O_RDWR | O_CLOEXEC) : -1;
  void *memory = file < 0 ? MAP_FAILED
                          : mmap(NULL, ADA_RUN_ENTRIES * sizeof *table, PROT_READ | PROT_WRITE,
                                 MAP_SHARED, file, 0);
  table = memory == MAP_FAILED ? NULL : memory;
  if (file >= 0)
    close(file);
  errno = saved;
}

static uint64_t mixed(uint64_t hash, uint64_t more) {
  hash = (hash ^ more) * UINT64_C(0x9e3779b97f4a7c15);
  return hash ^ hash >> 29;
}

static uint64_t key_of(uint64_t probe, uint32_t candidate, uint64_t value) {
  return mixed(mixed(probe, candidate), value) | 1;
}

/* Returns its count before. A full table counts nothing. */
static uint32_t count(uint64_t probe, uint32_t candidate, uint64_t value) {
  uint64_t key = key_of(probe, candidate, value);
  for (uint64_t i = 0; i < MOST_PROBES; i++) {
    ada_run_entry *entry = &table[((key >> 1) + i) % ADA_RUN_ENTRIES];
    uint64_t held = 0;
    if (__atomic_compare_exchange_n(&entry->key, &held, key, false, __ATOMIC_RELAXED,
                                    __ATOMIC_RELAXED)) {
      entry->probe = probe;
      entry->value = value;
      entry->candidate = candidate;
    } else if (held != key) {
      continue;
    }
    uint32_t before = __atomic_load_n(&entry->count, __ATOMIC_RELAXED);
    return before > ADA_RUN_MOST_VALUES ? before
                                        : __atomic_fetch_add(&entry->count, 1, __ATOMIC_RELEASE);
  }
  return UINT32_MAX;
}

/* An object may be allocated shorter than its type, so nothing past the union's page is read. */
static bool load(const unsigned char *united, int32_t bit_offset, int32_t bits, uint64_t *value) {
  const unsigned char *first = united + (bit_offset >> 3);
  int32_t skipped = bit_offset & 7;
  int32_t bytes = (skipped + bits + 7) / 8;
  if (bytes > 8 || (uintptr_t)(first + bytes - 1) / PAGE_BYTES > (uintptr_t)united / PAGE_BYTES)
    return false;
  bool is_big_endian = __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__;
  uint64_t word = 0;
  for (int32_t i = 0; i < bytes; i++)
    word = word << 8 | first[is_big_endian ? i : bytes - 1 - i];
  *value =
      word >> (is_big_endian ? 8 * bytes - skipped - bits : skipped) & UINT64_MAX >> (64 - bits);
  return true;
}

/* PLACES has the offset and the width of each candidate, in bits, and ends with zeros. */
__attribute__((visibility("default"))) void __ada_observe(uint64_t probe, const int32_t *places,
                                                          const unsigned char *united);

void __ada_observe(uint64_t probe, const int32_t *places, const unsigned char *united) {
  if (!table || !united)
    return;
  uint64_t *varied = &sites[probe % CACHE_SIZE].varied;
  if (sites[probe % CACHE_SIZE].probe != probe) {
    sites[probe % CACHE_SIZE].probe = probe;
    *varied = 0;
  }
  for (uint32_t i = 0; i < MOST_CANDIDATES && places[1]; i++, places += 2) {
    uint64_t value;
    if (*varied >> i & 1 || !load(united, places[0], places[1], &value))
      continue;
    uint64_t key = key_of(probe, i, value);
    if (counted_enough[(key >> 1) % CACHE_SIZE] == key)
      continue;
    uint32_t before = count(probe, i, value);
    if (before + 1 >= ADA_RUN_MOST_COUNTED)
      counted_enough[(key >> 1) % CACHE_SIZE] = key;
    if (before == UINT32_MAX ||
        (!before && count(probe, i + ADA_RUN_VALUES, 0) >= ADA_RUN_MOST_VALUES))
      *varied |= UINT64_C(1) << i;
  }
}
