/* What becomes of a failure of `check` or the sanitizer. */
#include "runtime/builtin/builtin.h"

/* The identities of the sites that `recover` has reported; an open hash table. A freestanding
   program may have little memory. */
enum { RT_MANY_SITES = 8192, RT_FEW_SITES = 128 };
enum { RT_MOST_REPORTED = RT_IS_HOSTED ? RT_MANY_SITES : RT_FEW_SITES };
static volatile rt_size rt_few_reported[RT_FEW_SITES] = {0};
static volatile rt_size rt_process_reported[RT_IS_HOSTED ? RT_MANY_SITES : 1] = {0};

/* The slot that holds IDENTITY, or else a free one. Null if the table is full. */
static volatile rt_size *rt_slot_for(rt_size identity) {
  for (rt_size i = 0; i < RT_MOST_REPORTED; i++) {
    volatile rt_size *slot = (RT_IS_HOSTED ? rt_process_reported : rt_few_reported) +
                             (identity / 2 + i) % RT_MOST_REPORTED;
    rt_size held = *slot;
    if (!held || held == identity)
      return slot;
  }
  return 0;
}

int rt_was_reported(rt_u64 identity) {
  volatile rt_size *slot = rt_slot_for((rt_size)identity | 1);
  return slot && *slot == ((rt_size)identity | 1);
}

static void rt_print(const rt_report *report) {
  char number[RT_NUMBER_BYTES];
  rt_text text;
  text.length = 0;
  rt_append(&text, "%:%: %\n", report->file, rt_digits(number, report->line, 10, 1),
            report->message);
  rt_write_error(text.bytes, text.length);
}

static void rt_announce(const rt_report *report, const void *caller) {
  const rt_library *library = rt_find_library();
  int is_check = report->kind == RT_KIND_TAG;
  /* The code after a check without `recover` counts on the tag, so that failure cannot be ignored.
   */
  if (library && (report->recovers || !is_check) && library->ignores(report, caller))
    return;
  volatile rt_size *slot = report->recovers ? rt_slot_for((rt_size)report->identity | 1) : 0;
  if (slot)
    *slot = (rt_size)report->identity | 1;
  rt_call_handler(report->reason, report->file, report->line, report->message);
  if (library)
    library->print(report, caller);
  else if (RT_IS_HOSTED && (report->recovers || !is_check))
    rt_print(report);
  if (!report->recovers)
    rt_stop(report->reason, report->file, report->line, is_check ? report->message : 0);
}

void rt_fail(const rt_report *report, const void *caller) {
  int saved = RT_IS_HOSTED ? *rt_errno() : 0;
  rt_announce(report, caller);
  if (RT_IS_HOSTED)
    *rt_errno() = saved;
}
