#include "core/code/chains.h"

#include "core/code/slot.h"

/* Tarjan's search for strongly connected components runs over all edges, and then within each
   component over the edges that come last. */
typedef enum edge_set { ALL_EDGES, LAST_EDGES, EDGE_SETS } edge_set;

typedef struct component {
  ada_chain types;
  bool has_cycle, reaches_cycle;
  unsigned traits;
} component;

typedef struct node {
  const ada_type *type;
  struct visit {
    size_t number, lowest;
    struct node *below; /* on the stack */
    component *component;
  } visits[EDGE_SETS];
} node;

static ada_table nodes;
static ada_table lasts;      /* by component list */
static ada_table last_edges; /* the fields that may be links, and their records */
static node *stacks[EDGE_SETS];

const ada_type *ada_final_target(const ada_follow *follow) {
  return ada_innermost(ada_target_of(follow->element ? follow->element : follow)->type);
}

static node *node_of(const ada_type *type) {
  if (!(type->traits & ADA_HAS_FOLLOWED_POINTER))
    return NULL;
  node *found = ada_table_get(&nodes, type);
  if (!found) {
    found = ADA_NEW(node);
    found->type = type;
    ada_table_put(&nodes, type, found);
  }
  return found;
}

static const ada_type *end_of(const ada_field *field) {
  return field->follow ? ada_final_target(field->follow) : ada_innermost(field->type);
}

static node *successor(const ada_field *field, edge_set edges) {
  bool is_edge =
      edges == ALL_EDGES ? ada_holds_followed(field) : ada_table_get(&last_edges, field) != NULL;
  return is_edge ? node_of(end_of(field)) : NULL;
}

/* The one record that FIELD is or designates, or null. */
static const ada_subtype *single_record(const ada_field *field) {
  if (field->type->kind == ADA_ARRAY || (field->follow && field->follow->kind != ADA_FOLLOW_OWNED))
    return NULL;
  const ada_subtype *subtype =
      field->follow ? ada_target_of(field->follow) : field->member->subtype;
  return ada_is_record(subtype->type) ? subtype : NULL;
}

/* A chain's routine knows nothing of its records but their addresses. */
static bool can_loop_at(const ada_type *type, const ada_field *field) {
  ada_slot slot = ada_field_slot(ada_slot_at(ada_base_subtype(type), NULL), field);
  return !ada_needs_constraint(type) && !single_record(field)->constraint &&
         (field->follow || !(slot.is_volatile || slot.is_misaligned));
}

static void keep_lasts(const ada_type *type, const ada_component_list *list,
                       const ada_table *found) {
  const ada_last *last = ada_table_get(found, list);
  if (!last)
    return;
  ada_table_put(&lasts, list, last);
  if (last->component && can_loop_at(type, last->component))
    ada_table_put(&last_edges, last->component, type);
  for (size_t i = 0; last->part && i < last->part->variants.count; i++)
    keep_lasts(type, &last->part->variants.items[i]->list, found);
}

/* The fields are in the order of their declarations, so each overrules those before it. */
static void choose_lasts(const node *holder) {
  const ada_type *type = holder->type;
  ada_table found = {0};
  ADA_EACH (i, type->fields) {
    const ada_field *field = type->fields.items[i];
    const node *next = successor(field, ALL_EDGES);
    if (!next || next->visits[ALL_EDGES].component != holder->visits[ALL_EDGES].component ||
        !single_record(field))
      continue;
    ada_last last = {field, NULL};
    for (const ada_variant *variant = field->variant;; variant = ada_enclosing_variant(variant)) {
      ada_last *kept = ADA_NEW(ada_last);
      *kept = last;
      ada_table_put(&found, variant ? &variant->list : &type->list, kept);
      if (!variant)
        break;
      last = (ada_last){NULL, variant->part};
    }
  }
  keep_lasts(type, &type->list, &found);
}

static void summarize(component *whole, const ada_type *type, edge_set edges) {
  whole->traits |= type->traits;
  ADA_EACH (i, type->fields) {
    const ada_field *field = type->fields.items[i];
    for (const ada_follow *follow = field->follow; follow; follow = follow->element)
      whole->traits |= ada_traits_of(ada_target_of(follow));
    const node *next = successor(field, edges);
    const component *other = next ? next->visits[edges].component : NULL;
    if (!other)
      continue;
    whole->has_cycle |= other == whole;
    whole->reaches_cycle |= other == whole || other->reaches_cycle;
    whole->traits |= other->traits;
  }
}

static const component *pop_component(const node *root, edge_set edges) {
  component *whole = ADA_NEW(component);
  for (node *top = NULL; top != root;) {
    top = stacks[edges];
    stacks[edges] = top->visits[edges].below;
    top->visits[edges].component = whole;
    ADA_PUSH(whole->types, top->type);
  }
  ADA_EACH (i, whole->types)
    summarize(whole, whole->types.items[i], edges);
  return whole;
}

static void search(node *start, edge_set edges) {
  static size_t count;
  struct visit *own = &start->visits[edges];
  if (own->number)
    return;
  own->number = own->lowest = ++count;
  own->below = stacks[edges];
  stacks[edges] = start;
  ADA_EACH (i, start->type->fields) {
    node *next = successor(start->type->fields.items[i], edges);
    if (!next)
      continue;
    search(next, edges);
    if (!next->visits[edges].component && next->visits[edges].lowest < own->lowest)
      own->lowest = next->visits[edges].lowest;
  }
  if (own->lowest != own->number)
    return;
  const component *whole = pop_component(start, edges);
  if (edges == LAST_EDGES)
    return;
  ADA_EACH (i, whole->types)
    choose_lasts(node_of(whole->types.items[i]));
  ADA_EACH (i, whole->types)
    search(node_of(whole->types.items[i]), LAST_EDGES);
}

static const component *component_of(const ada_type *type, edge_set edges) {
  static const component none;
  node *found = node_of(ada_innermost(type));
  if (!found)
    return &none;
  search(found, ALL_EDGES);
  return found->visits[edges].component;
}

const ada_chain *ada_chain_of(const ada_type *type) {
  const component *whole = component_of(type, LAST_EDGES);
  return whole->has_cycle ? &whole->types : NULL;
}

bool ada_is_link(const ada_field *field) {
  const ada_type *holder = ada_table_get(&last_edges, field);
  return holder && component_of(holder, LAST_EDGES) == component_of(end_of(field), LAST_EDGES);
}

ada_last ada_last_in(const ada_type *type, const ada_component_list *list) {
  const ada_last *last = ada_is_recursive(type) ? ada_table_get(&lasts, list) : NULL;
  return last ? *last : (ada_last){0};
}

bool ada_is_recursive(const ada_type *type) {
  return component_of(type, ALL_EDGES)->has_cycle;
}

bool ada_reaches_recursion(const ada_type *type) {
  return component_of(type, ALL_EDGES)->reaches_cycle;
}

unsigned ada_reached_traits(const ada_type *type) {
  return type->traits | component_of(type, ALL_EDGES)->traits;
}
