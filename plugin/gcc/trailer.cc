#include "gcc/trailer.h"

#include "gcc/base/diagnostics.h"

extern "C" {
#include "core/base/options.h"
}

static decltype(cpp_callbacks::line_change) front_ends_callback;

/* "src/quick-sort.c" gives ADA_UNIT_quick_sort_c. */
static const char *unit_macro() {
  char *name = ada_format("ADA_UNIT_%s", lbasename(main_input_filename));
  for (char *c = name; *c; c++)
    *c = ISIDNUM(*c) ? *c : '_';
  return name;
}

/* The end of the unit is a token that starts a line. It becomes padding while a file is left. */
static void on_line(cpp_reader *reader, const cpp_token *token, int is_in_arguments) {
  static size_t next;
  if (front_ends_callback)
    front_ends_callback(reader, token, is_in_arguments);
  if (token->type != CPP_EOF || is_in_arguments || next == ada_options.annotation_files.count)
    return;
  cpp_token end = *token;
  if (!next)
    cpp_define_unused(reader, unit_macro());
  cpp_push_include(reader, ada_options.annotation_files.items[next++]);
  end.type = CPP_PADDING;
  end.flags = 0;
  end.val.source = nullptr;
  *const_cast<cpp_token *>(token) = end;
}

void install_trailer() {
  const cpp_options *options = cpp_get_options(parse_in);
  /* Preprocessed input has the text already, and a precompiled header is not the end of a unit. */
  if (!ada_options.annotation_files.count || options->preprocessed || pch_file ||
      options->lang == CLK_ASM)
    return;
  if (options->directives_only || options->traditional) {
    report_scope reports;
    ada_error(0, "option", "`annotations` does not work with `%s`",
              options->traditional ? "-traditional-cpp" : "-fdirectives-only");
    return;
  }
  front_ends_callback = cpp_get_callbacks(parse_in)->line_change;
  cpp_get_callbacks(parse_in)->line_change = on_line;
}
