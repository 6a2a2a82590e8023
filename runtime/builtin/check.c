/* Describes a failed `check`, from its unit's block. */
#include "runtime/builtin/builtin.h"

typedef rt_u32 rt_field __attribute__((__aligned__(1), __may_alias__));

static rt_u64 rt_number_at(const char *bytes, rt_u32 width) {
  rt_u64 number = 0;
  while (width--)
    number = number << 8 | (rt_byte)*bytes++;
  return number;
}

static const char *rt_name_in(const char *row, rt_u32 width, rt_u64 value) {
  for (; *row; row += (rt_byte)*row)
    if (value - rt_number_at(row + 1, width) <= rt_number_at(row + 1 + width, width))
      return row + 1 + width + width;
  return row + 1;
}

static const char *rt_last_member_of(const char *path) {
  const char *last = path;
  for (; *path; path++)
    last = *path == '.' ? path + 1 : last;
  return last;
}

static rt_u64 rt_with_text(rt_u64 hash, const char *text) {
  while (*text)
    hash = (hash + (rt_byte)*text++) * RT_MULTIPLIER;
  return hash ^ hash >> 32;
}

/* HIGH is zero unless the value needs more than 64 bits, and no row is for such a value. */
static void rt_describe_check(rt_text *text, const char *block, const rt_field *check, rt_u64 value,
                              rt_u64 high, const char *live) {
  const rt_field *tag = (const rt_field *)(block + check[RT_CHECK_TAG]);
  rt_u32 flags = tag[RT_TAG_FLAGS];
  const char *literal = rt_name_in(block + tag[RT_TAG_LITERALS], (rt_byte)flags, value);
  int is_negative = flags & RT_TAG_IS_SIGNED && value >> 63;
  char digits[RT_NUMBER_BYTES];
  char high_digits[RT_NUMBER_BYTES];
  rt_append(
      text,
      flags & RT_TAG_IS_READ
          ? "discriminant check failed: '%' is read, but '%' is "
          : "discriminant check failed: the value breaks the constraint of '%', since '%' is ",
      block + check[RT_CHECK_SUBJECT], block + tag[RT_TAG_NAME]);
  if (high) {
    rt_append(text, "0x%%", rt_digits(high_digits, high, 16, 1), rt_digits(digits, value, 16, 16));
    return;
  }
  rt_append(text, *literal ? "%% (%)" : "%%", is_negative ? "-" : "",
            rt_digits(digits, is_negative ? -value : value, 10, 1), literal);
  if (flags & RT_TAG_IS_READ)
    rt_append(text, *live ? " and '%' is live" : " and no member is live", live);
}

void rt_check_failed(rt_u64 number, rt_u64 value, rt_u64 high, const char *block) {
  const rt_field *check = (const rt_field *)(block + (number >> (RT_LINE_BITS + RT_COLUMN_BITS)));
  const rt_field *tag = (const rt_field *)(block + check[RT_CHECK_TAG]);
  rt_report report;
  report.file = block + check[RT_CHECK_FILE];
  report.line = check[RT_CHECK_FIRST_LINE] + (rt_u32)number % (1U << RT_LINE_BITS);
  report.column = (rt_u32)(number >> RT_LINE_BITS) % (1U << RT_COLUMN_BITS);
  report.recovers = (tag[RT_TAG_FLAGS] & RT_TAG_RECOVERS) != 0;
  /* Without a C library, the handler gets only the member. */
  report.message = block + check[RT_CHECK_SUBJECT];
  /* By its text, so that a header's function counts once in a process. */
  report.identity =
      rt_with_text(rt_with_text((rt_u64)report.line << 8, report.file), report.message);
  if (report.recovers && rt_was_reported(report.identity))
    return;
  report.reason = RT_DISCRIMINANT_CHECK;
  report.kind = RT_KIND_TAG;
  report.function = report.record = "";
  report.type = block + tag[RT_TAG_TYPE];
  const char *live =
      high ? "" : rt_name_in(block + tag[RT_TAG_VARIANTS], (rt_byte)tag[RT_TAG_FLAGS], value);
  report.read = rt_last_member_of(block + check[RT_CHECK_MEMBER]);
  report.written = rt_last_member_of(live);
  rt_text text;
  text.length = 0;
  if (RT_IS_HOSTED) {
    rt_describe_check(&text, block, check, value, high, live);
    report.message = text.bytes;
  }
  rt_fail(&report, __builtin_return_address(0));
}
