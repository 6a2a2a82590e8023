#include "gcc/sanitizer/frame.h"

#include "gcc/gimple/insertion.h"
#include "gcc/sanitizer/foreign.h"
#include "gcc/sanitizer/tail_calls.h"

extern "C" {
#include "core/sanitizer/transit.h"
}

const char *name_of_function(tree function) {
  return function && DECL_NAME(function) ? IDENTIFIER_POINTER(DECL_NAME(function)) : nullptr;
}

/* A function that the compiler may move or leave out cannot pass anything on. */
static bool takes_part_in_transit(tree function_or_type) {
  return !(flags_from_decl_or_type(function_or_type) & (ECF_CONST | ECF_PURE));
}

static bool is_in_transit(gcall *call) {
  tree callee = gimple_call_fndecl(call);
  return !gimple_call_internal_p(call) && !calls_library(call) &&
         takes_part_in_transit(callee ? callee : gimple_call_fntype(call));
}

static void add_passed(ada_passed_list &values, tree value) {
  if (const ada_type *type = value ? with_granules(TREE_TYPE(value)) : nullptr)
    ADA_PUSH(values, ada_passed{type, place_of(value)});
}

static void forget(ada_block *block, tree variable) {
  ada_on_loss(block, with_granules(TREE_TYPE(variable)), place_of(variable));
}

frame::frame(function *body, const vec<gimple *> &statements)
    : m_body(body), m_locals(body, statements) {
  for (gimple *statement : statements) {
    gcall *call = dyn_cast<gcall *>(statement);
    if (call && may_jump(call)) {
      return_at_once(call);
      m_jumps.add(call);
    }
  }
}

bool frame::is_in_table(tree local) {
  return with_granules(TREE_TYPE(local)) && auto_var_in_fn_p(local, m_body->decl) &&
         !m_locals.shadow_of(local);
}

bool frame::has_locals_in_table() {
  unsigned i;
  tree local;
  FOR_EACH_LOCAL_DECL(m_body, i, local) {
    if (is_in_table(local))
      return true;
  }
  for (local = DECL_ARGUMENTS(m_body->decl); local; local = DECL_CHAIN(local))
    if (is_in_table(local))
      return true;
  return false;
}

/* Locals with shadows need no code as they end. So only a result stands in the way of a tail call,
   and its entries are already where the caller will look. */
bool frame::may_jump(gcall *call) {
  tree result = gimple_call_lhs(call);
  bool must = gimple_call_must_tail_p(call);
  return (must || (flag_optimize_sibling_calls && result && with_granules(TREE_TYPE(result)))) &&
         !m_locals.has_regions() && is_last_call(call) && (must || !has_locals_in_table());
}

bool frame::receives_result(gcall *call) {
  tree result = gimple_call_lhs(call);
  return result && with_granules(TREE_TYPE(result)) && is_in_transit(call);
}

void frame::note_address_of(tree reference) {
  tree base = get_base_address(reference);
  if (base && VAR_P(base) && !is_global_var(base) && !m_locals.has_regions() &&
      with_granules(TREE_TYPE(base)) && !m_lent_locals.contains(base))
    m_lent_locals.safe_push(base);
}

void frame::forget_parameters(ada_block *block) {
  for (tree item = DECL_ARGUMENTS(m_body->decl); item; item = DECL_CHAIN(item))
    if (is_in_table(item))
      forget(block, item);
}

void frame::forget_lent_locals(ada_block *block) {
  for (tree local : m_lent_locals)
    forget(block, local);
}

void frame::on_call(gcall *call, ada_event *event) {
  const char *callee = name_of_function(gimple_call_fndecl(call));
  ada_passed_list result = {};
  add_passed(result, gimple_call_lhs(call));
  ada_passed_list arguments = {};
  for (unsigned i = 0; callee && is_in_transit(call) && i < gimple_call_num_args(call); i++)
    add_passed(arguments, gimple_call_arg(call, i));
  size_t before = event->before.count;
  ada_send(&event->before, arguments, callee);
  if (event->before.count == before && result.count && (is_in_transit(call) || is_jump(call)))
    ada_send_nothing(&event->before);
  if (is_jump(call)) {
    forget_parameters(&event->before);
    forget_lent_locals(&event->before);
  } else if (receives_result(call)) {
    ada_receive(&event->after, result, nullptr);
  }
}

void frame::on_return(tree value, ada_event *event) {
  ada_passed_list result = {};
  add_passed(result, value);
  if (result.count && takes_part_in_transit(m_body->decl))
    ada_send(&event->before, result, nullptr);
  if (result.count)
    forget(&event->before, value);
  forget_parameters(&event->before);
}

/* A longjmp may have left entries where the locals now lie. */
void frame::insert_entry() {
  const char *name = name_of_function(m_body->decl);
  ada_passed_list parameters = {};
  for (tree item = DECL_ARGUMENTS(m_body->decl); item; item = DECL_CHAIN(item))
    add_passed(parameters, item);
  ada_block code = {};
  for (tree local : m_locals.variables())
    forget(&code, local);
  forget_lent_locals(&code);
  if (name && takes_part_in_transit(m_body->decl))
    ada_receive(&code, parameters, name);
  else
    forget_parameters(&code);
  insert_at_entry(m_body, code);
}
