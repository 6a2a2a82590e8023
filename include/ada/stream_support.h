/* What generated stream code calls. None of it is public.

   A routine moves bytes between __next and __end. For a memory stream that is the user's buffer.
   For any other it is a window on the stack of the operation, which begins at __start. Between
   operations __end is null unless the stream is in memory and native, so that one bounds test sends
   all others aside.
   __limit is the same, whatever the format. */
#ifndef ADA_STREAM_SUPPORT_H
#define ADA_STREAM_SUPPORT_H

enum { ADA__WINDOW_BYTES = 4096 };

/* Returns a status, or minus the number of bytes that it needs in order to be run again. */
typedef int (*__ada_stream_routine)(void *stream, void *object, void *constraint);

ADA__SUPPORT void __ada_move_down(unsigned char *to, const unsigned char *from, size_t size) {
#if __STDC_HOSTED__
  __builtin_memmove(to, from, size);
#else
  while (size--)
    *to++ = *from++;
#endif
}

ADA__SUPPORT int __ada_stream_transfer(ada_stream *stream, unsigned char *bytes, size_t size,
                                       bool is_writing) {
  if (is_writing ? !stream->__write : !stream->__read)
    return ADA_DEVICE_ERROR;
  while (size) {
    ptrdiff_t count = is_writing ? stream->__write(stream->__context, bytes, size)
                                 : stream->__read(stream->__context, bytes, size);
    if (count <= 0 || (size_t)count > size)
      return count == 0 && !is_writing ? ADA_END_ERROR : ADA_DEVICE_ERROR;
    stream->__moved += (size_t)count;
    bytes += count;
    size -= (size_t)count;
  }
  return ADA_OK;
}

/* Passes on what was written to the window, and leaves the stream as it is between operations. */
ADA__SUPPORT int __ada_stream_drain(ada_stream *stream, bool is_writing) {
  unsigned char *start = stream->__start;
  unsigned char *next = stream->__next;
  if (stream->__is_memory) {
    stream->__end = stream->__is_xdr ? NULL : stream->__limit;
    return ADA_OK;
  }
  stream->__next = stream->__end = stream->__limit = NULL;
  return is_writing && next && next != start
             ? __ada_stream_transfer(stream, start, (size_t)(next - start), true)
             : ADA_OK;
}

/* Makes SIZE bytes available. It never reads ahead, so the input can have other readers. */
ADA__SUPPORT int __ada_stream_more(ada_stream *stream, size_t size, bool is_writing) {
  unsigned char *window = stream->__start;
  size_t kept = 0;
  int status;
  if (stream->__is_memory)
    return is_writing ? ADA_DEVICE_ERROR : ADA_END_ERROR;
  if (!is_writing && stream->__next) {
    kept = (size_t)(stream->__end - stream->__next);
    __ada_move_down(window, stream->__next, kept);
  }
  status = is_writing ? __ada_stream_drain(stream, true)
                      : __ada_stream_transfer(stream, window + kept, size - kept, false);
  stream->__next = window;
  stream->__end = stream->__limit = window + (is_writing ? (size_t)ADA__WINDOW_BYTES : size);
  return status;
}

/* Moves a large object that needs no conversion. It bypasses a window that has no room for it. */
ADA__SUPPORT int __ada_stream_block(ada_stream *stream, unsigned char *object, size_t size,
                                    bool is_writing) {
  if (!stream->__is_memory && !stream->__next && is_writing) {
    stream->__next = stream->__start;
    stream->__end = stream->__limit = stream->__start + ADA__WINDOW_BYTES;
  }
  if (!stream->__next || (size_t)(stream->__end - stream->__next) < size) {
    int status = stream->__is_memory ? __ada_stream_more(stream, size, is_writing)
                                     : __ada_stream_drain(stream, is_writing);
    return status ? status : __ada_stream_transfer(stream, object, size, is_writing);
  }
  __ada_move_down(is_writing ? stream->__next : object, is_writing ? object : stream->__next, size);
  stream->__next += size;
  return ADA_OK;
}

ADA__SUPPORT int __ada_stream_retry(ada_stream *stream, void *object, void *constraint,
                                    __ada_stream_routine routine, int status, bool is_writing) {
  while (status < 0) {
    status = __ada_stream_more(stream, (size_t)-status, is_writing);
    if (status == ADA_OK)
      status = routine(stream, object, constraint);
  }
  return status;
}

