#include "gcc/inference/uses.h"

#include "gcc/declarations/encoding.h"
#include "gcc/declarations/types.h"
#include "gcc/expressions/names.h"
#include "gcc/flow/functions.h"
#include "gcc/gimple/insertion.h"

extern "C" {
#include "core/base/options.h"
#include "core/base/suppressions.h"
#include "core/inference/probes.h"
}

/* What an initializer gives one object, with the elements of its arrays as objects of their own. */
struct initialization {
  location_t location;
  const char *owner;
  ADA_VECTOR(ada_association) leaves;
};

static void add_object(location_t location, const char *owner, const ada_name *object, tree value);

static void add_leaves(initialization &whole, const ada_name *name, tree value) {
  const ada_type *type = name->subtype->type;
  if (TREE_CODE(value) != CONSTRUCTOR) {
    ada_association leaf = {name, TREE_CODE(value) == INTEGER_CST ? value_of(value) : nullptr,
                            nullptr, initializer_zerop(value), true};
    ADA_PUSH(whole.leaves, leaf);
    return;
  }
  for (unsigned i = 0; i < CONSTRUCTOR_NELTS(value); i++) {
    const constructor_elt *element = CONSTRUCTOR_ELT(value, i);
    const ada_member *member =
        element->index && DECL_P(element->index) ? read_member(type, element->index) : nullptr;
    if (member)
      add_leaves(whole, ada_select(name, member, nullptr), element->value);
    else if (type->kind == ADA_ARRAY && ada_is_record(ada_innermost(type)))
      add_object(whole.location, whole.owner, ada_index(name, nullptr), element->value);
    else if (!i)
      add_leaves(whole, name, initializer_zerop(value) ? integer_zero_node : void_node);
  }
}

static int64_t offset_of(const ada_name *name) {
  return name->member ? offset_of(name->prefix) + static_cast<int64_t>(name->member->bit_offset)
                      : 0;
}

/* What an initializer leaves out is zero. Null if it is not constant. */
static ada_value initial_value(const initialization &whole, int64_t bit_offset) {
  ADA_EACH (i, whole.leaves) {
    ada_association leaf = whole.leaves.items[i];
    int64_t start = offset_of(leaf.name);
    if (leaf.name->member && start <= bit_offset &&
        bit_offset < start + static_cast<int64_t>(leaf.name->member->bit_size))
      return start == bit_offset ? leaf.value : nullptr;
  }
  return ada_value_of(0);
}

static void observe_leaf(const initialization &whole, const ada_name *leaf, ada_guard guard) {
  ada_subjects subjects = ada_subjects_of(guard);
  ADA_EACH (i, subjects) {
    ada_observation *observation = ada_new_observation(guard, leaf, whole.location, whole.owner);
    observation->is_store = true;
    observation->may_be_positional = !observation->member;
    ADA_EACH (j, subjects.items[i]->candidates) {
      const ada_candidate &candidate = subjects.items[i]->candidates.items[j];
      ada_value value = candidate.is_remote
                            ? nullptr
                            : initial_value(whole, offset_of(guard.object) + candidate.bit_offset);
      value = value ? ada_value_wrap(value, candidate.bits, false) : nullptr;
      if (value)
        ADA_PUSH(observation->facts,
                 ada_fact{j, ada_all_bits_of(&candidate), ada_choices_range(value, value),
                          ADA_ASSIGNED, false});
      ada_note_mention(candidate.number, whole.location);
    }
    ada_add_observation(subjects.items[i], observation);
  }
}

static bool lies_in(const ada_name *part, const ada_name *whole) {
  return part == whole || (part->member && lies_in(part->prefix, whole));
}

/* Zeros choose no member. */
static void add_object(location_t location, const char *owner, const ada_name *object, tree value) {
  initialization whole = {location, owner, {}};
  add_leaves(whole, object, value);
  ADA_EACH (i, whole.leaves) {
    const ada_name *leaf = whole.leaves.items[i].name;
    ada_guards guards = whole.leaves.items[i].is_zero ? ada_guards{} : ada_bare_guards_of(leaf);
    ADA_EACH (j, guards)
      if (!ada_is_in_suppressed_type(guards.items[j].object) &&
          lies_in(guards.items[j].object, object))
        observe_leaf(whole, leaf, guards.items[j]);
  }
}

