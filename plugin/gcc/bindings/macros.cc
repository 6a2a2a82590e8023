#include "gcc/bindings/macros.h"

#include "gcc/bindings/headers.h"

ADA_WEAK(cpp_forall_identifiers);
ADA_WEAK(cpp_get_token);
ADA_WEAK(cpp_push_buffer);
ADA_WEAK(cpp_scan_nooutput);

/* A few lines of macros can expand to any length. */
enum { MOST_TOKENS = 4096 };

struct survey {
  ada_unit *unit;
  auto_vec<cpp_hashnode *> wanted, builtins;
};

static bool has_failed;

static const char *name_of(const cpp_hashnode *node) {
  return reinterpret_cast<const char *>(NODE_NAME(node));
}

static bool note_failure(cpp_reader *, cpp_diagnostic_level level, cpp_warning_reason,
                         rich_location *, const char *, va_list *) {
  has_failed |= level == CPP_DL_ERROR || level == CPP_DL_ICE || level == CPP_DL_FATAL;
  return false;
}

static int visit(cpp_reader *, cpp_hashnode *node, void *data) {
  survey *found = static_cast<survey *>(data);
  if (cpp_builtin_macro_p(node))
    found->builtins.safe_push(node);
  else if (cpp_user_macro_p(node) && node->value.macro && node->value.macro->count &&
           binding_at(found->unit, node->value.macro->line))
    found->wanted.safe_push(node);
  return 1;
}

static int in_order_of_definition(const void *left, const void *right) {
  const cpp_hashnode *a = *static_cast<cpp_hashnode *const *>(left);
  const cpp_hashnode *b = *static_cast<cpp_hashnode *const *>(right);
  location_t first = a->value.macro->line;
  location_t second = b->value.macro->line;
  return first != second ? (first > second) - (first < second) : strcmp(name_of(a), name_of(b));
}

/* A library marks a constant as deprecated with a pragma before its value. */
static void drop_pragma(auto_vec<cpp_token> &tokens) {
  const unsigned length = 4; /* _Pragma ( "..." ) */
  tree name =
      tokens.length() >= length ? identifier_of(tokens[tokens.length() - length]) : NULL_TREE;
  if (name && id_equal(name, "_Pragma"))
    tokens.truncate(tokens.length() - length);
}

static bool expand(cpp_hashnode *node, auto_vec<cpp_token> &tokens) {
  /* The lexer reads some bytes past the end of a buffer. */
  const int slack = 64;
  const char *line = ada_format("%s\n%*s", name_of(node), slack, "");
  cpp_push_buffer(parse_in, reinterpret_cast<const unsigned char *>(line), NODE_LEN(node), true);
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

/* Where __LINE__ or its kin would have been expanded and then made a string. */
static bool spells_builtin(const survey &found, tree value) {
  for (cpp_hashnode *builtin : found.builtins)
    if (TREE_CODE(value) == STRING_CST && strstr(TREE_STRING_POINTER(value), name_of(builtin)))
      return true;
  return false;
}

/* Returns false for one that expands to nothing, or to its own name. */
static bool read_macro(const survey &found, file_scope &scope, cpp_hashnode *node, macro &result) {
  result = {HT_IDENT_TO_GCC_IDENT(HT_NODE(node)),
            node->value.macro->line,
            "it is a macro with parameters",
            NULL_TREE,
            {}};
  if (node->value.macro->fun_like)
    return true;
  auto_vec<cpp_token> tokens;
  has_failed = false;
  result.why_left_out = "its expansion is too long";
  if (!expand(node, tokens))
    return true;
  tree only_name = tokens.length() == 2 ? identifier_of(tokens[0]) : NULL_TREE;
  if (tokens.length() == 1 || only_name == result.name)
    return false;
  tree *decl = only_name ? scope.names.get(only_name) : nullptr;
  result.alias_of =
      decl && VAR_OR_FUNCTION_DECL_P(*decl) ? *decl : evaluate_type(scope, tokens.address());
  result.value = evaluate(scope, tokens.address());
  bool is_constant =
      result.value.value && !has_failed && !spells_builtin(found, result.value.value);
  result.why_left_out =
      is_constant || result.alias_of ? nullptr : "it is no number, character or string constant";
  return true;
}

/* Nobody may hear of this reading, and the builtin macros have no value that would last. */
void read_macros(ada_unit *unit, file_scope &scope, auto_vec<macro> &macros) {
  survey found;
  found.unit = unit;
  cpp_forall_identifiers(parse_in, visit, &found);
  found.wanted.qsort(in_order_of_definition);
  cpp_callbacks *callbacks = cpp_get_callbacks(parse_in);
  const cpp_callbacks usual = *callbacks;
  callbacks->diagnostic = note_failure;
  callbacks->line_change = nullptr;
  for (cpp_hashnode *builtin : found.builtins)
    builtin->type = NT_VOID;
  for (cpp_hashnode *node : found.wanted) {
    macro item;
    if (read_macro(found, scope, node, item))
      macros.safe_push(item);
  }
  for (cpp_hashnode *builtin : found.builtins)
    builtin->type = NT_BUILTIN_MACRO;
  *callbacks = usual;
}
