#include "gcc/frontend/trailer.h"

#include "gcc/base/diagnostics.h"
#include "gcc/frontend/complete.h"

extern "C" {
#include "core/base/options.h"
#include "core/base/suppressions.h"
}

/* It is in libcpp's mkdeps.h, which plugins are not given. */
extern void deps_add_dep(class mkdeps *, const char *) __attribute__((weak));
ADA_WEAK(cpp_get_deps);

static decltype(cpp_callbacks::line_change) front_ends_callback;
static ADA_VECTOR(location_t) lines_read;

/* "src/quick-sort.c" gives ADA_UNIT_quick_sort_c. */
static const char *unit_macro() {
  char *name = ada_format("ADA_UNIT_%s", lbasename(main_input_filename));
  for (char *c = name; *c; c++)
    *c = ISIDNUM(*c) ? *c : '_';
  return name;
}

/* A cache such as ccache learns a unit's files from the line markers of -E, and then compares that
   text. So a marker names each suppression file, and one more has a checksum of them all. */
static void mark_suppressions(cpp_reader *reader) {
  ADA_EACH (i, ada_options.suppression_files)
    cpp_change_file(reader, i ? LC_RENAME : LC_ENTER, ada_options.suppression_files.items[i]);
  cpp_change_file(reader, LC_RENAME,
                  ada_format("<suppressions %016" PRIx64 ">", ada_checksum_of_suppressions()));
  cpp_change_file(reader, LC_LEAVE, nullptr);
}

static void define_macros(cpp_reader *reader) {
  if (!is_cxx() && !flag_preprocess_only)
    list_complete_types();
  ada_strings macros = complete_type_macros();
  for (size_t i = 0; ada_options.list_types && i < macros.count; i++)
    puts(macros.items[i]);
  ADA_PUSH(macros, unit_macro());
  for (size_t i = 0; ada_options.annotation_files.count && i < macros.count; i++)
    cpp_define_unused(reader, macros.items[i]);
}

/* The end of the unit is a token that starts a line. It becomes padding while a file is left. With
   no output, as under -M, each -include ends in such a token too, but leaves a buffer. */
static void on_line(cpp_reader *reader, const cpp_token *token, int is_in_arguments) {
  static size_t next;
  static bool has_ended;
  if (front_ends_callback)
    front_ends_callback(reader, token, is_in_arguments);
  if (next && token->type != CPP_EOF && ada_options.record_file)
    ADA_PUSH(lines_read, token->src_loc);
  if (token->type != CPP_EOF || is_in_arguments || cpp_get_buffer(reader))
    return;
  if (!has_ended)
    define_macros(reader);
  has_ended = true;
  if (next == ada_options.annotation_files.count) {
    if (flag_preprocess_only && ada_options.suppression_files.count)
      mark_suppressions(reader);
    return;
  }
  cpp_token end = *token;
  cpp_push_include(reader, ada_options.annotation_files.items[next++]);
  end.type = CPP_PADDING;
  end.flags = 0;
  end.val.source = nullptr;
  *const_cast<cpp_token *>(token) = end;
}

void list_annotation_lines(auto_vec<location_t> &lines) {
  ADA_EACH (i, lines_read)
    lines.safe_push(lines_read.items[i]);
}

void install_trailer() {
  const cpp_options *options = cpp_get_options(parse_in);
  ADA_EACH (i, ada_options.suppression_files)
    if (mkdeps *dependencies = options->preprocessed ? nullptr : cpp_get_deps(parse_in))
      deps_add_dep(dependencies, ada_options.suppression_files.items[i]);
  /* Preprocessed input has the text already, and a precompiled header is not the end of a unit. */
  if (!(ada_options.annotation_files.count || ada_options.suppression_files.count ||
        ada_options.record_file || ada_options.list_types) ||
      options->preprocessed || pch_file || options->lang == CLK_ASM)
    return;
  if (ada_options.annotation_files.count && (options->directives_only || options->traditional)) {
    report_scope reports;
    ada_error(0, "option", "`annotations` does not work with `%s`",
              options->traditional ? "-traditional-cpp" : "-fdirectives-only");
    return;
  }
  front_ends_callback = cpp_get_callbacks(parse_in)->line_change;
  cpp_get_callbacks(parse_in)->line_change = on_line;
}
