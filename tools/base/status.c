#include "base/status.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static bool has_progress;

const char *displayed(const char *text) {
  char *plain = ada_format("%s", ada_printable(text, false));
  for (char *quote = plain; (quote = strchr(quote, '`'));)
    *quote = '\'';
  return plain;
}

const char *counted(size_t count, const char *one, const char *many) {
  return ada_format("%zu %s", count, count == 1 ? one : many);
}

void show_progress(const char *what, size_t done, size_t total) {
  if (has_progress)
    fputs("\r\033[K", stderr);
  has_progress = what && isatty(STDERR_FILENO);
  if (has_progress)
    fprintf(stderr, "ada-unions: %s %zu of %zu", what, done, total);
}

static void say(const char *message) {
  show_progress(NULL, 0, 0);
  fprintf(stderr, "ada-unions: %s\n", displayed(message));
}

void tell(const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  say(ada_vformat(format, arguments));
  va_end(arguments);
}

void give_up(const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  say(ada_vformat(format, arguments));
  va_end(arguments);
  exit(STATUS_TROUBLE);
}
