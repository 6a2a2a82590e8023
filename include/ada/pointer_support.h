/* What generated code calls at a followed pointer. None of it is public. */
#ifndef ADA_POINTER_SUPPORT_H
#define ADA_POINTER_SUPPORT_H

#if __STDC_HOSTED__

#define ADA__MALLOC(size) __builtin_malloc(size)
#define ADA__FREE(block) __builtin_free(block)
#define ADA__STRLEN(text) __builtin_strlen(text)
#define ADA__STRCMP(left, right) __builtin_strcmp(left, right)

ADA__SUPPORT void __ada_clear(unsigned char *__bytes, size_t __size) {
  __builtin_memset(__bytes, 0, __size);
}

#else

#define ADA__MALLOC(size) NULL
#define ADA__FREE(block) (void)0
#define ADA__STRLEN(text) __ada_strlen(text)
#define ADA__STRCMP(left, right) __ada_strcmp(left, right)

ADA__SUPPORT void __ada_clear(volatile unsigned char *__bytes, size_t __size) {
  while (__size--)
    *__bytes++ = 0;
}

static __inline__ size_t __ada_strlen(const char *__text) {
  size_t __length = 0;
  while (__text[__length])
    __length++;
  return __length;
}

static __inline__ int __ada_strcmp(const char *__left, const char *__right) {
  while (*__left && *__left == *__right)
    __left++, __right++;
  return *__left != *__right;
}

#endif

ADA__SUPPORT void *__ada_allocate(size_t __size) {
  return __ada_allocator.__allocate ? __ada_allocator.__allocate(__size) : ADA__MALLOC(__size);
}

ADA__SUPPORT void __ada_release(void *__block) {
  if (__ada_allocator.__release)
    __ada_allocator.__release(__block);
  else
    ADA__FREE(__block);
}

/* Whether anything has been stored in an object that began as zeros. */
ADA__SUPPORT bool __ada_is_begun(const unsigned char *__bytes, size_t __size) {
  while (__size && !__bytes[__size - 1])
    __size--;
  return __size != 0;
}

ADA__SUPPORT __attribute__((__pure__)) size_t __ada_text_length(const char *__text) {
  return ADA__STRLEN(__text);
}

/* With the nul; zero for null. */
ADA__SUPPORT __attribute__((__pure__)) size_t __ada_text_size(const char *__text) {
  return __text ? ADA__STRLEN(__text) + 1 : 0;
}

ADA__SUPPORT __attribute__((__pure__)) bool __ada_same_text(const char *__left,
                                                            const char *__right) {
  return __left && __right ? ADA__STRCMP(__left, __right) == 0 : __left == __right;
}

ADA__SUPPORT void *__ada_copy_text(const unsigned char *__text, size_t __length) {
  unsigned char *__copy = (unsigned char *)__ada_allocate(__length + 1);
  if (__copy) {
    __ada_move_down(__copy, __text, __length);
    __copy[__length] = 0;
  }
  return __copy;
}

/* During a read the allowance is what is left of the limit. Returns the value to restore after it.
 */
ADA__SUPPORT void *__ada_stream_open_allowance(ada_stream *__stream) {
  unsigned char *__before = __stream->__allowance;
  if (!((size_t)__before & 1))
    __stream->__allowance = ADA__ALLOWANCE(ADA__DEFAULT_LIMIT);
  return __before;
}

/* Comes before SIZE bytes are allocated for what takes at least LEAST bytes of input. */
ADA__SUPPORT int __ada_stream_afford(ada_stream *__stream, size_t __size, size_t __least) {
  size_t __allowance = (size_t)__stream->__allowance;
  if (__builtin_expect(__size > __allowance / 2, 0))
    return ADA_STORAGE_ERROR;
  if (__builtin_expect(__least > (size_t)__stream->__end - (size_t)__stream->__next, 0) &&
      __stream->__is_memory)
    return ADA_END_ERROR;
  /* NOLINTNEXTLINE(performance-no-int-to-ptr): the member keeps its released type */
  __stream->__allowance = (unsigned char *)(__allowance - 2 * __size);
  return ADA_OK;
}

