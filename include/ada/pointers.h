/* The allocator for what followed pointers designate. */
#ifndef ADA_POINTERS_H
#define ADA_POINTERS_H

#if defined(__GNUC__) && __INCLUDE_LEVEL__ && !defined(ADA__SHOW_WARNINGS)
#pragma GCC system_header
#endif

#include "streams.h"

#ifdef __cplusplus
extern "C" {
#endif

#ifdef __GNUC__

/* Weak, so that the linker keeps one for the process. */
struct __ada_allocator {
  void *(*__allocate)(size_t);
  void (*__release)(void *);
};
extern struct __ada_allocator __ada_allocator;
__attribute__((__weak__, __visibility__("default"))) struct __ada_allocator __ada_allocator;

/* ALLOCATE is never asked for no bytes, and returns null if it has none. RELEASE is never given
   null. Null for either stands for malloc or free. No other thread may be in an operation
   meanwhile. */
static __inline__ void ada_set_allocator(void *(*__allocate)(size_t), void (*__release)(void *)) {
  __ada_allocator.__allocate = __allocate;
  __ada_allocator.__release = __release;
}

#endif

#ifdef __cplusplus
}
#elif defined(ADA_HAVE_PLUGIN)
#include "pointer_support.h"
#endif

#endif
