#include "gcc/passes/sanitize.h"

#include "gcc/base/diagnostics.h"
#include "gcc/base/registry.h"
#include "gcc/declarations/encoding.h"
#include "gcc/declarations/types.h"
#include "gcc/expressions/generate.h"
#include "gcc/expressions/markers.h"
#include "gcc/passes/insertion.h"
#include "gcc/passes/neighbours.h"
#include "gcc/passes/pointers.h"

extern "C" {
#include "core/base/options.h"
#include "core/base/suppressions.h"
#include "core/sanitizer/sanitizer.h"
#include "core/sanitizer/table.h"
}

static bool mentions_union(tree type, hash_set<tree> &seen) {
  type = TYPE_MAIN_VARIANT(strip_array_types(type));
  if (TREE_CODE(type) != RECORD_TYPE || seen.add(type))
    return TREE_CODE(type) == UNION_TYPE;
  for (tree field = TYPE_FIELDS(type); field; field = DECL_CHAIN(field))
    if (TREE_CODE(field) == FIELD_DECL && mentions_union(TREE_TYPE(field), seen))
      return true;
  return false;
}

static bool watches_anything() {
  return ada_options.sanitize_all || enrolled(ANNOTATED_TYPES);
}

/* The model of TYPE if it holds cells. Types that hold no union are never read into it. */
static const ada_type *with_cells(tree type) {
  if (!AGGREGATE_TYPE_P(type) || !COMPLETE_TYPE_P(type))
    return nullptr;
  static auto *known = new hash_map<tree, const ada_type *>;
  if (const ada_type **model = known->get(type))
    return *model;
  hash_set<tree> seen;
  bool holds = watches_anything() && mentions_union(type, seen) && ada_holds_cells(read_type(type));
  known->put(keep(type), holds ? read_type(type) : nullptr);
  return holds ? read_type(type) : nullptr;
}

static bool has_address(tree reference) {
  tree base = get_base_address(reference);
  if (!base || !ADDR_SPACE_GENERIC_P(TYPE_ADDR_SPACE(TREE_TYPE(base))))
    return false;
  return TREE_CODE(base) == MEM_REF ||
         (DECL_P(base) && !is_gimple_reg(base) && !(VAR_P(base) && DECL_HARD_REGISTER(base)));
}

static ada_expr *address_of_object(tree reference) {
  return has_address(reference) ? ada_from_host(ADA_OP_ADDRESS, ada_pointer_mode(), reference)
                                : nullptr;
}

static ada_expr *value_in(ada_mode mode, tree operand) {
  return ada_from_host(ADA_OP_HOST, mode, unshare_expr(operand));
}

/* Unlike read_name, it has every step, whether or not an annotated type lies above it. */
static const ada_name *steps_to(tree reference) {
  tree prefix = handled_component_p(reference) ? TREE_OPERAND(reference, 0) : NULL_TREE;
  if (TREE_CODE(reference) == COMPONENT_REF) {
    const ada_name *record = steps_to(prefix);
    tree field = original_field(TREE_OPERAND(reference, 1));
    if (const ada_member *member = read_member(record->subtype->type, field))
      return ada_select(record, member, reference);
  } else if (TREE_CODE(reference) == ARRAY_REF) {
    const ada_name *array = steps_to(prefix);
    if (array->subtype->type->kind == ADA_ARRAY)
      return ada_index(array, reference);
  }
  return ada_new_name(ADA_NAME_OBJECT, read_subtype(TREE_TYPE(reference)), reference);
}

/* A part of a complex number or a vector stands for the whole. */
static tree named_part(tree reference) {
  while (handled_component_p(reference) && TREE_CODE(reference) != COMPONENT_REF &&
         TREE_CODE(reference) != ARRAY_REF)
    reference = TREE_OPERAND(reference, 0);
  return reference;
}

