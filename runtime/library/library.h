/* The optional library. It starts when the first instrumented module asks for it. After that
   nothing here allocates or takes a lock of stdio, since a report may come from a signal handler.
 */
#ifndef ADA_RUNTIME_LIBRARY_LIBRARY_H
#define ADA_RUNTIME_LIBRARY_LIBRARY_H

#include "runtime/builtin/builtin.h"

#include <limits.h>
#include <stdbool.h>
#include <stddef.h>

/* options.c */
typedef struct rt_option_values {
  char log_path[PATH_MAX], suppressions[PATH_MAX], start_mark[PATH_MAX];
  unsigned exitcode, print_stacktrace, help, table_mb;
  unsigned ignore; /* a bit for each kind */
} rt_option_values;

extern rt_option_values rt_options;
extern const char *const rt_kind_names[RT_KINDS];

void rt_read_options(const char *text);
void rt_print_help(void);

/* log.c. What one log holds goes out in one piece, so that threads do not mix their lines. */
typedef struct rt_log {
  int descriptor;
  bool is_file;
  size_t length;
  char bytes[4 * RT_TEXT_BYTES];
} rt_log;

void rt_open_log(rt_log *log);
void rt_add_to_log(rt_log *log, const rt_text *text);
void rt_close_log(rt_log *log);
void rt_log_warning(const rt_text *text);

/* These take what rt_append takes. */
#define RT_WITH_TEXT(action, ...)   \
  do {                              \
    rt_text text_;                  \
    text_.length = 0;               \
    rt_append(&text_, __VA_ARGS__); \
    action;                         \
  } while (0)
#define RT_LOG(log, ...) RT_WITH_TEXT(rt_add_to_log(log, &text_), __VA_ARGS__)
#define RT_WARN(...) RT_WITH_TEXT(rt_log_warning(&text_), __VA_ARGS__)

/* The digits last until the end of the block. */
#define RT_DIGITS(number, base) rt_digits((char[RT_NUMBER_BYTES]){0}, number, base, 1)

/* modules.c. Returns false if ADDRESS lies in no file. */
bool rt_find_module(rt_size address, rt_text *path, rt_size *offset);

/* stack.c */
typedef struct rt_frame {
  rt_size address;
  const char *function, *file; /* null if they are not known */
  int line;
} rt_frame;

void rt_prepare_stack_traces(void);

/* Visits the program's frames from CALLER outward. Returns true as soon as VISIT does. */
bool rt_walk_stack(const void *caller, bool (*visit)(const rt_frame *, void *), void *data);

/* suppressions.c */
void rt_read_suppressions(const char *path);
bool rt_is_suppressed(const rt_report *report, const void *caller);

/* reserve.c */
void rt_enlarge(rt_table *table);
void rt_clear(void);

#endif
