/* Statuses, and the handler for the exceptions that operations and checks raise. */
#ifndef ADA_EXCEPTIONS_H
#define ADA_EXCEPTIONS_H

#if defined(__GNUC__) && __INCLUDE_LEVEL__ && !defined(ADA__SHOW_WARNINGS)
#pragma GCC system_header
#endif

#include "annotations.h"

#ifndef __cplusplus
#include <stdbool.h>
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* As wide as an int under -fshort-enums too, so that units built either way agree. */
typedef enum ada_status {
  ADA_OK,
  ADA_PROGRAM_ERROR,
  ADA_CONSTRAINT_ERROR,
  ADA_END_ERROR,
  ADA_DEVICE_ERROR,
  ADA_STORAGE_ERROR
}
#if defined(__GNUC__) && !defined(__clang__) && __SIZEOF_INT__ == 4
__attribute__((__mode__(__SI__)))
#endif
ada_status;

/* The plugin fills this in without the header, and counts on each member starting a word, under
   -fpack-struct and #pragma pack too. */
typedef struct ada_exception {
  ada_status status;
#if defined(__SIZEOF_POINTER__) && __SIZEOF_POINTER__ > __SIZEOF_INT__
  unsigned : 8 * (__SIZEOF_POINTER__ - __SIZEOF_INT__);
#endif
  const char *file;
  int line;
#if defined(__SIZEOF_POINTER__) && __SIZEOF_POINTER__ > __SIZEOF_INT__
  unsigned : 8 * (__SIZEOF_POINTER__ - __SIZEOF_INT__);
#endif
  const char *message; /* valid until the handler returns or jumps */
} ada_exception;

typedef void (*ada_handler)(const ada_exception *);

#ifdef __GNUC__

/* Weak, so that the linker keeps one for the process. */
extern ada_handler __ada_handler ADA__ATTRIBUTE(__ada_support__);
__attribute__((__weak__, __visibility__("default"))) ada_handler __ada_handler;

/* Returns the previous handler. A handler may longjmp; if it returns, the default action follows.
 */
static __inline__ ada_handler ada_set_handler(ada_handler handler) {
  return __atomic_exchange_n(&__ada_handler, handler, __ATOMIC_ACQ_REL);
}

#endif

#ifdef __cplusplus
}
#endif

#endif
