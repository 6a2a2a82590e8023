#include "gcc/bindings/expansion.h"

ADA_WEAK(cpp_forall_identifiers);
ADA_WEAK(cpp_get_token);
ADA_WEAK(cpp_push_buffer);
ADA_WEAK(cpp_scan_nooutput);

/* A few lines of macros can expand to any length. */
enum { MOST_TOKENS = 4096 };

static const char placeholder_prefix[] = "ada_argument_";
static bool has_error;

static bool note_error(cpp_reader *, cpp_diagnostic_level level, cpp_warning_reason,
                       rich_location *, const char *, va_list *) {
  has_error |= level == CPP_DL_ERROR || level == CPP_DL_ICE || level == CPP_DL_FATAL;
  return false;
}

static int add_builtin(cpp_reader *, cpp_hashnode *node, void *builtins) {
  if (cpp_builtin_macro_p(node))
    static_cast<auto_vec<cpp_hashnode *> *>(builtins)->safe_push(node);
  return 1;
}

expander::expander() : usual(*cpp_get_callbacks(parse_in)) {
  static auto_vec<cpp_hashnode *> *all;
  if (!all)
    cpp_forall_identifiers(parse_in, add_builtin, all = new auto_vec<cpp_hashnode *>);
  cpp_get_callbacks(parse_in)->diagnostic = note_error;
  cpp_get_callbacks(parse_in)->line_change = nullptr;
  for (cpp_hashnode *builtin : *all)
    if (cpp_builtin_macro_p(builtin)) {
      builtins.safe_push(builtin);
      builtin->type = NT_VOID;
    }
}

expander::~expander() {
  for (cpp_hashnode *builtin : builtins)
    builtin->type = NT_BUILTIN_MACRO;
  *cpp_get_callbacks(parse_in) = usual;
}

tree placeholder(unsigned index) {
  return get_identifier(ada_format("%s%u", placeholder_prefix, index + 1));
}

const cpp_macro *macro_named(tree name) {
  const cpp_hashnode *node = C_CPP_HASHNODE(name);
  return cpp_user_macro_p(node) ? node->value.macro : nullptr;
}

/* A library marks a constant as deprecated with a pragma before its value. */
static void drop_pragma(auto_vec<cpp_token> &tokens) {
  const unsigned length = 4; /* _Pragma ( "..." ) */
  tree name =
      tokens.length() >= length ? identifier_of(tokens[tokens.length() - length]) : NULL_TREE;
  if (name && id_equal(name, "_Pragma"))
    tokens.truncate(tokens.length() - length);
}

static const char *use_of(tree name) {
  const cpp_macro *macro = macro_named(name);
  if (!macro || !macro->fun_like)
    return IDENTIFIER_POINTER(name);
  ada_strings arguments = {};
  for (unsigned i = 0; i < macro->paramc; i++)
    ADA_PUSH(arguments, IDENTIFIER_POINTER(placeholder(i)));
  return ada_format("%s(%s)", IDENTIFIER_POINTER(name), ada_join(arguments, ","));
}

bool expander::expand(tree name, auto_vec<cpp_token> &tokens) {
  /* The lexer reads some bytes past the end of a buffer. */
  const int slack = 64;
  const char *use = use_of(name);
  const char *line = ada_format("%s\n%*s", use, slack, "");
  has_error = false;
  cpp_push_buffer(parse_in, reinterpret_cast<const unsigned char *>(line), strlen(use), true);
  for (int count = 0; count < MOST_TOKENS; count++) {
    const cpp_token *token = cpp_get_token(parse_in);
    if (token->type != CPP_PADDING)
      tokens.safe_push(*token);
    if (token->type == CPP_EOF)
      return true;
    drop_pragma(tokens);
  }
  cpp_scan_nooutput(parse_in);
  return false;
}

bool expander::has_failed(const vec<cpp_token> &tokens) const {
  for (const cpp_token &token : tokens) {
    if (token.type != CPP_STRING)
      continue;
    const char *text = ada_format("%.*s", static_cast<int>(token.val.str.len),
                                  reinterpret_cast<const char *>(token.val.str.text));
    if (strstr(text, placeholder_prefix))
      return true;
    for (cpp_hashnode *builtin : builtins)
      if (strstr(text, reinterpret_cast<const char *>(NODE_NAME(builtin))))
        return true;
  }
  return has_error;
}

struct survey {
  bool (*is_wanted)(location_t, void *);
  void *data;
  auto_vec<tree> &names;
};

static int add_if_wanted(cpp_reader *, cpp_hashnode *node, void *data) {
  survey *found = static_cast<survey *>(data);
  if (cpp_user_macro_p(node) && node->value.macro &&
      found->is_wanted(node->value.macro->line, found->data))
    found->names.safe_push(HT_IDENT_TO_GCC_IDENT(HT_NODE(node)));
  return 1;
}

static int in_order_of_definition(const void *left, const void *right) {
  tree a = *static_cast<const tree *>(left);
  tree b = *static_cast<const tree *>(right);
  location_t first = macro_named(a)->line;
  location_t second = macro_named(b)->line;
  return first != second ? (first > second) - (first < second)
                         : strcmp(IDENTIFIER_POINTER(a), IDENTIFIER_POINTER(b));
}

void list_macros(bool (*is_wanted)(location_t, void *), void *data, auto_vec<tree> &names) {
  survey found = {is_wanted, data, names};
  cpp_forall_identifiers(parse_in, add_if_wanted, &found);
  names.qsort(in_order_of_definition);
}