/* Streams a component. */
ADA__SUPPORT int __ada_stream_call(ada_stream *stream, void *object, void *constraint,
                                   __ada_stream_routine routine, bool is_writing) {
  int status = routine(stream, object, constraint);
  return __builtin_expect(status < 0, 0)
             ? __ada_stream_retry(stream, object, constraint, routine, status, is_writing)
             : status;
}

ADA__SUPPORT int __ada_stream_run_memory(ada_stream *stream, void *object, void *constraint,
                                         __ada_stream_routine routine, bool is_writing) {
  unsigned char *start = stream->__next;
  int status;
  stream->__end = stream->__limit;
  status = routine(stream, object, constraint);
  __ada_stream_drain(stream, is_writing);
  if (__builtin_expect(status == ADA_OK, 1))
    return ADA_OK;
  stream->__next = start;
  if (status > 0)
    return status;
  return is_writing ? ADA_DEVICE_ERROR : ADA_END_ERROR;
}

ADA__SUPPORT __attribute__((__cold__)) int __ada_stream_run_windowed(ada_stream *stream,
                                                                     void *object, void *constraint,
                                                                     __ada_stream_routine routine,
                                                                     bool is_writing) {
  unsigned char window[ADA__WINDOW_BYTES];
  int status;
  int drained;
  stream->__start = window;
  stream->__next = stream->__end = stream->__limit = NULL;
  status = __ada_stream_call(stream, object, constraint, routine, is_writing);
  drained = __ada_stream_drain(stream, is_writing && status == ADA_OK);
  stream->__start = NULL;
  return status ? status : drained;
}

/* One whole operation. */
ADA__SUPPORT int __ada_stream_run(ada_stream *stream, void *object, void *constraint,
                                  __ada_stream_routine native, __ada_stream_routine xdr,
                                  bool is_writing) {
  __ada_stream_routine routine = stream->__is_xdr ? xdr : native;
  return stream->__is_memory
             ? __ada_stream_run_memory(stream, object, constraint, routine, is_writing)
             : __ada_stream_run_windowed(stream, object, constraint, routine, is_writing);
}

/* An x87 extended float and a big-endian IEEE quad have the same sign and exponent. The first has
   an explicit leading bit and 63 more; the second has 112 after an implicit one. */
ADA__SUPPORT void __ada_extended_to_quad(const unsigned char *extended, unsigned char *quad) {
  int i;
  quad[0] = extended[9];
  quad[1] = extended[8];
  for (i = 0; i < 8; i++)
    quad[2 + i] = (unsigned char)(extended[7 - i] << 1 | (i < 7 ? extended[6 - i] >> 7 : 0));
  for (i = 10; i < 16; i++)
    quad[i] = 0;
}

ADA__SUPPORT void __ada_extended_from_quad(unsigned char *extended, const unsigned char *quad) {
  unsigned head = (unsigned)quad[0] << 8 | quad[1];
  unsigned exponent = head & 0x7fff;
  __UINT64_TYPE__ fraction = 0;
  unsigned rest = 0;
  bool half = quad[9] & 1;
  int i;
  for (i = 2; i < 10; i++)
    fraction = fraction << 8 | quad[i];
  for (i = 10; i < 16; i++)
    rest |= quad[i];
  fraction >>= 1;
  if (exponent == 0x7fff)
    fraction |= half || rest; /* a NaN stays one */
  else
    fraction += half && (rest || fraction & 1); /* to nearest, ties to even */
  head += (unsigned)(fraction >> 63);
  if (head & 0x7fff)
    fraction |= (__UINT64_TYPE__)1 << 63;
  for (i = 0; i < 8; i++)
    extended[i] = (unsigned char)(fraction >> 8 * i);
  extended[8] = (unsigned char)head;
  extended[9] = (unsigned char)(head >> 8);
}

/* Goes on after an override that returned STATUS, and may have had a window in place of START.
   Other numbers have a meaning of their own between routines. This stands last, since the plugin
   takes it as the sign that all the above was parsed without error. */
ADA__SUPPORT ada_status __ada_stream_resume(ada_stream *stream, int status, unsigned char *start) {
  if (!stream->__is_memory)
    stream->__start = start;
  stream->__end = stream->__limit;
  return status >= ADA_OK && status <= ADA_STORAGE_ERROR ? (ada_status)status : ADA_DEVICE_ERROR;
}

#endif