/* Null unless REFERENCE lies in a watched union. */
static const ada_name *name_in_cell(tree reference) {
  reference = named_part(reference);
  for (tree step = reference; handled_component_p(step); step = TREE_OPERAND(step, 0)) {
    tree holder = TREE_TYPE(TREE_OPERAND(step, 0));
    if (TREE_CODE(holder) == UNION_TYPE && with_cells(holder) && has_address(reference)) {
      const ada_name *name = steps_to(reference);
      return ada_is_in_cell(name) ? name : nullptr;
    }
  }
  return nullptr;
}

static const char *name_of(tree function) {
  return function && DECL_NAME(function) ? IDENTIFIER_POINTER(DECL_NAME(function)) : nullptr;
}

/* A function that the compiler may move or leave out cannot pass anything on. */
static const char *transit_name(tree function) {
  return function && !(flags_from_decl_or_type(function) & (ECF_CONST | ECF_PURE))
             ? name_of(function)
             : nullptr;
}

/* What a pointer was made from, if the statement that made it is known. */
static tree origin_of(tree pointer) {
  while (TREE_CODE(pointer) == SSA_NAME && SSA_NAME_DEF_STMT(pointer) &&
         (gimple_assign_single_p(SSA_NAME_DEF_STMT(pointer)) ||
          gimple_assign_cast_p(SSA_NAME_DEF_STMT(pointer))) &&
         POINTER_TYPE_P(TREE_TYPE(gimple_assign_rhs1(SSA_NAME_DEF_STMT(pointer)))))
    pointer = gimple_assign_rhs1(SSA_NAME_DEF_STMT(pointer));
  return pointer;
}

static tree target_type(tree pointer) {
  return TREE_TYPE(TREE_TYPE(origin_of(pointer)));
}

/* Only a pointer to bytes, or to a type with cells, is taken to reach a union. */
static bool may_reach_cells(tree pointer) {
  tree origin = origin_of(pointer);
  tree type = strip_array_types(target_type(pointer));
  if (TREE_CODE(origin) == ADDR_EXPR && DECL_P(TREE_OPERAND(origin, 0)))
    return with_cells(type);
  return !COMPLETE_TYPE_P(type) || integer_onep(TYPE_SIZE_UNIT(type)) || with_cells(type);
}

/* The functions of the C library that fill a block: its argument, and those of its size. */
static const struct filler {
  const char *name;
  unsigned block, size, count;
} fillers[] = {{"memcpy", 0, 2, 0},  {"memmove", 0, 2, 0},     {"mempcpy", 0, 2, 0},
               {"bcopy", 1, 2, 0},   {"memset", 0, 2, 0},      {"read", 1, 2, 0},
               {"pread", 1, 2, 0},   {"recv", 1, 2, 0},        {"recvfrom", 1, 2, 0},
               {"fread", 0, 1, 2},   {"qsort", 0, 1, 2},       {"qsort_r", 0, 1, 2},
               {"realloc", 0, 1, 0}, {"reallocarray", 0, 1, 2}};

static const filler *filler_for(const gcall *call) {
  const char *name = name_of(gimple_call_fndecl(call));
  for (const filler &item : fillers) {
    const char *found = strstr(name, item.name);
    size_t length = strlen(item.name);
    bool is_named = found && (found == name || strncmp(name, "__builtin_", 10) == 0) &&
                    (!found[length] || strcmp(found + length, "_chk") == 0);
    if (is_named && gimple_call_num_args(call) > MAX(item.size, item.count) &&
        POINTER_TYPE_P(TREE_TYPE(gimple_call_arg(call, item.block))) &&
        INTEGRAL_TYPE_P(TREE_TYPE(gimple_call_arg(call, item.size))))
      return &item;
  }
  return nullptr;
}

class sanitizer {
public:
  sanitizer(function *body, const auto_vec<gimple *> &statements)
      : m_body(body), m_statements(statements), m_pointers(body),
        m_is_silent(is_suppressed(body->decl) || DECL_IN_SYSTEM_HEADER(body->decl)) {}

