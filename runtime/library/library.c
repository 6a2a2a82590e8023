#include "runtime/library/library.h"

#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <stdlib.h>
#include <unistd.h>

/* A program may define it. ADA_UNIONS_OPTIONS overrides what it returns. */
__attribute__((__weak__, __visibility__("default"))) const char *__ada_unions_default_options(void);

/* A child of fork starts with a clean record. */
static volatile pid_t reporter;

static void set_status(int status, void *unused) {
  (void)unused;
  if (status % 256 == 0 && reporter == getpid())
    exit((int)rt_options.exitcode); /* glibc goes on with the remaining handlers */
}

/* Only glibc tells a handler the status. */
static bool watch_status(void) {
#ifdef __GLIBC__
  return on_exit(set_status, NULL) == 0;
#else
  return (void)set_status, false;
#endif
}

static int ignores(const rt_report *report, const void *caller) {
  return rt_options.ignore >> report->kind & 1 || rt_is_suppressed(report, caller);
}

typedef struct trace {
  rt_log log;
  unsigned depth;
} trace;

static bool print_frame(const rt_frame *frame, void *data) {
  trace *it = data;
  rt_text module = {0};
  rt_size offset;
  RT_LOG(&it->log, "    #% 0x%", RT_DIGITS(it->depth++, 10), RT_DIGITS(frame->address, 16));
  if (frame->function)
    RT_LOG(&it->log, " in %", frame->function);
  if (frame->file)
    RT_LOG(&it->log, " %:%", frame->file, RT_DIGITS((rt_u64)frame->line, 10));
  else if (rt_find_module(frame->address, &module, &offset))
    RT_LOG(&it->log, " (%+0x%)", module.bytes, RT_DIGITS(offset, 16));
  RT_LOG(&it->log, "\n");
  return false;
}

static void print(const rt_report *report, const void *caller) {
  trace it;
  it.depth = 0;
  reporter = getpid();
  rt_open_log(&it.log);
  RT_LOG(&it.log, "%:%: %\n", report->file, RT_DIGITS(report->line, 10), report->message);
  RT_LOG(&it.log, "    kind=% union=% written=% read=% column=%\n", rt_kind_names[report->kind],
         report->type, report->written, report->read, RT_DIGITS(report->column, 10));
  if (rt_options.print_stacktrace)
    rt_walk_stack(caller, print_frame, &it);
  rt_close_log(&it.log);
}

static void start(void) {
  int saved = errno;
  if (__ada_unions_default_options)
    rt_read_options(__ada_unions_default_options());
  rt_read_options(secure_getenv("ADA_UNIONS_OPTIONS"));
  if (rt_options.help)
    rt_print_help();
  if (*rt_options.suppressions)
    rt_read_suppressions(rt_options.suppressions);
  if (rt_options.exitcode && !watch_status())
    RT_WARN("'exitcode' has no effect with this C library");
  int mark = *rt_options.start_mark
                 ? open(rt_options.start_mark, O_RDONLY | O_CREAT | O_CLOEXEC, 0666)
                 : -1;
  if (mark >= 0)
    close(mark);
  rt_prepare_stack_traces();
  errno = saved;
}

__attribute__((__visibility__("default"))) const rt_library *__ada_runtime_1(void);

const rt_library *__ada_runtime_1(void) {
  static const rt_library library = {rt_enlarge, rt_clear, ignores, print};
  static pthread_once_t once = PTHREAD_ONCE_INIT;
  pthread_once(&once, start);
  return &library;
}

/* A program with only `check` would not ask before its first failure, when it may have left its
   directory and its environment. */
__attribute__((__constructor__(101))) static void start_early(void) {
  __ada_runtime_1();
}
