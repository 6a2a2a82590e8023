/* What the functions of the C library read, write and return. functions.def is the table. */
#ifndef ADA_CORE_LIBRARY_LIBRARY_H
#define ADA_CORE_LIBRARY_LIBRARY_H

#include "core/base/arena.h"

typedef enum ada_argument_use {
  ADA_USE_ANY,    /* only its type can tell */
  ADA_USE_VALUE,  /* it is no pointer, or its target is left alone */
  ADA_USE_HANDLE, /* it points to something of the library's, such as a FILE */
  ADA_USE_SIZE,   /* the bytes of the blocks; two of them are multiplied */
  ADA_USE_CHECK,  /* only the fortified form has it */
  ADA_USE_FORMAT, /* as printf's, for the arguments that follow */
  ADA_USE_READS_BLOCK,
  ADA_USE_READS_STRING,
  ADA_USE_WRITES_BLOCK,
  ADA_USE_WRITES_STRING,
  ADA_USE_EXTENDS_STRING, /* reads it, then writes it */
  ADA_USE_WRITES_COUNT    /* `%n` */
} ada_argument_use;

typedef ADA_VECTOR(ada_argument_use) ada_argument_uses;

typedef enum ada_library_kind {
  ADA_LIBRARY_PLAIN, /* it touches only what its arguments say, as do the next four */
  ADA_LIBRARY_COPIES,
  ADA_LIBRARY_FILLS, /* with its VALUE, or else with zeros */
  ADA_LIBRARY_COMPARES,
  ADA_LIBRARY_ALLOCATES,  /* it returns a block that holds nothing yet */
  ADA_LIBRARY_OPAQUE,     /* it may touch anything else too, as may the next two */
  ADA_LIBRARY_RECEIVES,   /* it returns how many bytes it wrote */
  ADA_LIBRARY_REALLOCATES /* it returns where the block has moved */
} ada_library_kind;

typedef struct ada_library_function {
  ada_library_kind kind;
  ada_argument_uses uses;
} ada_library_function;

/* Null if NAME is no form of a function in the table. */
const ada_library_function *ada_find_library_function(const char *name);

bool ada_touches_only_arguments(const ada_library_function *function);

/* The uses of the arguments that a format of printf takes, as far as it can be read. */
ada_argument_uses ada_uses_of_format(const char *format);

#endif
