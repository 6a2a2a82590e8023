#include "gcc/runtime/source.h"

/* The name and the text of each file, and then null. runtime/Makefile.inc makes it. */
extern "C" const char *const ada_runtime_text[];

static bool is_needed(const char *file, runtime_parts parts) {
  auto is = [file](const char *name) { return strcmp(lbasename(file), name) == 0; };
  if (is("check.c"))
    return parts.checks;
  if (is("report.c"))
    return parts.checks || parts.sanitizer;
  if (is("transit.c"))
    return parts.sanitizer && flag_hosted;
  return parts.sanitizer || !(is("table.c") || is("ranges.c") || is("judge.c") || is("explain.c"));
}

static void append(auto_vec<char> &text, const char *bytes, size_t length) {
  unsigned end = text.length();
  text.safe_grow(end + static_cast<unsigned>(length));
  memcpy(text.address() + end, bytes, length);
}

static void append(auto_vec<char> &text, const char *string) {
  append(text, string, strlen(string));
}

static void append_word(auto_vec<char> &text, const char *word, size_t length,
                        auto_vec<tree> &names) {
  static const char hosted[] = "__STDC_HOSTED__";
  if (length == strlen(hosted) && strncmp(word, hosted, length) == 0)
    return append(text, flag_hosted ? "1" : "0");
  if (strncmp(word, "rt_", strlen("rt_")) == 0 || strncmp(word, "RT_", strlen("RT_")) == 0)
    append(text, "__ada_");
  else if (hashnode known = ht_lookup(ident_hash, reinterpret_cast<const unsigned char *>(word),
                                      length, HT_NO_INSERT))
    names.safe_push(HT_IDENT_TO_GCC_IDENT(known));
  append(text, word, length);
}

static void append_file(auto_vec<char> &text, const char *name, const char *rest,
                        auto_vec<tree> &names) {
  append(text, ada_format("# 1 \"%s\" 3\n", name));
  while (*rest) {
    size_t length = 1;
    if (rest[0] == '/' && rest[1] == '*') {
      length = static_cast<size_t>(strstr(rest, "*/") - rest);
    } else if (ISIDNUM(*rest)) {
      while (ISIDNUM(rest[length]))
        length++;
    } else {
      while (rest[length] && rest[length] != '/' && !ISIDNUM(rest[length]))
        length++;
    }
    if (ISIDST(*rest))
      append_word(text, rest, length, names);
    else
      append(text, rest, length);
    rest += length;
  }
}

void write_runtime_source(runtime_parts parts, auto_vec<char> &text, auto_vec<tree> &names) {
  append(text, "#pragma GCC visibility push(default)\n");
  if (BYTES_BIG_ENDIAN == WORDS_BIG_ENDIAN)
    append(text, "#pragma scalar_storage_order default\n");
  if (current_optimize_pragma || current_target_pragma)
    append(text, "#pragma GCC reset_options\n");
  for (const char *const *file = ada_runtime_text; *file; file += 2)
    if (is_needed(file[0], parts))
      append_file(text, file[0], file[1], names);
  append(text, "#pragma GCC visibility pop\n");
}
