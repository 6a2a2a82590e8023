#include "gcc/operations/expand.h"

#include "gcc/base/diagnostics.h"
#include "gcc/base/library.h"
#include "gcc/frontend/merging.h"
#include "gcc/base/registry.h"
#include "gcc/declarations/encoding.h"
#include "gcc/declarations/spelling.h"
#include "gcc/declarations/types.h"
#include "gcc/expressions/generate.h"
#include "gcc/expressions/markers.h"
#include "gcc/expressions/names.h"
#include "gcc/expressions/references.h"
#include "gcc/operations/operands.h"
#include "gcc/frontend/parsing.h"

extern "C" {
#include "core/operations/operand_rules.h"
#include "core/operations/operation.h"
#include "core/operations/stream_rule.h"
}

static decltype(targetm.resolve_overloaded_builtin) targets_resolver;
static location_t last_operation;

class operation {
public:
  operation(const char *name, location_t location, const vec<tree> &arguments)
      : m_arguments(arguments), m_operands(location), m_location(location) {
    m_site.operation = name;
    m_site.location = m_site.code.location = location;
    m_site.may_warn = !c_inhibit_evaluation_warnings && !is_inside_unchecked() &&
                      !is_suppressed(current_function_decl);
  }

  tree equal() {
    const ada_name *left = value_operand(0);
    const ada_name *right = left ? value_operand(1) : nullptr;
    return right && ada_do_equal(&m_site, left, right) ? scalar(boolean_type_node)
                                                       : error_mark_node;
  }

  /* The macro wraps the subtype in sizeof, which unlike typeof remembers if it was given a type. */
  tree in() {
    tree type = c_last_sizeof_arg;
    if (!type || !TYPE_P(type) || variably_modified_type_p(type, NULL_TREE)) {
      ada_error(m_location, "usage", "`ada_in` needs a subtype of static size here");
      ada_note(m_location, "to compare with a value, use `ada_equal`");
      return error_mark_node;
    }
    const ada_name *operand = value_operand(0);
    return operand && ada_do_in(&m_site, operand, read_subtype(type)) ? scalar(boolean_type_node)
                                                                      : error_mark_node;
  }

  tree qualify() {
    const ada_subtype *subtype = subtype_operand(0);
    const ada_name *operand = subtype ? value_operand(1) : nullptr;
    if (!operand || !ada_do_qualify(&m_site, subtype, operand))
      return error_mark_node;
    tree type = type_argument(m_arguments[0]);
    return m_site.result ? scalar(type) : as_value(view_of(as_tree(operand->handle), type, false));
  }

  tree view();
  tree delta_base();
  tree delta();

  tree convert() {
    const ada_subtype *subtype = subtype_operand(0);
    const ada_name *operand = subtype ? value_operand(1) : nullptr;
    if (!operand)
      return error_mark_node;
    tree result = result_for(subtype);
    if (!ada_do_convert(&m_site, ada_new_name(ADA_NAME_OBJECT, subtype, result), operand))
      return error_mark_node;
    add_code();
    return mark_result(m_operands.statements(), result);
  }

  tree discriminant() {
    const ada_name *operand = value_operand(0);
    const char *name = string_argument(m_arguments[1]);
    const ada_discriminant *found =
        operand ? ada_do_discriminant(&m_site, operand, name ? name : "") : nullptr;
    return found ? scalar(as_tree(found->subtype->type->handle)) : error_mark_node;
  }

  tree valid() {
    const ada_name *operand = value_operand(0);
    return operand && ada_do_valid(&m_site, operand) ? scalar(boolean_type_node) : error_mark_node;
  }

  tree default_value() {
    const ada_subtype *subtype = subtype_operand(0);
    if (!subtype)
      return error_mark_node;
    tree result = result_for(subtype);
    if (!ada_do_default(&m_site, ada_new_name(ADA_NAME_OBJECT, subtype, result)))
      return error_mark_node;
    add_code();
    return mark_result(m_operands.statements(), result);
  }

  tree hash() {
    const ada_name *operand = has_support("__ada_hash_fold") ? value_operand(0) : nullptr;
    return operand && ada_do_hash(&m_site, operand) ? scalar(uint64_type_node) : error_mark_node;
  }

