/* Raising an exception (11): the program's handler, then GNAT's run time, then the end. */
#include "runtime/builtin/builtin.h"

/* ada_exception of <ada/exceptions.h>. */
typedef struct rt_exception {
  int status;
  const char *file __attribute__((__aligned__(sizeof(void *))));
  int line;
  const char *message __attribute__((__aligned__(sizeof(void *))));
} rt_exception;

extern __attribute__((__weak__)) void (*rt_handler)(const rt_exception *) __asm__("__ada_handler");

typedef void rt_gnat_raiser(const char *file, int line);
__attribute__((__weak__))
rt_gnat_raiser rt_gnat_restriction __asm__("__gnat_rcheck_PE_Unchecked_Union_Restriction");
__attribute__((__weak__))
rt_gnat_raiser rt_gnat_discriminant __asm__("__gnat_rcheck_CE_Discriminant_Check");
__attribute__((__weak__)) rt_gnat_raiser rt_gnat_range __asm__("__gnat_rcheck_CE_Range_Check");
__attribute__((__weak__)) rt_gnat_raiser rt_gnat_program __asm__("__gnat_rcheck_PE_Explicit_Raise");
__attribute__((__weak__)) rt_gnat_raiser rt_gnat_storage __asm__("__gnat_rcheck_SE_Explicit_Raise");

/* The values of ada_status. */
enum { RT_PROGRAM_ERROR = 1, RT_CONSTRAINT_ERROR = 2, RT_STORAGE_ERROR = 5 };

static const struct {
  rt_byte status;
  char message[40];
} rt_reasons[] = {
    [RT_UNCHECKED_UNION_RESTRICTION] = {RT_PROGRAM_ERROR, "unchecked union restriction"},
    [RT_DISCRIMINANT_CHECK] = {RT_CONSTRAINT_ERROR, "discriminant check failed"},
    [RT_RANGE_CHECK] = {RT_CONSTRAINT_ERROR, "range check failed"},
    [RT_DEAD_VARIANT] = {RT_PROGRAM_ERROR, "read of a dead variant"},
    [RT_UNKNOWN_VARIANT] = {RT_PROGRAM_ERROR, "the variant is unknown"},
    [RT_NO_STORAGE] = {RT_STORAGE_ERROR, "out of memory, or nested too deeply"},
    [RT_DEAD_WRITE] = {RT_PROGRAM_ERROR, "write to a dead variant"}};

void rt_call_handler(rt_u32 reason, const char *file, rt_u32 line, const char *message) {
  void (*handler)(const rt_exception *) = &rt_handler ? rt_handler : 0;
  rt_exception exception = {rt_reasons[reason].status, file, (int)line, message};
  if (handler)
    handler(&exception);
}

static rt_gnat_raiser *rt_gnat_raiser_of(rt_u32 reason) {
  return reason == RT_UNCHECKED_UNION_RESTRICTION ? rt_gnat_restriction
         : reason == RT_DISCRIMINANT_CHECK        ? rt_gnat_discriminant
         : reason == RT_RANGE_CHECK               ? rt_gnat_range
         : reason == RT_NO_STORAGE                ? rt_gnat_storage
                                                  : rt_gnat_program;
}

void rt_stop(rt_u32 reason, const char *file, rt_u32 line, const char *message) {
  if (!RT_IS_HOSTED)
    __builtin_trap();
  rt_gnat_raiser *raiser = rt_gnat_raiser_of(reason);
  if (raiser)
    raiser(file, (int)line);
  int status = rt_reasons[reason].status;
  char number[RT_NUMBER_BYTES];
  rt_text text;
  text.length = 0;
  rt_append(&text, "raised %_ERROR : %:% %\n",
            status == RT_PROGRAM_ERROR      ? "PROGRAM"
            : status == RT_CONSTRAINT_ERROR ? "CONSTRAINT"
                                            : "STORAGE",
            file, rt_digits(number, line, 10, 1), message ? message : rt_reasons[reason].message);
  rt_write_error(text.bytes, text.length);
  /* abort would lose what the program has printed. */
  rt_flush_standard_streams();
  __builtin_abort();
}

void rt_raise(rt_u32 reason, const char *file, rt_u32 line, const char *message) {
  rt_call_handler(reason, file, line, message ? message : rt_reasons[reason].message);
  rt_stop(reason, file, line, message);
}
