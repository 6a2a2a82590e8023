/* Assertions for run tests. */
#ifndef CHECK_H
#define CHECK_H

#include <ada/unchecked_union.h>

#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define CHECK(...) ((__VA_ARGS__) ? (void)0 : check_failed(__FILE__, __LINE__, #__VA_ARGS__))

static inline void check_failed(const char *file, int line, const char *text) {
  printf("%s:%d: failed: %s\n", file, line, text);
  exit(1);
}

static jmp_buf check_landing;
static ada_exception raised;
static char raised_message[512];

static inline void check_handler(const ada_exception *exception) {
  raised = *exception;
  snprintf(raised_message, sizeof raised_message, "%s", exception->message);
  longjmp(check_landing, 1);
}

#define RAISES(expected, ...)                                   \
  do {                                                          \
    ada_set_handler(check_handler);                             \
    if (!setjmp(check_landing)) {                               \
      (void)(__VA_ARGS__);                                      \
      check_failed(__FILE__, __LINE__, "raises " #__VA_ARGS__); \
    }                                                           \
    ada_set_handler(NULL);                                      \
    CHECK(raised.status == (expected));                         \
  } while (0)

/* Whether the SIZE bytes at BYTES are those that HEX spells, with any spaces. */
static inline bool has_bytes(const void *bytes, size_t size, const char *hex) {
  size_t count = 0;
  for (; *hex; hex++) {
    if (*hex == ' ')
      continue;
    char digits[3] = {hex[0], hex[1], 0};
    hex++;
    if (count == size || ((const unsigned char *)bytes)[count++] != strtoul(digits, NULL, 16))
      return false;
  }
  return count == size;
}

#endif
