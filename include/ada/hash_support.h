/* What the code generated for ada_hash calls. None of it is public. */
#ifndef ADA_HASH_SUPPORT_H
#define ADA_HASH_SUPPORT_H

#include "annotations.h"

/* The two halves of the full product, combined. */
ADA__SUPPORT __attribute__((__const__)) __UINT64_TYPE__ __ada_hash_fold(__UINT64_TYPE__ __a,
                                                                        __UINT64_TYPE__ __b) {
#ifdef __SIZEOF_INT128__
  __uint128_t __product = (__uint128_t)__a * __b;
  return (__UINT64_TYPE__)__product ^ (__UINT64_TYPE__)(__product >> 64);
#else
  __UINT64_TYPE__ __half = 0xffffffffU;
  __UINT64_TYPE__ __first = (__a >> 32) * (__b & __half) + ((__a & __half) * (__b & __half) >> 32);
  __UINT64_TYPE__ __second = (__a & __half) * (__b >> 32) + (__first & __half);
  return __a * __b ^ ((__a >> 32) * (__b >> 32) + (__first >> 32) + (__second >> 32));
#endif
}

#endif
