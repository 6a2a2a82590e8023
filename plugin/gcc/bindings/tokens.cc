#include "gcc/bindings/tokens.h"

token_run run_of(const vec<cpp_token> &tokens) {
  return {tokens.address(), tokens.address() + tokens.length() - 1};
}

static int nesting_of(const cpp_token &token) {
  switch (token.type) {
  case CPP_OPEN_PAREN:
  case CPP_OPEN_SQUARE:
  case CPP_OPEN_BRACE: return 1;
  case CPP_CLOSE_PAREN:
  case CPP_CLOSE_SQUARE:
  case CPP_CLOSE_BRACE: return -1;
  default: return 0;
  }
}

const cpp_token *closing_bracket(token_run run) {
  int depth = 0;
  for (const cpp_token *token = run.first; token < run.end; token++)
    if ((depth += nesting_of(*token)) <= 0)
      return token > run.first ? token : nullptr;
  return nullptr;
}

bool is_enclosed(token_run run, cpp_ttype opening) {
  return run.starts_with(opening) && closing_bracket(run) == run.end - 1;
}

token_run inside(token_run enclosed) {
  return {enclosed.first + 1, enclosed.end - 1};
}

token_run without_parentheses(token_run run) {
  while (is_enclosed(run, CPP_OPEN_PAREN))
    run = inside(run);
  return run;
}

void split(token_run run, cpp_ttype separator, auto_vec<token_run> &pieces) {
  int depth = 0;
  for (const cpp_token *token = run.first; token < run.end; token++) {
    depth += nesting_of(*token);
    if (!depth && token->type == separator) {
      pieces.safe_push({run.first, token});
      run.first = token + 1;
    }
  }
  if (run.length())
    pieces.safe_push(run);
}

static void copy_with_end(token_run run, auto_vec<cpp_token> &tokens) {
  for (const cpp_token *token = run.first; token < run.end; token++)
    tokens.safe_push(*token);
  cpp_token end = {};
  end.type = CPP_EOF;
  tokens.safe_push(end);
}

operand evaluate_run(file_scope &scope, token_run run) {
  auto_vec<cpp_token> tokens;
  copy_with_end(run, tokens);
  return evaluate_exactly(scope, tokens.address());
}

tree take_cast(file_scope &scope, token_run &run) {
  const cpp_token *closing = run.starts_with(CPP_OPEN_PAREN) ? closing_bracket(run) : nullptr;
  if (!closing)
    return NULL_TREE;
  auto_vec<cpp_token> tokens;
  copy_with_end({run.first + 1, closing}, tokens);
  tree type = evaluate_type(scope, tokens.address(), true);
  run.first = type ? closing + 1 : run.first;
  return type;
}
