#include "gcc/sanitizer/sanitize.h"

#include "gcc/base/diagnostics.h"
#include "gcc/declarations/encoding.h"
#include "gcc/expressions/generate.h"
#include "gcc/expressions/markers.h"
#include "gcc/sanitizer/initializers.h"
#include "gcc/gimple/call_effects.h"
#include "gcc/gimple/insertion.h"
#include "gcc/sanitizer/foreign.h"
#include "gcc/sanitizer/redundancy.h"
#include "gcc/sanitizer/frame.h"
#include "gcc/sanitizer/pointers.h"
#include "gcc/sanitizer/tag_stores.h"

extern "C" {
#include "core/base/options.h"
#include "core/base/suppressions.h"
}

static ada_expr *value_in(ada_mode mode, tree operand) {
  return ada_from_host(ADA_OP_HOST, mode, unshare_expr(operand));
}

static bool is_zero(tree value) {
  return value && (CONSTANT_CLASS_P(value) || TREE_CODE(value) == CONSTRUCTOR) &&
         initializer_zerop(value);
}

/* GCC says nothing of a store that it removes, and one to an object that is allocated shorter than
   its union stays once the sanitizer loads it. */
static void allow_short_object(tree reference) {
  for (; TREE_CODE(reference) == COMPONENT_REF; reference = TREE_OPERAND(reference, 0))
    continue;
  if (TREE_CODE(reference) == MEM_REF && TREE_CODE(TREE_OPERAND(reference, 0)) != ADDR_EXPR)
    silence_bounds_warnings(reference);
}

class sanitizer {
public:
  sanitizer(function *body, const auto_vec<gimple *> &statements)
      : m_body(body), m_statements(statements), m_pointers(body), m_tag_stores(statements),
        m_frame(body, statements),
        m_is_silent(is_suppressed(body->decl) || DECL_IN_SYSTEM_HEADER(body->decl)) {}

  void run() {

    for (m_index = 0; m_index < m_statements.length(); m_index++) {
      m_event = {};
      m_event.function = name_of_function(m_body->decl);

      visit(m_statements[m_index]);
      insert_before(m_statements[m_index], m_event.before);
      if (!m_frame.is_jump(m_statements[m_index]))
        insert_after(m_statements[m_index], m_event.after);
    }
    m_frame.insert_entry();
  }

private:
  void locate_event() {
    location_t location = LOCATION_LOCUS(gimple_location(m_statements[m_index]));
    m_event.location = users_location(location ? location : DECL_SOURCE_LOCATION(m_body->decl));
  }

  bool name_event(tree reference) {
    m_event.name = name_in_granule(reference);
    m_event.name = m_event.name ? m_event.name : name_of_tag(reference);
    m_event.settled.count = 0;
    if (!m_event.name)
      return false;
    locate_event();
    m_event.is_silent = m_is_silent || ada_is_line_suppressed(m_event.location);
    m_tag_stores.list_to_come(m_index, &m_event);
    m_event.is_in_local = auto_var_in_fn_p(get_base_address(reference), m_body->decl);
    return true;
  }

  /* FIND gives a nearby access through one selection, or null. */
  template <typename Finder> void settle(Finder find) {
    for (const ada_name *name = m_event.name; name->prefix; name = name->prefix) {
      tree other =
          ada_part_with(name->prefix->subtype->type) ? find(as_tree(name->handle)) : NULL_TREE;
      if (other && name_in_granule(other) && ada_belongs_to_its_variants(name_in_granule(other)))
        ADA_PUSH(m_event.settled, name->prefix->handle);
    }
  }

  void read(tree reference) {
    /* The front end tests bit-fields with one wider load, which names none of them. */
    if (m_is_silent || is_unchecked(reference) || is_librarys_own(reference) ||
        (TREE_CODE(reference) == BIT_FIELD_REF &&
         AGGREGATE_TYPE_P(TREE_TYPE(TREE_OPERAND(reference, 0)))) ||
        !name_event(reference) || m_event.is_silent)
      return;
    settle([this](tree selection) {
      return earlier_use(m_statements, m_index, selection, !ada_options.recover);
    });
    ada_on_read(&m_event);
    allow_short_object(reference);
  }

