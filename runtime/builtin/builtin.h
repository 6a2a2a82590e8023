/* The built-in run time. The plugin carries the text of this folder, and has GCC parse what a unit
   needs of it after the unit's own text; see gcc/runtime/injection.cc. So it can use no header of
   the system and no macro, and each name at file scope starts with rt_ or RT_. The linker keeps one
   copy of each definition in a module, and of those that start with rt_process_ in a process. A
   variable needs an initializer, or GCC would define it too late for that.

   Only the functions that are marked hot are optimized.

   A report must work in a signal handler and after fork: it takes no lock and allocates nothing. */
#ifndef ADA_RUNTIME_BUILTIN_BUILTIN_H
#define ADA_RUNTIME_BUILTIN_BUILTIN_H

#include "runtime/abi.h"

enum { RT_IS_HOSTED = __STDC_HOSTED__ };

/* system.c */
const rt_library *rt_find_library(void);
int *rt_errno(void) __asm__("__errno_location");
void rt_write_error(const char *text, rt_size length);
void rt_flush_standard_streams(void);
int rt_is_mapped(const void *address);

/* text.c. What does not fit is cut off. A freestanding program may have little stack, and prints
   nothing. */
enum { RT_TEXT_BYTES = RT_IS_HOSTED ? 1024 : 192 };

typedef struct rt_text {
  rt_size length;
  char bytes[RT_TEXT_BYTES];
} rt_text;

/* Each % in PATTERN stands for the next of the strings that follow. */
void rt_append(rt_text *text, const char *pattern, ...);

enum { RT_NUMBER_BYTES = 24 };

/* Returns a string of at least WIDTH digits that ends with BUFFER. */
char *rt_digits(char *buffer, rt_u64 number, unsigned base, unsigned width);

/* raise.c */
void rt_call_handler(rt_u32 reason, const char *file, rt_u32 line, const char *message);

/* With a null MESSAGE, these two take the reason's own. */
__attribute__((__noreturn__)) void rt_stop(rt_u32 reason, const char *file, rt_u32 line,
                                           const char *message);
__attribute__((__noreturn__)) void rt_raise(rt_u32 reason, const char *file, rt_u32 line,
                                            const char *message);

/* report.c */
int rt_was_reported(rt_u64 identity);

/* CALLER is where the run time returns to. A stack trace starts there. */
void rt_fail(const rt_report *report, const void *caller);

/* check.c */
void rt_check_failed(rt_u64 number, rt_u64 value, rt_u64 high, const char *block);

/* table.c */
extern rt_table rt_module_table;
extern rt_size rt_process_unloads;

int rt_has_large_table(void);
rt_u64 rt_owner_of(rt_u32 plane, rt_size address);
rt_entry *rt_entry_of(rt_u32 plane, rt_u64 owner);
rt_u64 rt_digest_of(rt_u64 fingerprint, rt_u64 word);
const rt_site *rt_site_in(rt_u64 word);
rt_u64 rt_sealed_by(rt_u64 word);
rt_u64 rt_fingerprint_of(const rt_byte *bytes, rt_u64 sealed);
void rt_remember_element(const rt_byte *start, rt_size end, rt_u64 word);
void rt_clear_all(void);
void rt_start(void);
void rt_unload(void);

/* ranges.c */
void rt_forget_range(rt_size start, rt_size size);
void rt_follow_range(rt_size to, rt_size from, rt_size size);

/* explain.c. LEVEL and WRITE_LEVEL are the selections where the two sites part. */
void rt_report_read(const rt_site *read, unsigned level, const rt_site *write, unsigned write_level,
                    const void *caller);
void rt_report_dead_write(const rt_site *write, const rt_site *read, const void *caller);

/* judge.c. POSITION counts bits from the start of the granule to the read. */
void rt_judge(const rt_site *read, const rt_byte *start, rt_size position);
void rt_judge_local(const rt_site *read, rt_size position, rt_u64 word, rt_u64 digest,
                    rt_u64 first);
void rt_judge_large_local(const rt_site *read, rt_size position, rt_u64 word, rt_u64 digest,
                          rt_u64 first, rt_u64 second, rt_u64 third, rt_u64 fourth);
void rt_judge_tag(const rt_site *read, rt_u64 word, rt_u64 digest, rt_u64 value);

#endif