  tree image();
  tree copy();
  tree free_owned();

  template <ada_override_kind attribute> tree stream() {
    return stream(attribute);
  }

private:
  tree stream(ada_override_kind attribute);
  bool is_fillable(tree operand, const char *verb, bool is_overridden) const;
  tree status_with_write_back();
  const ada_name *value_operand(unsigned index, bool is_read = true);
  const ada_name *accept(const ada_name *operand);
  const ada_subtype *subtype_operand(unsigned index) const;
  bool has_support(const char *last) const;
  tree result_for(const ada_subtype *subtype);
  tree add_code();
  tree scalar(tree type);
  tree view_of(tree object, tree type, bool is_run_time);
  tree as_value(tree object) const;

  const vec<tree> &m_arguments;
  operand_list m_operands;
  location_t m_location;
  ada_site m_site = {};
};

static void report_pointer_operand(const char *operation, tree operand, location_t location) {
  ada_error(location, "usage", "operands of `%s` are values, not pointers such as `%s`", operation,
            spelling_of_type(TREE_TYPE(operand)));
  if (TREE_CODE(operand) == ADDR_EXPR)
    ada_note(location, "remove the `&`");
  else if (DECL_P(operand) && DECL_NAME(operand))
    ada_note(location, "did you mean `*%s`?", identifier_text(DECL_NAME(operand)));
}

/* To take it for an address would silently differ from what its struct does. */
static bool refuse_followed_pointer(const char *operation, tree operand, location_t location) {
  while (TREE_CODE(operand) == ARRAY_REF)
    operand = TREE_OPERAND(operand, 0);
  tree field =
      TREE_CODE(operand) == COMPONENT_REF ? original_field(TREE_OPERAND(operand, 1)) : NULL_TREE;
  if (!field || !(has_annotation(field, ADA_A_STRING) || has_annotation(field, ADA_A_COUNT) ||
                  has_annotation(field, ADA_A_OWNED)))
    return false;
  ada_error(location, "3.10", "`%s` follows pointer `%s` only as a part of its struct", operation,
            identifier_text(DECL_NAME(field)));
  ada_note(location, "give it the whole struct, or the object that the pointer designates");
  return true;
}

const ada_name *operation::value_operand(unsigned index, bool is_read) {
  tree operand = original_operand(m_arguments[index]);
  tree type = TREE_TYPE(operand);
  if (refuse_followed_pointer(m_site.operation, operand, m_location))
    return nullptr;
  if (TREE_CODE(type) == POINTER_TYPE && RECORD_OR_UNION_TYPE_P(TREE_TYPE(type))) {
    report_pointer_operand(m_site.operation, operand, m_location);
    return nullptr;
  }
  if (TREE_CODE(operand) == PARM_DECL && TREE_CODE(type) == POINTER_TYPE &&
      C_ARRAY_PARAMETER(operand)) {
    ada_error(m_location, "usage",
              "parameter `%s` is declared as an array but is a pointer, so `%s` cannot know its "
              "length",
              identifier_text(DECL_NAME(operand)), m_site.operation);
    ada_note(m_location, "cast it to a pointer to the array, and apply `*`");
    return nullptr;
  }
  return accept(m_operands.object(operand, is_read));
}

const ada_name *operation::accept(const ada_name *operand) {
  m_site.may_warn &= !ada_innermost(operand->subtype->type)->is_suppressed;
  if (operand->subtype->type->traits & ADA_HAS_FOLLOWED_POINTER &&
      !has_support("__ada_stream_read_text"))
    return nullptr;
  return ada_check_operand(&m_site, operand) ? operand : nullptr;
}

const ada_subtype *operation::subtype_operand(unsigned index) const {
  tree type = type_argument(m_arguments[index]);
  if (!type)
    ada_error(m_location, "usage", "`%s` needs a type here", m_site.operation);
  return type ? read_subtype(type) : nullptr;
}

/* LAST is the function that ends a header. */
bool operation::has_support(const char *last) const {
  if (!find_support(last) && !seen_error())
    ada_error(m_location, "usage", "`%s` needs `<ada/operations.h>`", m_site.operation);
  return find_support(last) != NULL_TREE;
}

