/* Makes a report of two sites that disagree. */
#include "runtime/builtin/builtin.h"

enum { RT_MOST_NAMES = RT_NAME_OF_UNION + 2 * RT_MOST_SELECTIONS };

typedef struct rt_names {
  const char *of[RT_MOST_NAMES];
  char bytes[RT_TEXT_BYTES / 2];
} rt_names;

static void rt_split_names(rt_names *names, const rt_site *site) {
  const char *from = site->names;
  char *to = names->bytes;
  for (int i = 0; i < RT_MOST_NAMES; i++) {
    names->of[i] = to;
    for (; *from && *from != '\t'; from++)
      if (to < names->bytes + sizeof names->bytes - RT_MOST_NAMES + i)
        *to++ = *from;
    *to++ = 0;
    from += *from != 0;
  }
}

/* REPORT has its reason, its kind and its cause. It stands at SITE, and PATTERN takes both paths
   and the place of OTHER. */
static void rt_explain(rt_report *report, rt_text *text, const char *pattern, const rt_site *site,
                       const rt_names *names, const rt_site *other, const rt_names *other_names,
                       const void *caller) {
  report->identity = site->identity;
  report->recovers = (site->flags & RT_RECOVERS) != 0;
  report->file = site->file;
  report->line = site->line;
  report->column = site->column;
  report->function = names->of[RT_NAME_OF_FUNCTION];
  report->record = names->of[RT_NAME_OF_RECORD];
  /* Without a C library, the handler gets only the member. */
  report->message = names->of[RT_NAME_OF_PATH];
  char number[RT_NUMBER_BYTES];
  text->length = 0;
  if (RT_IS_HOSTED) {
    rt_append(text, pattern, names->of[RT_NAME_OF_PATH], other_names->of[RT_NAME_OF_PATH],
              other->file, rt_digits(number, other->line, 10, 1));
    report->message = text->bytes;
  }
  rt_fail(report, caller);
}

static rt_u32 rt_kind_of(const rt_site *read, const rt_site *write) {
  rt_u32 either = read->flags | write->flags;
  rt_u32 both = read->flags & write->flags;
  if (read->flags & RT_IS_PART)
    return RT_KIND_VARIANT;
  if (read->type == write->type && read->bits == write->bits && !(either & RT_IS_FIELD))
    return RT_KIND_ALIAS;
  if (both & RT_IS_FUNCTION_POINTER)
    return RT_KIND_FUNCTION_POINTER;
  return read->flags & RT_IS_IN_BARE_LOCAL ? RT_KIND_PUN : RT_KIND_MEMBER;
}

void rt_report_read(const rt_site *read, unsigned level, const rt_site *write, unsigned write_level,
                    const void *caller) {
  rt_names of_read;
  rt_names of_write;
  rt_split_names(&of_read, read);
  rt_split_names(&of_write, write);
  rt_text text;
  rt_report report;
  report.reason = RT_DEAD_VARIANT;
  report.kind = rt_kind_of(read, write);
  report.type = of_read.of[RT_NAME_OF_UNION + 2 * level];
  report.read = of_read.of[RT_NAME_OF_UNION + 2 * level + 1];
  report.written = of_write.of[RT_NAME_OF_UNION + 2 * write_level + 1];
  rt_explain(&report, &text, "'%' is read, but '%' was written last, at %:%", read, &of_read, write,
             &of_write, caller);
}

void rt_report_dead_write(const rt_site *write, const rt_site *read, const void *caller) {
  rt_names of_read;
  rt_names of_write;
  rt_split_names(&of_read, read);
  rt_split_names(&of_write, write);
  rt_text text;
  rt_report report;
  report.reason = RT_DEAD_WRITE;
  report.kind = RT_KIND_VARIANT;
  report.type = of_write.of[RT_NAME_OF_UNION];
  report.written = of_write.of[RT_NAME_OF_UNION + 1];
  report.read = "";
  rt_explain(&report, &text,
             "'%' is written, but '%' does not select it, and is read unchanged at %:%", write,
             &of_write, read, &of_read, caller);
}
