/* Runs of a macro's tokens, cut at brackets and separators. */
#ifndef ADA_GCC_BINDINGS_TOKENS_H
#define ADA_GCC_BINDINGS_TOKENS_H

#include "gcc/bindings/evaluate.h"

struct token_run {
  const cpp_token *first, *end;
  size_t length() const {
    return end - first;
  }
  bool starts_with(cpp_ttype type) const {
    return first < end && first->type == type;
  }
};

/* All before the CPP_EOF. */
token_run run_of(const vec<cpp_token> &tokens);

/* The bracket that closes the one at the start of RUN, or null. */
const cpp_token *closing_bracket(token_run run);

/* Whether RUN is one pair of such brackets and what they hold. */
bool is_enclosed(token_run run, cpp_ttype opening);
token_run inside(token_run enclosed);
token_run without_parentheses(token_run run);

/* Cuts RUN at each SEPARATOR outside brackets. An empty last piece is dropped. */
void split(token_run run, cpp_ttype separator, auto_vec<token_run> &pieces);

operand evaluate_run(file_scope &scope, token_run run);

/* The type in parentheses at the start of RUN, which then loses it; or null. */
tree take_cast(file_scope &scope, token_run &run);

#endif