/* A temporary of SUBTYPE, which the first argument names, or null if it can have none. */
tree operation::result_for(const ada_subtype *subtype) {
  tree type = build_qualified_type(type_argument(m_arguments[0]), TYPE_UNQUALIFIED);
  return subtype->type->size || ada_is_record(subtype->type) ? m_operands.temporary(type, NULL_TREE)
                                                             : NULL_TREE;
}

/* Returns the statements of the plan, where its variables are in scope. */
tree operation::add_code() {
  tree bind = generate_site(&m_site.code, m_location);
  m_operands.append(bind);
  return bind;
}

tree operation::scalar(tree type) {
  type = build_qualified_type(type, TYPE_UNQUALIFIED);
  tree result = m_operands.temporary(type, NULL_TREE);
  tree bind = add_code();
  append_to_statement_list(build2_loc(m_location, MODIFY_EXPR, type, result,
                                      fold_convert(type, generate_expression(m_site.result))),
                           &BIND_EXPR_BODY(bind));
  return mark_result(m_operands.statements(), result);
}

tree operation::view_of(tree object, tree type, bool is_run_time) {
  add_code();
  auto_vec<tree> values;
  ADA_EACH (i, m_site.constraint) {
    tree value = generate_expression(m_site.constraint.items[i]);
    values.safe_push(
        TREE_CODE(value) == INTEGER_CST ? value : m_operands.temporary(TREE_TYPE(value), value));
  }
  if (alignment_of(object) < TYPE_ALIGN(type))
    type = build_aligned_type(type, alignment_of(object));
  tree pointer_type = build_pointer_type(type);
  tree address = m_operands.temporary(pointer_type, fold_convert(pointer_type, address_of(object)));
  tree pointer = build2(COMPOUND_EXPR, pointer_type, m_operands.statements(),
                        mark_view(address, values, is_run_time, m_location));
  tree reference = dereference(pointer);
  SET_EXPR_LOCATION(reference, m_location);
  return reference;
}

tree operation::as_value(tree object) const {
  return build1_loc(m_location, NON_LVALUE_EXPR, TREE_TYPE(object), object);
}

tree operation::view() {
  tree operand = original_operand(m_arguments[0]);
  if (TREE_CODE(TREE_TYPE(operand)) == POINTER_TYPE && !value_operand(0))
    return error_mark_node;
  tree object = m_operands.pin(operand);
  bool is_lvalue = lvalue_p(operand) && has_address(object);
  if (!has_address(object))
    object = as_tree(m_operands.object(object)->handle);
  ada_integer_operands values = {};
  for (unsigned i = 1; i < m_arguments.length(); i++) {
    tree value = m_arguments[i];
    /* Only what is a constant at every -O counts as one. */
    bool is_constant = TREE_CODE(tree_strip_nop_conversions(value)) == INTEGER_CST;
    value = c_fully_fold(value, false, nullptr);
    is_constant &= TREE_CODE(value) == INTEGER_CST;
    tree type = TYPE_MAIN_VARIANT(TREE_TYPE(value));
    ada_integer_operand item = {read_type(type),
                                is_constant ? value : m_operands.temporary(type, value),
                                is_constant ? value_of(value) : nullptr};
    ADA_PUSH(values, item);
  }
  const ada_name *name = accept(read_operand(object));
  if (!name || !ada_do_view(&m_site, name, values))
    return error_mark_node;
  tree result = view_of(object, TREE_TYPE(object), true);
  return is_lvalue ? result : as_value(result);
}

/* Yields a copy of the base, for the macro to assign to a member of. */
tree operation::delta_base() {
  m_site.operation = "ada_delta";
  const ada_name *base = value_operand(0);
  if (!base || !ada_do_delta_base(&m_site, base))
    return error_mark_node;
  tree type = build_qualified_type(TREE_TYPE(as_tree(base->handle)), TYPE_UNQUALIFIED);
  return view_of(m_operands.temporary(type, unshare_expr(as_tree(base->handle))), type, false);
}

