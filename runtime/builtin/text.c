/* Messages, without stdio. The library uses this file too. */
#include "runtime/builtin/builtin.h"

void rt_append(rt_text *text, const char *pattern, ...) {
  __builtin_va_list strings;
  __builtin_va_start(strings, pattern);
  const char *inserted = "";
  while (text->length < RT_TEXT_BYTES - 1 && (*inserted || *pattern)) {
    if (*inserted)
      text->bytes[text->length++] = *inserted++;
    else if (*pattern++ == '%')
      inserted = __builtin_va_arg(strings, const char *);
    else
      text->bytes[text->length++] = pattern[-1];
  }
  __builtin_va_end(strings);
  /* A line that is cut off still ends. */
  for (; *pattern; pattern++)
    if (*pattern == '\n')
      text->bytes[text->length - 1] = '\n';
  text->bytes[text->length] = 0;
}

char *rt_digits(char *buffer, rt_u64 number, unsigned base, unsigned width) {
  char *end = buffer + RT_NUMBER_BYTES - 1;
  char *first = end;
  for (*end = 0; number || first + width > end; number /= base)
    *--first = "0123456789abcdef"[number % base];
  return first;
}