static tree find_union(tree *node, int *, void *) {
  return TREE_CODE(*node) == CONSTRUCTOR && TREE_CODE(TREE_TYPE(*node)) == UNION_TYPE ? *node
                                                                                      : NULL_TREE;
}

static void observe_initializer(tree decl, tree owner) {
  tree value = DECL_INITIAL(decl);
  location_t location = DECL_SOURCE_LOCATION(decl);
  if (ada_options.observe && value && TREE_CODE(value) == CONSTRUCTOR &&
      !in_system_header_at(location) && walk_tree(&value, find_union, nullptr, nullptr) &&
      !is_suppressed(decl_function_context(decl)) && !ada_is_line_suppressed(location))
    add_object(location, identifier_text(DECL_NAME(owner)), read_name(decl), value);
}

struct function_walk {
  tree function;
  hash_set<tree> visited;
};

static tree visit(tree *node, int *enter, void *data) {
  function_walk *walk = static_cast<function_walk *>(data);
  *enter = !TYPE_P(*node);
  if (TREE_CODE(*node) == COMPONENT_REF &&
      TREE_CODE(TREE_TYPE(TREE_OPERAND(*node, 0))) == UNION_TYPE &&
      !mentions_annotated_record(*node))
    require_analysis(walk->function, ADA_BARE_UNIONS);
  tree decl = TREE_CODE(*node) == DECL_EXPR ? DECL_EXPR_DECL(*node) : NULL_TREE;
  if (decl && VAR_P(decl) && !TREE_STATIC(decl)) {
    observe_initializer(decl, walk->function);
    walk_tree(&DECL_INITIAL(decl), visit, walk, &walk->visited);
  }
  return NULL_TREE;
}

void find_bare_unions() {
  symtab_node *node;
  FOR_EACH_SYMBOL (node) {
    function_walk walk;
    walk.function = node->decl;
    if (VAR_P(node->decl))
      observe_initializer(node->decl, node->decl);
    else if (DECL_SAVED_TREE(node->decl) && !DECL_ARTIFICIAL(node->decl))
      walk_tree(&DECL_SAVED_TREE(node->decl), visit, &walk, &walk.visited);
  }
}

/* It must stay legal to take the address, and to load near it. */
static bool can_be_probed(const ada_step &step, tree object) {
  tree base = get_base_address(object);
  return ada_options.observe_runs && !flag_syntax_only && step.kind == ADA_STEP_READ &&
         step.handle && !step.access->is_volatile && !step.access->is_unchecked && base &&
         ADDR_SPACE_GENERIC_P(TYPE_ADDR_SPACE(TREE_TYPE(base))) &&
         (TREE_CODE(base) == MEM_REF ||
          (DECL_P(base) && !(VAR_P(base) && DECL_HARD_REGISTER(base))));
}

static void observe_access(const ada_step &step, const ada_access *access) {
  ADA_EACH (i, access->guards) {
    ada_guard guard = access->guards.items[i].guard;
    ada_subjects subjects = ada_subjects_of(guard);
    for (size_t j = 0; access == step.access &&
                       can_be_probed(step, as_tree(guard.object->handle)) && j < subjects.count;
         j++)
      if (const ada_expr *probe =
              ada_plan_probe(subjects.items[j], guard, access->name, step.location))
        insert_before(static_cast<gimple *>(step.handle), probe);
  }
}

void observe_function(const ada_body *body) {
  for (size_t i = 0; ada_options.observe && !body->is_suppressed && i < body->graph->blocks.count;
       i++)
    ADA_EACH (j, body->graph->blocks.items[i].steps) {
      const ada_step &step = body->graph->blocks.items[i].steps.items[j];
      if (step.access)
        observe_access(step, step.access);
      if (step.value && step.value->kind == ADA_T_ADDRESS)
        observe_access(step, step.value->access);
    }
}
