/* What the run time needs of the C library. A freestanding program reaches none of it. */
#include "runtime/builtin/builtin.h"

typedef struct rt_piece {
  const void *start;
  rt_size length;
} rt_piece;

/* Not `write`, which ISO C leaves to programs for functions of their own. */
long rt_writev(int descriptor, const rt_piece *pieces, int count) __asm__("writev");
int rt_msync(void *start, rt_size length, int flags) __asm__("msync");
int rt_ftrylockfile(void *stream) __asm__("ftrylockfile");
void rt_funlockfile(void *stream) __asm__("funlockfile");
int rt_fflush(void *stream) __asm__("fflush");
extern void *rt_stdout __asm__("stdout");
extern void *rt_stderr __asm__("stderr");

__attribute__((__weak__)) const rt_library *rt_optional_library(void) __asm__("__ada_runtime_1");

enum { RT_EINTR = 4, RT_MS_ASYNC = 1 };

const rt_library *rt_find_library(void) {
  return RT_IS_HOSTED && rt_optional_library ? rt_optional_library() : 0;
}

void rt_write_error(const char *text, rt_size length) {
  while (length) {
    rt_piece piece = {text, length};
    long written = rt_writev(2, &piece, 1);
    if (written < 0 && *rt_errno() == RT_EINTR)
      continue;
    if (written <= 0)
      return;
    text += written;
    length -= (rt_size)written;
  }
}

/* Another thread may hold a stream for ever, as one does that waits in fgets. */
static void rt_flush_if_free(void *stream) {
  if (rt_ftrylockfile(stream) == 0) {
    rt_fflush(stream);
    rt_funlockfile(stream);
  }
}

void rt_flush_standard_streams(void) {
  rt_flush_if_free(rt_stdout);
  rt_flush_if_free(rt_stderr);
}

int rt_is_mapped(const void *address) {
  int saved = *rt_errno();
  int is_mapped = 0;
  /* The page size is not known, and msync takes only the start of a page. */
  for (rt_size page = RT_PAGE_BYTES; page && page <= 16UL * RT_PAGE_BYTES && !is_mapped; page *= 4)
    is_mapped = rt_msync((char *)address - (rt_size)address % page, (rt_size)address % page + 1,
                         RT_MS_ASYNC) == 0;
  *rt_errno() = saved;
  return is_mapped;
}
