#include "gcc/declarations/spelling.h"

#include "gcc/base/diagnostics.h"
#include "gcc/declarations/encoding.h"

extern "C" {
#include "core/base/options.h"
#include "core/base/suppressions.h"
}

/* A spelling is for people, who would not read more declarators than these. */
enum { MOST_DECLARATORS = 32 };

/* The typedef that TYPE is a use of, or null. */
tree typedef_of(tree type) {
  tree decl = TYPE_NAME(type);
  if (!decl || TREE_CODE(decl) != TYPE_DECL || !DECL_ORIGINAL_TYPE(decl))
    return NULL_TREE;
  /* In C++, the typedef that names an anonymous struct becomes that struct's own name. */
  return TYPE_NAME(TYPE_MAIN_VARIANT(type)) == decl && type == TYPE_MAIN_VARIANT(type) ? NULL_TREE
                                                                                       : decl;
}

static const char *first_typedef_name(tree type) {
  tree first = NULL_TREE;
  for (tree variant = type; variant; variant = TYPE_NEXT_VARIANT(variant)) {
    tree decl = typedef_of(variant);
    if (decl && (!first || DECL_UID(decl) < DECL_UID(first)))
      first = decl;
  }
  return first ? identifier_text(DECL_NAME(first)) : nullptr;
}

static const char *tag_of(tree type) {
  bool is_derived =
      has_annotation(type, ADA_A_DERIVE_CHECKED) || has_annotation(type, ADA_A_DERIVE_UNCHECKED);
  return is_derived ? nullptr : identifier_text(TYPE_IDENTIFIER(type));
}

bool has_tag_syntax(tree type) {
  return RECORD_OR_UNION_TYPE_P(type) || TREE_CODE(type) == ENUMERAL_TYPE;
}

const char *name_of_type(tree type) {
  if (!has_tag_syntax(type))
    return nullptr;
  return tag_of(type) ? tag_of(type) : first_typedef_name(type);
}

bool is_type_suppressed(tree type) {
  if (!ada_options.suppression_files.count || !has_tag_syntax(type))
    return false;
  for (tree variant = TYPE_MAIN_VARIANT(type); variant; variant = TYPE_NEXT_VARIANT(variant))
    if (TYPE_IDENTIFIER(variant) &&
        ada_is_type_suppressed(IDENTIFIER_POINTER(TYPE_IDENTIFIER(variant))))
      return true;
  return false;
}

static const char *specifier_of(tree type) {
  type = TYPE_MAIN_VARIANT(type);
  /* GCC says `bool` in C23, and the layout JSON must not depend on the compiler. */
  if (type == boolean_type_node && !is_cxx())
    return "_Bool";
  if (!has_tag_syntax(type)) {
    char *printed = print_generic_expr_to_str(type);
    const char *copy = ada_format("%s", printed);
    free(printed);
    return copy;
  }
  const char *keyword = TREE_CODE(type) == RECORD_TYPE  ? "struct"
                        : TREE_CODE(type) == UNION_TYPE ? "union"
                                                        : "enum";
  if (const char *tag = tag_of(type))
    return ada_format("%s %s", keyword, tag);
  const char *name = first_typedef_name(type);
  return name ? name : ada_format("%s <anonymous>", keyword);
}

static bool is_declarator(tree type) {
  return TREE_CODE(type) == POINTER_TYPE || TREE_CODE(type) == ARRAY_TYPE ||
         TREE_CODE(type) == FUNCTION_TYPE;
}

static const char *suffix_of(tree type) {
  if (TREE_CODE(type) == FUNCTION_TYPE)
    return "()";
  tree last = TYPE_DOMAIN(type) ? TYPE_MAX_VALUE(TYPE_DOMAIN(type)) : NULL_TREE;
  return last && tree_fits_uhwi_p(last)
             ? ada_format("[" HOST_WIDE_INT_PRINT_UNSIGNED "]", tree_to_uhwi(last) + 1)
             : "[]";
}

const char *spelling_of_type(tree type) {
  const char *declarator = "";
  for (int i = 0; is_declarator(type) && !(i && typedef_of(type)); i++, type = TREE_TYPE(type)) {
    if (i == MOST_DECLARATORS)
      return "<a long declarator>";
    if (TREE_CODE(type) == POINTER_TYPE)
      declarator = ada_format("*%s", declarator);
    else
      declarator = ada_format(*declarator == '*' ? "(%s)%s" : "%s%s", declarator, suffix_of(type));
  }
  if (!*declarator)
    return specifier_of(type);
  return ada_format("%s%s%s%s", TYPE_READONLY(type) ? "const " : "",
                    typedef_of(type) ? identifier_text(DECL_NAME(typedef_of(type)))
                                     : specifier_of(type),
                    *declarator == '[' ? "" : " ", declarator);
}

location_t location_of_entity(tree entity) {
  tree decl = DECL_P(entity)           ? entity
              : has_tag_syntax(entity) ? TYPE_STUB_DECL(TYPE_MAIN_VARIANT(entity))
                                       : NULL_TREE;
  return decl ? users_location(DECL_SOURCE_LOCATION(decl)) : UNKNOWN_LOCATION;
}