  void lend(tree reference) {
    if (name_event(reference))
      ada_on_lending(&m_event);
  }

  void write_member(tree target) {
    if (is_unchecked(target)) {
      lend(target);
    } else if (name_event(target)) {
      settle([this](tree selection) { return later_store(m_statements, m_index, selection); });
      ada_on_write(&m_event);
      allow_short_object(target);
    }
  }

  /* SOURCE is the object whose entries the target gets, or null. */
  void write(tree target, tree source) {
    write_member(target);
    if (const ada_type *type = with_granules(TREE_TYPE(target)))
      ada_on_copy(&m_event.after, type, place_of(target), source ? place_of(source) : ada_place{});
    else if (TREE_CODE(target) == MEM_REF)
      write_bytes(target);
  }

  /* A short memcpy has become such a store by now, and so has a store through a cast address. */
  void write_bytes(tree target) {
    tree pointer = TREE_OPERAND(target, 0);
    tree size = TYPE_SIZE_UNIT(TREE_TYPE(target));
    bool is_copy = TYPE_REF_CAN_ALIAS_ALL(TREE_TYPE(TREE_OPERAND(target, 1)));
    if (size && tree_fits_uhwi_p(size) && can_be_watched(target) &&
        (is_copy ? may_reach_granules(pointer) : with_granules(target_type(pointer)) != nullptr))
      ada_forget_bytes(&m_event.after, place_of(target), tree_to_uhwi(size));
  }

  void copy_bytes(tree to, tree from, tree size) {
    tree member = assigned_member(to, from, size);
    if (member && !is_unchecked(member) && name_event(member))
      ada_on_write(&m_event);
  }

  /* A memcpy that fits a register has become a load and a store. */
  void visit_folded_copy(tree target, tree value) {
    gimple *load = m_index && is_gimple_reg(value) ? m_statements[m_index - 1] : nullptr;
    if (load && gimple_assign_single_p(load) && gimple_assign_lhs(load) == value)
      value = gimple_assign_rhs1(load);
    if (TREE_CODE(target) == MEM_REF && TREE_CODE(value) == MEM_REF &&
        integer_zerop(TREE_OPERAND(target, 1)) && integer_zerop(TREE_OPERAND(value, 1)))
      copy_bytes(TREE_OPERAND(target, 0), TREE_OPERAND(value, 0),
                 TYPE_SIZE_UNIT(TREE_TYPE(target)));
  }

  void visit_assignment(gassign *assignment) {
    tree target = gimple_assign_lhs(assignment);
    tree value = gimple_assign_rhs1(assignment);
    if (gimple_clobber_p(assignment)) {
      if (with_granules(TREE_TYPE(target)))
        ada_on_loss(&m_event.before, with_granules(TREE_TYPE(target)), place_of(target));
      return;
    }

    for (unsigned i = 1; i < gimple_num_ops(assignment); i++) {
      tree operand = gimple_op(assignment, i);
      if (TREE_CODE(operand) != ADDR_EXPR)
        read(operand);
      else if (m_pointers.may_write(target))
        lend_address(operand);
    }
    bool is_copy = with_granules(TREE_TYPE(value)) &&
                   TYPE_MAIN_VARIANT(TREE_TYPE(value)) == TYPE_MAIN_VARIANT(TREE_TYPE(target));
    bool is_constant = VAR_P(value) && DECL_IN_CONSTANT_POOL(value);
    m_event.stores_zero = gimple_assign_single_p(assignment) && is_zero(value);
    if (gimple_assign_single_p(assignment) && !CONSTANT_CLASS_P(value) && is_gimple_reg(value) &&
        (INTEGRAL_TYPE_P(TREE_TYPE(value)) || POINTER_TYPE_P(TREE_TYPE(value))))
      m_event.stores_nonzero = value_in(ada_bool_mode(), build2(NE_EXPR, boolean_type_node, value,
                                                                build_zero_cst(TREE_TYPE(value))));
    write(target, is_copy && !is_constant ? value : NULL_TREE);
    visit_folded_copy(target, value);
    if (is_copy && is_constant && !is_unchecked(target)) {
      locate_event();
      m_event.settled.count = 0;
      m_event.is_silent = true;
      on_initializer(&m_event, target, DECL_INITIAL(value));
    }
  }