/* As String'Output writes them. */
typedef struct __attribute__((__packed__, __may_alias__)) __ada_bounds {
  __UINT32_TYPE__ __first, __last;
} __ada_bounds;

ADA__SUPPORT __UINT32_TYPE__ __ada_bound(__UINT32_TYPE__ __value, bool __swaps) {
  return __swaps ? __builtin_bswap32(__value) : __value;
}

ADA__SUPPORT int __ada_stream_reserve_bounds(ada_stream *__stream, bool __is_writing) {
  return __builtin_expect((size_t)__stream->__end < (size_t)__stream->__next + sizeof(__ada_bounds),
                          0)
             ? __ada_stream_more(__stream, sizeof(__ada_bounds), __is_writing)
             : ADA_OK;
}

ADA__SUPPORT int __ada_stream_write_text(ada_stream *__stream, unsigned char *__text,
                                         size_t __length, bool __swaps) {
  __ada_bounds *__bounds;
  int __status =
      __length > __INT32_MAX__ ? ADA_CONSTRAINT_ERROR : __ada_stream_reserve_bounds(__stream, true);
  if (__builtin_expect(__status, 0))
    return __status;
  __bounds = (__ada_bounds *)__stream->__next;
  __stream->__next += sizeof *__bounds;
  __bounds->__first = __ada_bound(1, __swaps);
  __bounds->__last = __ada_bound((__UINT32_TYPE__)__length, __swaps);
  return __ada_stream_block(__stream, __text, __length, true);
}

/* Ada may have written a slice, which need not start at 1. */
ADA__SUPPORT int __ada_stream_read_bounds(ada_stream *__stream, size_t *__length, bool __swaps) {
  __INT32_TYPE__ __first, __last;
  int __status = __ada_stream_reserve_bounds(__stream, false);
  if (__builtin_expect(__status, 0))
    return __status;
  __first = (__INT32_TYPE__)__ada_bound(((__ada_bounds *)__stream->__next)->__first, __swaps);
  __last = (__INT32_TYPE__)__ada_bound(((__ada_bounds *)__stream->__next)->__last, __swaps);
  __stream->__next += sizeof(__ada_bounds);
  *__length =
      __last < __first ? 0 : (size_t)((__UINT32_TYPE__)__last - (__UINT32_TYPE__)__first) + 1;
  return __first < 1 && __last >= __first ? ADA_CONSTRAINT_ERROR : ADA_OK;
}

/* A member that is a pointer, of any type and alignment. */
typedef struct __attribute__((__packed__, __may_alias__)) __ada_place {
  void *__pointer;
} __ada_place;

/* Text with no count cannot hold a nul. This stands last, since the plugin takes it as the sign
   that all the above was parsed. */
ADA__SUPPORT int __ada_stream_read_text(ada_stream *__stream, __ada_place *__result,
                                        bool __is_counted, size_t __count, bool __swaps) {
  unsigned char *__text;
  size_t __length = 0;
  int __status = __ada_stream_read_bounds(__stream, &__length, __swaps);
  if (!__status)
    __status = __is_counted && __length != __count
                   ? ADA_CONSTRAINT_ERROR
                   : __ada_stream_afford(__stream, __length + 1, __length);
  if (__builtin_expect(__status, 0))
    return __status;
  __text = (unsigned char *)__ada_allocate(__length + 1);
  if (!__text)
    return ADA_STORAGE_ERROR;
  __text[__length] = 0;
  __status = __ada_stream_block(__stream, __text, __length, false);
  if (!__status && !__is_counted && ADA__STRLEN((const char *)__text) != __length)
    __status = ADA_CONSTRAINT_ERROR;
  if (__builtin_expect(__status, 0))
    __ada_release(__text);
  else
    __result->__pointer = __text;
  return __status;
}

#endif