tree operation::delta() {
  tree assignment = m_arguments[0];
  while (TREE_CODE(assignment) == COMPOUND_EXPR || CONVERT_EXPR_P(assignment)) {
    bool is_sequence = TREE_CODE(assignment) == COMPOUND_EXPR;
    if (is_sequence)
      m_operands.append(c_fully_fold(TREE_OPERAND(assignment, 0), false, nullptr));
    assignment = TREE_OPERAND(assignment, is_sequence ? 1 : 0);
  }
  tree target = TREE_CODE(assignment) == MODIFY_EXPR ? m_operands.pin(TREE_OPERAND(assignment, 0))
                                                     : NULL_TREE;
  tree copy = target;
  while (copy && handled_component_p(copy))
    copy = TREE_OPERAND(copy, 0);
  auto_vec<tree> marker;
  if (!copy || TREE_CODE(copy) != INDIRECT_REF ||
      !view_finder().find(TREE_OPERAND(copy, 0), marker)) {
    ada_do_delta_component(&m_site, nullptr);
    return error_mark_node;
  }
  tree value =
      m_operands.temporary(TYPE_MAIN_VARIANT(TREE_TYPE(target)), TREE_OPERAND(assignment, 1));
  if (!ada_do_delta_component(&m_site, read_name(target)))
    return error_mark_node;
  add_code();
  m_operands.append(
      build2_loc(m_location, MODIFY_EXPR, TREE_TYPE(target), unshare_expr(target), value));
  tree pointer = TREE_OPERAND(copy, 0);
  return as_value(
      dereference(build2(COMPOUND_EXPR, TREE_TYPE(pointer), m_operands.statements(), pointer)));
}

static tree status_type() {
  return TREE_TYPE(TREE_TYPE(find_support("__ada_stream_resume")));
}

tree operation::image() {
  tree buffer = m_arguments[0];
  tree target = POINTER_TYPE_P(TREE_TYPE(buffer)) ? TREE_TYPE(TREE_TYPE(buffer)) : NULL_TREE;
  bool is_text = target && !TYPE_READONLY(target) &&
                 (VOID_TYPE_P(target) ||
                  (TREE_CODE(target) == INTEGER_TYPE && TYPE_PRECISION(target) == BITS_PER_UNIT));
  if (!(is_text || integer_zerop(buffer)) || !INTEGRAL_TYPE_P(TREE_TYPE(m_arguments[1]))) {
    ada_error(m_location, "usage", "`ada_image` takes a `char *`, a size and a value");
    return error_mark_node;
  }
  if (!has_support("__ada_image_finish"))
    return error_mark_node;
  buffer = m_operands.temporary(TYPE_MAIN_VARIANT(TREE_TYPE(buffer)), buffer);
  tree size = m_operands.temporary(TYPE_MAIN_VARIANT(TREE_TYPE(m_arguments[1])), m_arguments[1]);
  const ada_name *operand = value_operand(2);
  return operand && ada_do_image(&m_site, buffer, size, operand) ? scalar(integer_type_node)
                                                                 : error_mark_node;
}

/* VERB says how the operation fills OPERAND. */
bool operation::is_fillable(tree operand, const char *verb, bool is_overridden) const {
  tree element = strip_array_types(TREE_TYPE(operand));
  if (!is_modifiable(operand))
    ada_error(m_location, "usage", "`%s` needs a modifiable object to %s into", m_site.operation,
              verb);
  else if (RECORD_OR_UNION_TYPE_P(element) && C_TYPE_FIELDS_READONLY(TYPE_MAIN_VARIANT(element)) &&
           !is_overridden)
    ada_error(m_location, "usage", "`%s` cannot %s into `%s`, which has a `const` member",
              m_site.operation, verb, spelling_of_type(element));
  else
    return true;
  return false;
}

/* The result as an ada_status. If the last operand was a copy, success stores that back. */
tree operation::status_with_write_back() {
  tree write_back = m_operands.write_back();
  tree call = scalar(status_type());
  if (!write_back)
    return call;
  m_operands = operand_list(m_location);
  tree status = m_operands.temporary(status_type(), call);
  m_operands.append(
      build3(COND_EXPR, void_type_node,
             build2(EQ_EXPR, boolean_type_node, status, build_zero_cst(status_type())), write_back,
             build_empty_stmt(m_location)));
  return mark_result(m_operands.statements(), status);
}