  /* A copy of VALUE from before CALL, whose result may replace the variables in it. */
  static tree saved(gcall *call, tree type, tree value) {
    tree copy = create_tmp_var(type);
    gimple_seq statements = nullptr;
    value =
        force_gimple_operand(fold_convert(type, unshare_expr(value)), &statements, true, NULL_TREE);
    gimple_seq_add_stmt(&statements, gimple_build_assign(copy, value));
    gimple_stmt_iterator at = gsi_for_stmt(call);
    gsi_insert_seq_before(&at, statements, GSI_SAME_STMT);
    return copy;
  }

  /* The cost follows what arrives, however large the buffer. */
  void receive(gcall *call, tree block, tree size) {
    if (!gimple_call_lhs(call))
      gimple_call_set_lhs(call, create_tmp_var(gimple_call_return_type(call)));
    tree count = fold_build2(MAX_EXPR, ssizetype, fold_convert(ssizetype, gimple_call_lhs(call)),
                             ssize_int(0));
    size =
        fold_build2(MIN_EXPR, sizetype, fold_convert(sizetype, count), saved(call, sizetype, size));
    ada_on_loss_of_bytes(&m_event.after,
                         value_in(ada_pointer_mode(), saved(call, ptr_type_node, block)),
                         value_in(ada_size_mode(), size));
  }

  void write_block(gcall *call, const call_effects &effects, unsigned index) {
    tree block = gimple_call_arg(call, index);
    tree source = effects.argument(ADA_USE_READS_BLOCK);
    tree size = effects.size_of_block(index);
    tree result = gimple_call_lhs(call);
    if (effects.is(ADA_LIBRARY_COPIES) && !result)
      copy_bytes(block, source, size);
    if (!may_reach_granules(block) || effects.fills_with_zeros() || integer_zerop(block))
      return;
    ada_expr *start = value_in(ada_pointer_mode(), block);
    if (effects.is(ADA_LIBRARY_COPIES)) {
      ada_on_copy_of_bytes(&m_event.before, start, value_in(ada_size_mode(), source),
                           value_in(ada_size_mode(), size));
    } else if (effects.is(ADA_LIBRARY_RECEIVES) && INTEGRAL_TYPE_P(gimple_call_return_type(call)) &&
               (!result || is_gimple_reg(result))) {
      receive(call, block, size);
    } else if (!effects.is(ADA_LIBRARY_REALLOCATES)) {
      ada_on_loss_of_bytes(&m_event.before, start, value_in(ada_size_mode(), size));
    } else if (result && is_gimple_reg(result)) {
      /* As a number, since GCC warns of any use of the old address after the call. */
      ada_on_reallocation(&m_event.after,
                          value_in(ada_size_mode(), saved(call, pointer_sized_int_node, block)),
                          value_in(ada_pointer_mode(), result), value_in(ada_size_mode(), size));
    }
  }

  /* The bytes of one member, as memcpy takes them, are as often meant for the whole union. So only
     a string counts as a use of the member. */
  void pass_pointer(gcall *call, const call_effects &effects, unsigned index) {
    tree pointer = gimple_call_arg(call, index);
    tree origin = origin_of(pointer);
    tree object = TREE_CODE(origin) == ADDR_EXPR ? TREE_OPERAND(origin, 0) : NULL_TREE;
    ada_argument_use use = effects.use(index);
    bool is_string = object && calls_library(call) && TREE_CODE(TREE_TYPE(object)) == ARRAY_TYPE &&
                     TYPE_MAIN_VARIANT(TREE_TYPE(TREE_TYPE(object))) == char_type_node;
    if (is_string &&
        (use == ADA_USE_READS_STRING || use == ADA_USE_FORMAT || use == ADA_USE_EXTENDS_STRING))
      read(object);
    if (effects.only_reads(index))
      return;
    if (object && (origin == pointer || use == ADA_USE_EXTENDS_STRING))
      lend_address(origin);
    if (is_string && (use == ADA_USE_WRITES_STRING || use == ADA_USE_EXTENDS_STRING) &&
        !changes_address(gimple_call_lhs(call), object))
      write(object, nullptr);
    bool is_library = calls_library(call) && use != ADA_USE_WRITES_BLOCK;
    const ada_type *type = is_library ? with_granules(target_type(pointer)) : nullptr;
    if (type)
      ada_on_loss(&m_event.before, type,
                  {value_in(ada_pointer_mode(), pointer), 0, nullptr, false});
  }

