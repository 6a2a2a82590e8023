#include "gcc/frontend/expansion.h"

ADA_WEAK(cpp_get_token);
ADA_WEAK(cpp_push_buffer);
ADA_WEAK(cpp_scan_nooutput);

/* A few lines of macros can expand to any length. */
enum { MOST_TOKENS = 256 };

static bool has_failed;

static bool note_failure(cpp_reader *, cpp_diagnostic_level, cpp_warning_reason, rich_location *,
                         const char *, va_list *) {
  has_failed = true;
  return false;
}

bool expand_quietly(tree name, auto_vec<cpp_token> &tokens) {
  /* The lexer reads some bytes past the end of a buffer. */
  const int slack = 64;
  cpp_callbacks *callbacks = cpp_get_callbacks(parse_in);
  const cpp_callbacks usual = *callbacks;
  callbacks->diagnostic = note_failure;
  callbacks->line_change = nullptr;
  has_failed = false;
  const char *line = ada_format("%s\n%*s", IDENTIFIER_POINTER(name), slack, "");
  cpp_push_buffer(parse_in, reinterpret_cast<const unsigned char *>(line), IDENTIFIER_LENGTH(name),
                  true);
  bool has_ended = false;
  for (int count = 0; !has_ended && count < MOST_TOKENS; count++) {
    const cpp_token *token = cpp_get_token(parse_in);
    if (token->type != CPP_PADDING)
      tokens.safe_push(*token);
    has_ended = token->type == CPP_EOF;
  }
  if (!has_ended)
    cpp_scan_nooutput(parse_in);
  *callbacks = usual;
  return has_ended && !has_failed;
}