  /* Returns whether anything was inserted. */
  bool run() {
    for (gimple *statement : m_statements)
      m_has_regions |= is_gimple_omp(statement);
    for (m_index = 0; m_index < m_statements.length(); m_index++) {
      m_event = {};
      visit(m_statements[m_index]);
      ADA_EACH (i, m_event.before)
        insert_before(m_statements[m_index], m_event.before.items[i]);
      for (size_t i = m_event.after.count; i-- > 0;)
        insert_after(m_statements[m_index], m_event.after.items[i]);
      m_has_inserted |= m_event.before.count || m_event.after.count;
    }
    enter();
    return m_has_inserted;
  }

private:
  bool name_event(tree reference) {
    m_event.name = name_in_cell(reference);
    m_event.settled.count = 0;
    if (m_event.name) {
      location_t location = gimple_location(m_statements[m_index]);
      m_event.location = users_location(
          LOCATION_LOCUS(location) ? LOCATION_LOCUS(location) : DECL_SOURCE_LOCATION(m_body->decl));
    }
    return m_event.name;
  }

  template <typename Test> void settle(Test is_redundant) {
    for (const ada_name *name = m_event.name; name->prefix; name = name->prefix)
      if (ada_part_with(name->prefix->subtype->type) && is_redundant(as_tree(name->handle)))
        ADA_PUSH(m_event.settled, name->prefix->handle);
  }

  void read(tree reference) {
    /* The front end tests bit-fields with one wider load, which names none of them. */
    if (m_is_silent || is_unchecked(reference) ||
        (TREE_CODE(reference) == BIT_FIELD_REF &&
         AGGREGATE_TYPE_P(TREE_TYPE(TREE_OPERAND(reference, 0)))) ||
        !name_event(reference) || ada_is_line_suppressed(m_event.location))
      return;
    settle([this](tree selection) {
      return was_just_used(m_statements, m_index, selection, !ada_options.recover);
    });
    ada_on_read(&m_event);
  }

  void lend(tree reference) {
    if (name_event(reference))
      ada_on_lending(&m_event);
  }

  /* SOURCE is the address whose entries the target gets, or null. */
  void write(tree target, ada_expr *source) {
    if (is_unchecked(target)) {
      lend(target);
    } else if (name_event(target)) {
      settle([this](tree selection) { return is_stored_again(m_statements, m_index, selection); });
      ada_on_write(&m_event);
    }
    const ada_type *type = with_cells(TREE_TYPE(target));
    if (type && has_address(target))
      ada_on_copy(&m_event.after, type, address_of_object(target), source);
    else if (TREE_CODE(target) == MEM_REF)
      write_bytes(target);
  }

  /* A short memcpy has become such a store by now, and so has a store through a cast address. */
  void write_bytes(tree target) {
    tree pointer = TREE_OPERAND(target, 0);
    tree size = TYPE_SIZE_UNIT(TREE_TYPE(target));
    bool is_copy = TYPE_REF_CAN_ALIAS_ALL(TREE_TYPE(TREE_OPERAND(target, 1)));
    if (size && tree_fits_uhwi_p(size) && has_address(target) && watches_anything() &&
        (is_copy ? may_reach_cells(pointer) : with_cells(target_type(pointer)) != nullptr))
      ada_on_loss_of_bytes(&m_event.after, address_of_object(target), ada_size(tree_to_uhwi(size)));
  }

  void visit_assignment(gassign *assignment) {
    tree target = gimple_assign_lhs(assignment);
    tree value = gimple_assign_rhs1(assignment);
    for (unsigned i = 1; i < gimple_num_ops(assignment); i++) {
      tree operand = gimple_op(assignment, i);
      if (TREE_CODE(operand) != ADDR_EXPR)
        read(operand);
      else if (m_pointers.may_write(target))
        lend_address(operand);
    }
    bool is_copy = with_cells(TREE_TYPE(value)) && !gimple_clobber_p(assignment) &&
                   TYPE_MAIN_VARIANT(TREE_TYPE(value)) == TYPE_MAIN_VARIANT(TREE_TYPE(target));
    write(target, is_copy ? address_of_object(value) : nullptr);
  }