  void visit_call(gcall *call) {
    tree callee = gimple_call_fndecl(call);
    call_effects effects(call);
    for (unsigned i = 0; i < gimple_call_num_args(call); i++)
      if (effects.use(i) == ADA_USE_WRITES_BLOCK)
        write_block(call, effects, i);
    for (unsigned i = 0; i < gimple_call_num_args(call); i++) {
      tree argument = gimple_call_arg(call, i);
      read(argument);
      if (is_read_marker(callee) && TREE_CODE(origin_of(argument)) == ADDR_EXPR)
        read(TREE_OPERAND(origin_of(argument), 0));
      else if (POINTER_TYPE_P(TREE_TYPE(argument)))
        pass_pointer(call, effects, i);
    }
    if (frame::receives_result(call))
      write_member(gimple_call_lhs(call));
    else if (gimple_call_lhs(call))
      write(gimple_call_lhs(call), NULL_TREE);
    m_frame.on_call(call, &m_event);
  }

  void visit(gimple *statement) {
    for (unsigned i = 0; i < gimple_num_ops(statement); i++)
      if (tree operand = gimple_op(statement, i))
        if (tree base = get_base_address(TREE_CODE(operand) == ADDR_EXPR ? TREE_OPERAND(operand, 0)
                                                                         : operand))
          watch_initial_value(base);
    tree to, from;
    if (copies_object(statement, &to, &from)) {
      ada_on_copy(&m_event.after, with_granules(TREE_TYPE(to)), place_of(to), place_of(from));
    } else if (gassign *assignment = dyn_cast<gassign *>(statement)) {
      visit_assignment(assignment);
    } else if (gcall *call = dyn_cast<gcall *>(statement)) {
      if (!is_counted_access(call) && (!gimple_call_internal_p(call) || gimple_call_lhs(call)))
        visit_call(call);
    } else if (greturn *exit = dyn_cast<greturn *>(statement)) {
      m_frame.on_return(gimple_return_retval(exit), &m_event);
    } else if (gasm *assembly = dyn_cast<gasm *>(statement)) {
      for (unsigned i = 0; i < gimple_asm_noutputs(assembly); i++)
        lend(TREE_VALUE(gimple_asm_output_op(assembly, i)));
    }
  }

  void lend_address(tree address) {
    lend(TREE_OPERAND(address, 0));
    m_frame.note_address_of(TREE_OPERAND(address, 0));
  }

  function *m_body;
  const auto_vec<gimple *> &m_statements;
  pointer_uses m_pointers;
  tag_stores m_tag_stores;
  frame m_frame;
  bool m_is_silent;

  unsigned m_index = 0;
  ada_event m_event = {};
};

static void join_table_if_used() {
  static bool has_joined;
  if (has_joined || !ada_is_table_used())
    return;
  has_joined = true;
  if (flag_hosted)
    generate_routine(ada_at_start({}));
  if (flag_shlib)
    generate_routine(ada_at_unload());
}

/* A static variable waits until a function uses it, or it would be kept for the sanitizer alone. */
void start_sanitizer() {
  if (!ada_options.sanitize || !inserts_checks())
    return;
  if (POINTER_SIZE < 32) {
    ada_error(0, "option", "the table of `sanitize` needs addresses of at least 32 bits");
    return;
  }
  install_places();
  watch_annotated_types();
  auto_vec<tree> variables;
  varpool_node *node;
  FOR_EACH_DEFINED_VARIABLE(node)
  if (TREE_PUBLIC(node->decl))
    variables.safe_push(node->decl);
  for (tree variable : variables)
    watch_initial_value(variable);
  join_table_if_used();
}

void sanitize(function *body, const auto_vec<gimple *> &statements) {
  report_scope reports;
  if (ada_options.sanitize && watches_anything() && !is_library_wrapper(body->decl) &&
      !statements.is_empty())
    sanitizer(body, statements).run();
  join_table_if_used();
}