tree operation::copy() {
  const ada_name *operand = has_support("__ada_stream_read_text") ? value_operand(1) : nullptr;
  const ada_name *target = operand && is_fillable(original_operand(m_arguments[0]), "copy", false)
                               ? value_operand(0, false)
                               : nullptr;
  return target && ada_do_copy(&m_site, target, operand) ? status_with_write_back()
                                                         : error_mark_node;
}

tree operation::free_owned() {
  tree given = original_operand(m_arguments[0]);
  const ada_name *operand = has_support("__ada_stream_read_text") ? value_operand(0) : nullptr;
  if (!operand)
    return error_mark_node;
  if (operand->subtype->type->kind == ADA_POINTER) {
    report_pointer_operand(m_site.operation, given, m_location);
    return error_mark_node;
  }
  if (!is_modifiable(given)) {
    ada_error(m_location, "usage",
              "`ada_free` needs a modifiable object, whose pointers it sets to null");
    return error_mark_node;
  }
  return ada_do_free(&m_site, operand) ? status_with_write_back() : error_mark_node;
}

tree operation::stream(ada_override_kind attribute) {
  if (!find_support("__ada_stream_resume") || !stream_type()) {
    if (!seen_error())
      ada_error(m_location, "usage", "`%s` needs `<ada/streams.h>`", m_site.operation);
    return error_mark_node;
  }
  tree stream = m_arguments[0];
  tree type = TREE_TYPE(stream);
  if (TREE_CODE(type) != POINTER_TYPE || TYPE_READONLY(TREE_TYPE(type)) ||
      TYPE_MAIN_VARIANT(TREE_TYPE(type)) != TYPE_MAIN_VARIANT(stream_type())) {
    ada_error(m_location, "usage", "the first operand of `%s` must be an `ada_stream *`, not `%s`",
              m_site.operation, spelling_of_type(type));
    return error_mark_node;
  }
  tree operand = original_operand(m_arguments[1]);
  bool is_reading = attribute >= ADA_READ;
  tree element = strip_array_types(TREE_TYPE(operand));
  if (refuse_followed_pointer(m_site.operation, operand, m_location) ||
      (is_reading &&
       !is_fillable(operand, "read", ada_stream_rule_for(attribute, read_type(element)).owner)))
    return error_mark_node;
  stream = m_operands.temporary(TYPE_MAIN_VARIANT(type), stream);
  /* A pointer that is a member is data; any other is more likely a slip for what it points to. */
  const ada_name *name = handled_component_p(operand)
                             ? accept(m_operands.object(operand, !is_reading))
                             : value_operand(1, !is_reading);
  if (!name || !ada_do_stream(&m_site, attribute, stream, name))
    return error_mark_node;
  return is_reading ? status_with_write_back() : scalar(status_type());
}

static tree uncheck(tree *node, int *, void *) {
  tree field = TREE_CODE(*node) == COMPONENT_REF ? TREE_OPERAND(*node, 1) : NULL_TREE;
  if (field && TREE_CODE(DECL_CONTEXT(field)) == UNION_TYPE)
    TREE_OPERAND(*node, 1) = unchecked_field(field);
  if (TREE_CODE(*node) == CALL_EXPR && is_library_call(*node, ADA_LIBRARY_COMPARES))
    silence_warnings(*node);
  return NULL_TREE;
}

static tree unchecked(tree argument) {
  tree operand = original_operand(argument);
  if (current_function_decl) {
    walk_tree_without_duplicates(&operand, uncheck, nullptr);
    request_flow_pass();
  }
  return operand;
}