  void fill(gcall *call, const filler &how) {
    tree block = gimple_call_arg(call, how.block);
    tree result = gimple_call_lhs(call);
    ada_expr *size = value_in(ada_size_mode(), gimple_call_arg(call, how.size));
    if (how.count)
      size = ada_binary(ADA_OP_MULTIPLY, size,
                        value_in(ada_size_mode(), gimple_call_arg(call, how.count)));
    if (!may_reach_cells(block) ||
        (strcmp(how.name, "memset") == 0 && integer_zerop(gimple_call_arg(call, 1))))
      return;
    ada_expr *start = value_in(ada_pointer_mode(), block);
    if (strncmp(how.name, "realloc", strlen("realloc")) != 0)
      return ada_on_loss_of_bytes(&m_event.before, start, size);
    if (!result || !is_gimple_reg(result) || integer_zerop(block))
      return;
    /* The result may replace the old address, and GCC warns of any use of that after the call. */
    tree old = create_tmp_var(pointer_sized_int_node);
    gimple_stmt_iterator at = gsi_for_stmt(call);
    gsi_insert_before(&at, gimple_build_assign(old, NOP_EXPR, unshare_expr(block)), GSI_SAME_STMT);
    ada_on_reallocation(&m_event.after, value_in(ada_size_mode(), old),
                        value_in(ada_pointer_mode(), result), size);
  }

  void pass_pointer(gcall *call, unsigned index, bool is_library) {
    tree pointer = gimple_call_arg(call, index);
    tree origin = origin_of(pointer);
    tree object = TREE_CODE(origin) == ADDR_EXPR ? TREE_OPERAND(origin, 0) : NULL_TREE;
    if (only_reads_argument(call, index)) {
      if (object && is_string_function(call) && is_string(object))
        read(object);
      return;
    }
    if (object && origin == pointer)
      lend_address(pointer);
    if (object && index == 0 && is_string_function(call) && is_string(object))
      write(object, nullptr);
    const ada_type *type = is_library ? with_cells(target_type(pointer)) : nullptr;
    if (type)
      ada_on_loss(&m_event.before, type, value_in(ada_pointer_mode(), pointer));
  }

  static bool is_string(tree object) {
    return TREE_CODE(TREE_TYPE(object)) == ARRAY_TYPE &&
           TYPE_MAIN_VARIANT(TREE_TYPE(TREE_TYPE(object))) == char_type_node;
  }

  /* The bytes of one member, as memcpy takes them, are as often meant for the whole union. */
  static bool is_string_function(const gcall *call) {
    const char *name = name_of(gimple_call_fndecl(call));
    return gimple_call_builtin_p(call, BUILT_IN_NORMAL) &&
           (strstr(name, "str") || strstr(name, "printf") || strstr(name, "puts"));
  }

  void visit_call(gcall *call) {
    tree callee = gimple_call_fndecl(call);
    bool is_library =
        callee && (fndecl_built_in_p(callee) || DECL_IN_SYSTEM_HEADER(callee) || is_ours(callee));
    const filler *how = is_library && watches_anything() ? filler_for(call) : nullptr;
    if (how)
      fill(call, *how);
    for (unsigned i = 0; i < gimple_call_num_args(call); i++) {
      tree argument = gimple_call_arg(call, i);
      read(argument);
      if (is_read_marker(callee) && TREE_CODE(origin_of(argument)) == ADDR_EXPR)
        read(TREE_OPERAND(origin_of(argument), 0));
      else if (POINTER_TYPE_P(TREE_TYPE(argument)))
        pass_pointer(call, i, is_library && !(how && how->block == i));
      const ada_type *type = with_cells(TREE_TYPE(argument));
      if (ada_expr *slot =
              type ? ada_transit(type, transit_name(callee), static_cast<int>(i)) : nullptr) {
        ada_on_copy(&m_event.before, type, slot, address_of_object(argument));
        ada_on_loss(&m_event.after, type, slot);
      }
    }
    const ada_type *type = callee ? with_cells(gimple_call_return_type(call)) : nullptr;
    ada_expr *slot = type ? ada_transit(type, transit_name(callee), ADA_RESULT) : nullptr;
    if (gimple_call_lhs(call))
      write(gimple_call_lhs(call), slot);
    if (slot)
      ada_on_loss(&m_event.after, type, slot);
  }

