/* Assertions about the sanitizer's reports. A read that should draw none aborts if it does. */
#ifndef REPORTS_H
#define REPORTS_H

#include "check.h"

#ifdef __clang__
#define APART
#else
#define APART __attribute__((noipa))
#endif

/* An object that crosses a page can lose a report. */
#define IN_ONE_PAGE __attribute__((aligned(1024)))

static volatile double sink;
#define USE(...) (sink = (double)(__VA_ARGS__))

#define REPORTS(value, read, written)                                                        \
  do {                                                                                       \
    RAISES(ADA_PROGRAM_ERROR, USE(value));                                                   \
    CHECK(raised.line == __LINE__ &&                                                         \
          strstr(raised_message, "'" read "' is read, but '" written "' was written last")); \
  } while (0)

#endif