static const struct {
  const char *name;
  unsigned least, most;
  tree (operation::*expand)();
} operations[] = {{"ada_equal", 2, 2, &operation::equal},
                  {"ada_in", 2, 2, &operation::in},
                  {"ada_qualify", 2, 2, &operation::qualify},
                  {"ada_view", 1, UINT_MAX, &operation::view},
                  {"ada_delta base", 1, 1, &operation::delta_base},
                  {"ada_delta", 1, 1, &operation::delta},
                  {"ada_convert", 2, 2, &operation::convert},
                  {"ada_discriminant", 2, 2, &operation::discriminant},
                  {"ada_valid", 1, 1, &operation::valid},
                  {"ada_default", 1, 1, &operation::default_value},
                  {"ada_hash", 1, 1, &operation::hash},
                  {"ada_image", 3, 3, &operation::image},
                  {"ada_copy", 2, 2, &operation::copy},
                  {"ada_free", 1, 1, &operation::free_owned},
                  {"ada_write", 2, 2, &operation::stream<ADA_WRITE>},
                  {"ada_output", 2, 2, &operation::stream<ADA_OUTPUT>},
                  {"ada_read", 2, 2, &operation::stream<ADA_READ>},
                  {"ada_input", 2, 2, &operation::stream<ADA_INPUT>}};

static bool are_usable(const char *name, const vec<tree> &arguments, location_t location) {
  for (tree argument : arguments) {
    tree type = TREE_TYPE(original_operand(argument));
    tree named = type_argument(argument);
    if (!COMPLETE_TYPE_P(type) || variably_modified_type_p(named ? named : type, NULL_TREE)) {
      if (!ada_is_erroneous(read_subtype(named ? named : type)))
        ada_error(location, "usage", "`%s` needs a complete type of static size, not `%s`", name,
                  spelling_of_type(named ? named : type));
      return false;
    }
  }
  if ((cfun && cfun->decl == current_function_decl) || (!cfun && c_inhibit_evaluation_warnings))
    return true;
  ada_error(location, "usage",
            "`%s` is evaluated at run time, so it can only stand inside a function", name);
  return false;
}

static tree expand(location_t location, vec<tree, va_gc> *given) {
  report_scope reports;
  if (vec_safe_length(given) == 2 && !error_operand_p((*given)[0]) &&
      !error_operand_p((*given)[1]) && ada_same_string(string_argument((*given)[0]), "ada open")) {
    open_operation(string_argument((*given)[1]));
    return (*given)[1];
  }
  close_operation();
  auto_vec<tree> arguments;
  for (unsigned i = 0; i < vec_safe_length(given); i++) {
    if (error_operand_p((*given)[i]))
      return error_mark_node;
    clear_false_volatility(&(*given)[i]);
    if (i > 0)
      arguments.safe_push((*given)[i]);
  }
  const char *name = vec_safe_length(given) ? string_argument((*given)[0]) : nullptr;
  if (ada_same_string(name, "ada_unchecked") && arguments.length() == 1)
    return unchecked(arguments[0]);
  last_operation = location;
  set_freezing_point(location);
  for (const auto &known : operations) {
    if (!ada_same_string(name, known.name))
      continue;
    if (arguments.length() < known.least || arguments.length() > known.most) {
      ada_error(location, "usage", "`%s` takes %u operand%s, not %u", name, known.least,
                known.least == 1 ? "" : "s", arguments.length());
      return error_mark_node;
    }
    if (!are_usable(name, arguments, location))
      return error_mark_node;
    operation call(name, location, arguments);
    return (call.*known.expand)();
  }
  ada_error(location, "usage", "unknown operation");
  return error_mark_node;
}

static tree resolve(ADA_RESOLVE_PARAMETERS) {
  if (id_equal(DECL_NAME(function), "__ada_operation"))
    return expand(users_location(location), static_cast<vec<tree, va_gc> *>(arguments));
  return targets_resolver ? targets_resolver(ADA_RESOLVE_ARGUMENTS) : NULL_TREE;
}

void install_operations() {
  targets_resolver = targetm.resolve_overloaded_builtin;
  targetm.resolve_overloaded_builtin = resolve;
  watch_conversions();
}

/* The front end has just said that the initializer is not constant. */
void explain_static_initializer(tree decl) {
  if (last_operation && VAR_P(decl) && TREE_STATIC(decl) && current_function_decl && seen_error() &&
      linemap_location_before_p(line_table, DECL_SOURCE_LOCATION(decl), last_operation))
    inform(last_operation, "this operation is evaluated at run time, so it cannot stand in a "
                           "static initializer");
}