  void visit_return(tree value) {
    const ada_type *type = value ? with_cells(TREE_TYPE(value)) : nullptr;
    if (ada_expr *slot = type ? ada_transit(type, transit_name(m_body->decl), ADA_RESULT) : nullptr)
      ada_on_copy(&m_event.before, type, slot, address_of_object(value));
    if (type && has_address(value))
      ada_on_loss(&m_event.before, type, address_of_object(value));
    for (tree item = DECL_ARGUMENTS(m_body->decl); item; item = DECL_CHAIN(item))
      if (with_cells(TREE_TYPE(item)))
        ada_on_loss(&m_event.before, with_cells(TREE_TYPE(item)), address_of_object(item));
  }

  void visit(gimple *statement) {
    if (gassign *assignment = dyn_cast<gassign *>(statement)) {
      visit_assignment(assignment);
    } else if (gcall *call = dyn_cast<gcall *>(statement)) {
      if (!gimple_call_internal_p(call) || gimple_call_lhs(call))
        visit_call(call);
    } else if (greturn *exit = dyn_cast<greturn *>(statement)) {
      visit_return(gimple_return_retval(exit));
    } else if (gasm *assembly = dyn_cast<gasm *>(statement)) {
      for (unsigned i = 0; i < gimple_asm_noutputs(assembly); i++)
        lend(TREE_VALUE(gimple_asm_output_op(assembly, i)));
    }
  }

  /* A longjmp may have left entries where the locals now lie. */
  void enter() {
    ada_exprs calls = {};
    int index = 0;
    for (tree item = DECL_ARGUMENTS(m_body->decl); item; item = DECL_CHAIN(item), index++)
      if (const ada_type *type = with_cells(TREE_TYPE(item))) {
        ada_expr *slot = ada_transit(type, transit_name(m_body->decl), index);
        ada_on_copy(&calls, type, address_of_object(item), slot);
        if (slot)
          ada_on_loss(&calls, type, slot);
      }
    for (tree local : m_lent_locals)
      ada_on_loss(&calls, with_cells(TREE_TYPE(local)), address_of_object(local));
    for (size_t i = calls.count; i-- > 0;)
      insert_at_entry(m_body, calls.items[i]);
    m_has_inserted |= calls.count != 0;
  }

  /* With OpenMP a local may belong to a region, which becomes a function of its own. */
  void lend_address(tree address) {
    tree base = get_base_address(TREE_OPERAND(address, 0));
    lend(TREE_OPERAND(address, 0));
    if (base && VAR_P(base) && !is_global_var(base) && !m_has_regions &&
        with_cells(TREE_TYPE(base)) && !m_lent_locals.contains(base))
      m_lent_locals.safe_push(base);
  }

  function *m_body;
  const auto_vec<gimple *> &m_statements;
  pointer_uses m_pointers;
  bool m_is_silent;
  auto_vec<tree> m_lent_locals;
  bool m_has_regions = false, m_has_inserted = false;
  unsigned m_index = 0;
  ada_event m_event = {};
};

void sanitize(function *body, const auto_vec<gimple *> &statements) {
  static bool has_started;
  if (!ada_options.sanitize || statements.is_empty())
    return;
  if (!has_started) {
    auto_vec<tree> items;
    enrolled_in_order(ANNOTATED_TYPES, items);
    for (tree item : items)
      ada_watch_variant_parts(read_type(TREE_VALUE(item)));
    has_started = true;
  }
  report_scope reports;
  if (sanitizer(body, statements).run() && flag_shlib)
    generate_routine(ada_unload_routine());
}
