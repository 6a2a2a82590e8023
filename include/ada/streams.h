/* Streams over memory, a FILE or the user's callbacks. */
#ifndef ADA_STREAMS_H
#define ADA_STREAMS_H

#if defined(__GNUC__) && __INCLUDE_LEVEL__ && !defined(ADA__SHOW_WARNINGS)
#pragma GCC system_header
#endif

#include "exceptions.h"

#include <stddef.h>
#if __STDC_HOSTED__
#include <errno.h>
#include <stdio.h>
#endif

#ifdef __cplusplus
extern "C" {
#endif

typedef enum ada_format { ADA_FORMAT_NATIVE, ADA_FORMAT_XDR } ada_format;

/* Each returns how many bytes it moved, which may be fewer than SIZE, or a negative number if it
   failed. A read returns zero at the end of its input. */
typedef ptrdiff_t (*ada_read_callback)(void *context, void *buffer, size_t size);
typedef ptrdiff_t (*ada_write_callback)(void *context, const void *buffer, size_t size);

/* The members are private. Units that were built by earlier releases share this layout. */
typedef struct ada_stream {
  unsigned char *__next, *__end, *__start;
  unsigned char __is_memory, __is_xdr;
  size_t __moved;
  unsigned char *__allowance;
  ada_read_callback __read;
  ada_write_callback __write;
  void *__context;
  unsigned char *__limit;
} ada_stream;

/* READ or WRITE may be null; that direction then gives ADA_DEVICE_ERROR. */
static __inline__ ada_stream ada_callback_stream(void *context, ada_read_callback read_callback,
                                                 ada_write_callback write_callback) {
  ada_stream stream = {NULL, NULL,          NULL,           0,       0,   0,
                       NULL, read_callback, write_callback, context, NULL};
  return stream;
}

/* BUFFER may be const if the stream is only read. */
#if defined(__has_attribute) && __GNUC__ >= 11
#if __has_attribute(__access__)
__attribute__((__access__(__none__, 1)))
#endif
#endif
static __inline__ ada_stream
ada_memory_stream(const void *buffer, size_t size) {
  union {
    const void *given;
    unsigned char *bytes;
  } memory;
  ada_stream stream = ada_callback_stream(NULL, NULL, NULL);
  memory.given = buffer;
  stream.__next = stream.__start = memory.bytes;
  /* A size may be as large as to say that there is no limit. */
  if (size > (size_t)-1 / 2)
    size = (size_t)-1 / 2;
  if (size > ~(size_t)buffer)
    size = ~(size_t)buffer;
  stream.__end = stream.__limit = size ? memory.bytes + size : memory.bytes;
  stream.__is_memory = 1;
  return stream;
}

static __inline__ size_t ada_stream_position(const ada_stream *stream) {
  return stream->__is_memory && stream->__start ? (size_t)(stream->__next - stream->__start)
                                                : stream->__moved;
}

static __inline__ void ada_stream_set_format(ada_stream *stream, ada_format format) {
  stream->__is_xdr = format == ADA_FORMAT_XDR;
  stream->__end = stream->__is_xdr ? NULL : stream->__limit;
}

/* Earlier releases keep null in __allowance, and during their own operations an aligned address,
   after which they restore it. So a limit is an odd number, and any other value stands for the
   default. */
#define ADA__ALLOWANCE(bytes) (unsigned char *)(2 * (size_t)(bytes) + 1)
#define ADA__DEFAULT_LIMIT (64UL << 20)

/* The most that one read may allocate for followed pointers. */
static __inline__ void ada_stream_set_limit(ada_stream *stream, size_t bytes) {
  if (!stream->__allowance || (size_t)stream->__allowance & 1)
    /* NOLINTNEXTLINE(performance-no-int-to-ptr): the member keeps its released type */
    stream->__allowance = ADA__ALLOWANCE(bytes < (size_t)-1 / 2 ? bytes : (size_t)-1 / 2);
}

#if __STDC_HOSTED__

static __inline__ ptrdiff_t __ada_read_file(void *file, void *buffer, size_t size) {
  size_t count = fread(buffer, 1, size, (FILE *)file);
  return count == 0 && !feof((FILE *)file) ? -1 : (ptrdiff_t)count;
}

/* A flush that fails drops the buffer, so a short count is never retried. If the file is line
   buffered, glibc even gives the full count: then only the error indicator tells, or errno if that
   was set already. */
static __inline__ ptrdiff_t __ada_write_file(void *file, const void *buffer, size_t size) {
  int had_failed = ferror((FILE *)file);
  int earlier = errno;
  errno = 0;
  if (fwrite(buffer, 1, size, (FILE *)file) != size ||
      (ferror((FILE *)file) && (!had_failed || errno)))
    return -1;
  errno = earlier;
  return (ptrdiff_t)size;
}

/* The file stays the caller's to flush and close. A null one gives ADA_DEVICE_ERROR. */
static __inline__ ada_stream ada_file_stream(FILE *file) {
  return ada_callback_stream(file, file ? __ada_read_file : NULL, file ? __ada_write_file : NULL);
}

#endif

#ifdef __cplusplus
}
#elif defined(ADA_HAVE_PLUGIN)
#include "stream_support.h"
#endif

#endif
