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

/* TEXT goes on from what came before. */
ADA__SUPPORT void __ada_image_append(__ada_image *__image, const char *__text, bool __ends_item) {
  while (*__text)
    __ada_image_put(__image, *__text++);
  __image->__follows = __ends_item;
}

/* TEXT starts an item. */
ADA__SUPPORT void __ada_image_item(__ada_image *__image, const char *__text, bool __ends_item) {
  __ada_image_append(__image, __image->__follows ? ", " : "", false);
  __ada_image_append(__image, __text, __ends_item);
}

/* HIGH and LOW are the halves of a magnitude, or of a negative number in two's complement. */
ADA__SUPPORT void __ada_image_number(__ada_image *__image, __UINT64_TYPE__ __high,
                                     __UINT64_TYPE__ __low, bool __is_negative, unsigned __base) {
  char __digits[41];
  unsigned char __bytes[16];
  unsigned __at = sizeof __digits - 1, __rest, __left, __i;
  if (__is_negative) {
    __high = ~__high + !__low;
    __low = ~__low + 1;
  }
  for (__i = 0; __i < 16; __i++)
    __bytes[__i] = (unsigned char)((__i < 8 ? __high : __low) >> (56 - __i % 8 * 8));
  __digits[__at] = 0;
  do {
    for (__i = __rest = __left = 0; __i < 16; __i++) {
      __rest = __rest << 8 | __bytes[__i];
      __left |= __bytes[__i] = (unsigned char)(__rest / __base);
      __rest %= __base;
    }
    __digits[--__at] = "0123456789ABCDEF"[__rest];
  } while (__left && __at);
  __ada_image_item(__image, __is_negative ? "-" : __base == 16 ? "16#" : "", false);
  __ada_image_append(__image, __digits + __at, true);
  __ada_image_append(__image, __base == 16 ? "#" : "", true);
}

/* With the escapes of C. IS_PADDED leaves out the zeros at the end. */
ADA__SUPPORT void __ada_image_quoted(__ada_image *__image, const volatile unsigned char *__text,
                                     size_t __size, int __quote, bool __is_padded) {
  while (__is_padded && __size && !__text[__size - 1])
    __size--;
  __ada_image_item(__image, "", true);
  __ada_image_put(__image, __quote);
  for (; __size; __size--) {
    int __code = *__text++;
    bool __is_printable = __code >= ' ' && __code <= '~';
    if (!__is_printable || __code == __quote || __code == '\\')
      __ada_image_put(__image, '\\');
    if (__is_printable || (__code >= '\a' && __code <= '\r')) {
      __ada_image_put(__image, __is_printable ? __code : "abtnvfr"[__code - '\a']);
      continue;
    }
    __ada_image_put(__image, '0' + (__code >> 6));
    __ada_image_put(__image, '0' + (__code >> 3 & 7));
    __ada_image_put(__image, '0' + (__code & 7));
  }
  __ada_image_put(__image, __quote);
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
