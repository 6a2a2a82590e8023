/* What the code generated for ada_image calls. None of it is public. */
#ifndef ADA_IMAGE_SUPPORT_H
#define ADA_IMAGE_SUPPORT_H

#include "streams.h"

/* The plugin gives it four words. */
typedef struct __attribute__((__may_alias__)) __ada_image {
  char *__buffer;
  size_t __size, __length;
  size_t __follows; /* whether a comma must come before the next item */
} __ada_image;

ADA__SUPPORT void __ada_image_start(__ada_image *__image, char *__buffer, size_t __size) {
  __image->__buffer = __buffer;
  __image->__size = __size;
  __image->__length = __image->__follows = 0;
}

ADA__SUPPORT void __ada_image_put(__ada_image *__image, int __character) {
  if (++__image->__length < __image->__size)
    __image->__buffer[__image->__length - 1] = (char)__character;
}

ADA__SUPPORT void __ada_image_put_each(__ada_image *__image, const char *__text) {
  while (*__text)
    __ada_image_put(__image, *__text++);
}

/* TEXT goes on from what came before. */
ADA__SUPPORT void __ada_image_append(__ada_image *__image, const char *__text, bool __ends_item) {
#if __STDC_HOSTED__
  size_t __size = __builtin_strlen(__text), __start = __image->__length;
  if (__builtin_expect(__start + __size < __image->__size, 1)) {
    __image->__length = __start + __size;
    __builtin_memcpy(__image->__buffer + __start, __text, __size);
  } else
#endif
    __ada_image_put_each(__image, __text);
  __image->__follows = __ends_item;
}

/* TEXT starts an item. */
ADA__SUPPORT void __ada_image_item(__ada_image *__image, const char *__text, bool __ends_item) {
  if (__image->__follows)
    __ada_image_append(__image, ", ", false);
  __ada_image_append(__image, __text, __ends_item);
}

/* Divides the number with these halves by BASE, and returns the remainder. It goes byte by byte,
   since a wider division may need a library. */
ADA__SUPPORT unsigned __ada_image_divide(__UINT64_TYPE__ __halves[2], unsigned __base) {
  unsigned __rest = 0, __i, __j;
  for (__i = 0; __i < 2; __i++)
    for (__j = 0; __j < 8; __j++) {
      __rest = __rest << 8 | (unsigned)(__halves[__i] >> 56);
      __halves[__i] = __halves[__i] << 8 | __rest / __base;
      __rest %= __base;
    }
  return __rest;
}

/* HIGH and LOW are the halves of a magnitude, or of a negative number in two's complement. */
ADA__SUPPORT void __ada_image_number(__ada_image *__image, __UINT64_TYPE__ __high,
                                     __UINT64_TYPE__ __low, bool __is_negative, unsigned __base) {
  char __text[48], *__next = __text + sizeof __text;
  __UINT64_TYPE__ __halves[2];
  size_t __rest;
  __halves[0] = __is_negative ? ~__high + !__low : __high;
  __halves[1] = __is_negative ? ~__low + 1 : __low;
  *--__next = 0;
  if (__base == 16)
    *--__next = '#';
  while (__halves[0] || __halves[1] != (size_t)__halves[1])
    *--__next = "0123456789ABCDEF"[__ada_image_divide(__halves, __base)];
  __rest = (size_t)__halves[1];
  do
    *--__next = "0123456789ABCDEF"[__base == 16 ? __rest % 16 : __rest % 10];
  while ((__rest = __base == 16 ? __rest / 16 : __rest / 10) != 0);
  __ada_image_item(__image, "", true);
  __ada_image_put_each(__image, __is_negative ? "-" : __base == 16 ? "16#" : "");
  __ada_image_put_each(__image, __next);
}

ADA__SUPPORT void __ada_image_escape(__ada_image *__image, int __code, int __quote) {
  bool __is_printable = __code >= ' ' && __code <= '~';
  if (__builtin_expect(__is_printable, 1) && __builtin_expect(__code != __quote, 1) &&
      __builtin_expect(__code != '\\', 1)) {
    __ada_image_put(__image, __code);
    return;
  }
  __ada_image_put(__image, '\\');
  if (__is_printable || (__code >= '\a' && __code <= '\r')) {
    __ada_image_put(__image, __is_printable ? __code : "abtnvfr"[__code - '\a']);
    return;
  }
  __ada_image_put(__image, '0' + (__code >> 6));
  __ada_image_put(__image, '0' + (__code >> 3 & 7));
  __ada_image_put(__image, '0' + (__code & 7));
}

/* With the escapes of C. IS_PADDED leaves out the zeros at the end. */
ADA__SUPPORT void __ada_image_quoted(__ada_image *__image, const volatile unsigned char *__text,
                                     size_t __size, int __quote, bool __is_padded) {
  /* No store to the buffer can change this copy, so it stays in registers. */
  __ada_image __own;
  while (__is_padded && __size && !__text[__size - 1])
    __size--;
  __ada_image_item(__image, "", true);
  __own = *__image;
  __ada_image_put(&__own, __quote);
  for (; __size; __size--)
    __ada_image_escape(&__own, *__text++, __quote);
  __ada_image_put(&__own, __quote);
  __image->__length = __own.__length;
}

#if __STDC_HOSTED__

/* With the fewest digits, from six on, that give a value of SIZE bytes back. An Ada literal has a
   point, and it is no other character in any locale. */
ADA__SUPPORT void __ada_image_real(__ada_image *__image, long double __value, size_t __size) {
  char __text[64];
  const char *__next;
  bool __has_point = !__builtin_isfinite(__value);
  int __digits;
  for (__digits = 6; __digits <= 36; __digits++) {
    long double __parsed = __value;
    if (__builtin_snprintf(__text, sizeof __text, "%.*Lg", __digits, __value) < 0)
      __text[0] = 0;
    if (sscanf(__text, "%Lg", &__parsed) != 1)
      break;
    if (__size <= sizeof(double))
      __parsed =
          __size <= sizeof(float) ? (long double)(float)__parsed : (long double)(double)__parsed;
    if (!__builtin_islessgreater(__parsed, __value))
      break;
  }
  __ada_image_item(__image, "", true);
  for (__next = __text; *__next; __next++) {
    bool __is_point = (*__next < '0' || *__next > '9') && (*__next < 'a' || *__next > 'z') &&
                      *__next != '-' && *__next != '+';
    if (!__has_point && (__is_point || *__next == 'e'))
      __ada_image_append(__image, __is_point ? "." : ".0", true);
    __has_point = __has_point || __is_point || *__next == 'e';
    if (!__is_point)
      __ada_image_put(__image, *__next);
  }
  __ada_image_append(__image, __has_point ? "" : ".0", true);
}

#endif

/* This stands last, since the plugin takes it as the sign that all the above was parsed. */
ADA__SUPPORT int __ada_image_finish(__ada_image *__image) {
  if (__image->__size)
    __image
        ->__buffer[__image->__length < __image->__size ? __image->__length : __image->__size - 1] =
        0;
  return __image->__length <= (size_t)__INT_MAX__ ? (int)__image->__length : -1;
}

#endif
