/* The large table: address space that costs memory only where it is written. */
#include "runtime/library/library.h"

#include <errno.h>
#include <pthread.h>
#include <stdint.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

/* In bytes. The smallest is twice the built-in one. Past the largest, an owner has too few bits
   left to tell addresses apart. */
static const rt_u64 smallest_plane = 2 << 20;
static const rt_u64 largest_plane = sizeof(void *) > 4 ? (rt_u64)1 << 36 : 1 << 27;

static rt_byte *entries;
static size_t plane_bytes;
static _Alignas(rt_u32) rt_byte is_used[RT_PLANES];

/* The most that the table may take: under a limit, most of the room is the program's. */
static rt_u64 allowance(void) {
  rt_u64 most = rt_options.table_mb ? (rt_u64)rt_options.table_mb << 20 : UINT64_MAX;
  const int resources[] = {RLIMIT_AS, RLIMIT_DATA};
  for (size_t i = 0; i < sizeof resources / sizeof *resources; i++) {
    struct rlimit limit;
    if (getrlimit(resources[i], &limit) == 0 && limit.rlim_cur != RLIM_INFINITY &&
        limit.rlim_cur / 4 < most)
      most = limit.rlim_cur / 4;
  }
  return most;
}

/* An entry is twice the size of its word. */
static size_t wanted_plane(void) {
  rt_u64 memory = (rt_u64)sysconf(_SC_PHYS_PAGES) * (rt_u64)sysconf(_SC_PAGESIZE);
  rt_u64 most = allowance();
  rt_u64 bytes = largest_plane;
  while (bytes && (RT_PLANES * bytes > most || (!rt_options.table_mb && bytes / 4 >= memory)))
    bytes /= 2;
  return (size_t)bytes;
}

static void reserve(void) {
  int saved = errno;
  void *start = MAP_FAILED;
  /* What was refused was too much by far, if the program is to have any room. */
  for (plane_bytes = wanted_plane(); plane_bytes >= smallest_plane; plane_bytes /= 16) {
    start = mmap(NULL, RT_PLANES * plane_bytes, PROT_READ | PROT_WRITE,
                 MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    if (start != MAP_FAILED)
      break;
  }
  if (start == MAP_FAILED) {
    RT_WARN("cannot reserve memory for the table, so only the last 512 KB that were written are "
            "remembered");
  } else {
    entries = start;
    madvise(start, RT_PLANES * plane_bytes, MADV_DONTDUMP);
    madvise(start, RT_PLANES * plane_bytes, MADV_NOHUGEPAGE);
  }
  errno = saved;
}

void rt_enlarge(rt_table *table) {
  static pthread_once_t once = PTHREAD_ONCE_INIT;
  pthread_once(&once, reserve);
  if (!entries)
    return;
  for (size_t i = 0; i < RT_PLANES; i++)
    table->planes[i] = entries + i * plane_bytes;
  table->is_used = is_used;
  table->mask = plane_bytes - sizeof(rt_entry);
}

void rt_clear(void) {
  int saved = errno;
  madvise(entries, RT_PLANES * plane_bytes, MADV_DONTNEED);
  errno = saved;
}
