/* Strings in the arena. */
#ifndef ADA_CORE_BASE_TEXT_H
#define ADA_CORE_BASE_TEXT_H

#include "core/base/arena.h"

#include <stdarg.h>

#define ADA_PRINTF(format, first) __attribute__((__format__(__printf__, format, first)))

typedef struct ada_text {
  char *bytes;
  size_t length;
  size_t capacity;
} ada_text;

typedef ADA_VECTOR(const char *) ada_strings;

void ada_append(ada_text *text, const char *format, ...) ADA_PRINTF(2, 3);
const char *ada_string(const ada_text *text);
char *ada_format(const char *format, ...) ADA_PRINTF(1, 2);
char *ada_vformat(const char *format, va_list arguments) ADA_PRINTF(1, 0);
bool ada_same_string(const char *a, const char *b);
bool ada_is_identifier(const char *name);

enum { ADA_REPLACEMENT_CHARACTER = 0xfffd };

/* Takes one character of UTF-8 from *TEXT. A byte that starts none gives the replacement. */
uint32_t ada_next_character(const char **text);
size_t ada_width(const char *text);
const char *ada_padded(const char *text, size_t width);

/* TEXT with escapes for what could end a line, and for all but ASCII if IS_ASCII. */
const char *ada_printable(const char *text, bool is_ascii);

/* "a, b, c" for the separator ", ". */
const char *ada_join(ada_strings items, const char *separator);

/* "a, b and c" for the conjunction "and". */
const char *ada_enumerate(ada_strings items, const char *conjunction);

/* "; did you mean `x`?" if one of CANDIDATES is close to NAME, else "". */
const char *ada_suggestion(const char *name, ada_strings candidates);

#endif
