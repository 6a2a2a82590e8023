#include "gcc/flow/members.h"

#include "gcc/base/registry.h"
#include "gcc/expressions/markers.h"

/* The members of one name and size. ALL is null unless some have a number of their own. */
struct namesakes {
  unsigned common;
  ada_member_set all;
};

struct numbered_field {
  unsigned number;
  const namesakes *group;
};

struct member_tables {
  ada_map by_name = {};
  hash_map<tree, numbered_field> fields;
  hash_map<tree, unsigned> unions;
  bool has_own_numbers = false;
  hash_map<tree, ada_member_set> inside, reached[2];
  ada_member_set tags = nullptr;
  unsigned count = 0;
};

static member_tables &tables() {
  static member_tables *instance = new member_tables;
  return *instance;
}

static namesakes &namesakes_of(tree field) {
  bool has_size = DECL_SIZE(field) && tree_fits_uhwi_p(DECL_SIZE(field));
  const char *key = ada_format("%s " HOST_WIDE_INT_PRINT_UNSIGNED,
                               DECL_NAME(field) ? IDENTIFIER_POINTER(DECL_NAME(field)) : "",
                               has_size ? tree_to_uhwi(DECL_SIZE(field)) : 0);
  namesakes *group = static_cast<namesakes *>(ada_map_get(&tables().by_name, key));
  if (!group) {
    group = ADA_NEW(namesakes);
    group->common = ++tables().count;
    ada_map_put(&tables().by_name, key, group);
  }
  return *group;
}

/* Compatible definitions share it, and so may be one object. */
static tree canonical(tree record) {
  return TYPE_MAIN_VARIANT(TYPE_CANONICAL(record) ? TYPE_CANONICAL(record) : record);
}

/* A token and a tree node may both have a `kind`, and neither is a header of the other. */
static void number_own_members(tree record) {
  tree counterpart = TYPE_FIELDS(canonical(record));
  for (tree field = TYPE_FIELDS(record); field && counterpart;
       field = DECL_CHAIN(field), counterpart = DECL_CHAIN(counterpart)) {
    if (!INTEGRAL_TYPE_P(TREE_TYPE(field)))
      continue;
    if (!tables().fields.get(counterpart)) {
      namesakes &group = namesakes_of(field);
      unsigned own = ++tables().count;
      group.all = with_member(with_member(group.all, group.common), own);
      tables().fields.put(keep(counterpart), {own, &group});
    }
    numbered_field known = *tables().fields.get(counterpart);
    tables().fields.put(keep(field), known);
  }
}

static void number_annotated_structs() {
  tables().has_own_numbers = true;
  /* Only the option itself counts, or the answers would depend on -O. */
  if (global_options_set.x_flag_strict_aliasing && !flag_strict_aliasing)
    return;
  for (tree item = enrolled(ANNOTATED_TYPES); item; item = TREE_CHAIN(item))
    if (TREE_CODE(TREE_VALUE(item)) == RECORD_TYPE)
      number_own_members(TREE_VALUE(item));
}

static numbered_field numbered(tree field) {
  if (!tables().has_own_numbers)
    number_annotated_structs();
  field = original_field(field);
  if (!tables().fields.get(field)) {
    const namesakes &group = namesakes_of(field);
    tables().fields.put(keep(field), {group.common, &group});
  }
  return *tables().fields.get(field);
}

unsigned number_of_member(tree field) {
  return numbered(field).number;
}

ada_member_set aliases_of(tree field, bool is_in_union) {
  numbered_field known = numbered(field);
  if (is_in_union || known.number == known.group->common)
    return known.group->all;
  return with_member(with_member(nullptr, known.number), known.group->common);
}

unsigned number_of_union(tree type) {
  type = canonical(type);
  if (!tables().unions.get(type))
    tables().unions.put(keep(type), ++tables().count);
  return *tables().unions.get(type);
}

/* A walk over the types that one holds, or also points to. */
class member_walk {
public:
  explicit member_walk(bool follows_pointers) : m_follows_pointers(follows_pointers) {
    mpz_init(m_members);
  }
  ~member_walk() {
    mpz_clear(m_members);
  }

  ada_member_set from(tree type, bool is_writable) {
    queue(type, is_writable);
    while (!m_queue[0].is_empty() || !m_queue[1].is_empty()) {
      is_writable = !m_queue[1].is_empty();
      visit(m_queue[is_writable].pop(), is_writable);
    }
    return mpz_sgn(m_members) ? ada_value_copy(m_members) : nullptr;
  }

private:
  void queue(tree type, bool is_writable) {
    type = strip_array_types(type);
    for (; m_follows_pointers && POINTER_TYPE_P(type); is_writable = !TYPE_READONLY(type))
      type = strip_array_types(TREE_TYPE(type));
    if (RECORD_OR_UNION_TYPE_P(type) && !m_seen[is_writable].add(TYPE_MAIN_VARIANT(type)))
      m_queue[is_writable].safe_push(TYPE_MAIN_VARIANT(type));
  }

  void add_member(tree field) {
    mpz_setbit(m_members, number_of_member(field));
    if (ada_member_set aliases = aliases_of(field, false))
      mpz_ior(m_members, m_members, aliases);
  }

  void visit(tree record, bool is_writable) {
    if (is_writable && TREE_CODE(record) == UNION_TYPE)
      mpz_setbit(m_members, number_of_union(record));
    for (tree field = TYPE_FIELDS(record); field; field = DECL_CHAIN(field)) {
      if (is_writable && !RECORD_OR_UNION_TYPE_P(strip_array_types(TREE_TYPE(field))))
        add_member(field);
      queue(TREE_TYPE(field), is_writable);
    }
  }

  bool m_follows_pointers;
  mpz_t m_members;
  auto_vec<tree> m_queue[2];
  hash_set<tree> m_seen[2];
};

static ada_member_set remembered(hash_map<tree, ada_member_set> &known, tree type,
                                 bool follows_pointers, bool is_writable) {
  type = TYPE_MAIN_VARIANT(strip_array_types(type));
  if (!RECORD_OR_UNION_TYPE_P(type) && !(follows_pointers && POINTER_TYPE_P(type)))
    return nullptr;
  if (!known.get(type))
    known.put(keep(type), member_walk(follows_pointers).from(type, is_writable));
  return *known.get(type);
}

ada_member_set members_in(tree type) {
  return remembered(tables().inside, type, false, true);
}

ada_member_set members_reached(tree type, bool is_writable) {
  return remembered(tables().reached[is_writable], type, true, is_writable);
}

ada_member_set either_set(ada_member_set a, ada_member_set b) {
  if (!a || !b || a == b)
    return a ? a : b;
  mpz_t both;
  mpz_init(both);
  mpz_ior(both, a, b);
  ada_member_set set = mpz_cmp(both, a) == 0 ? a : mpz_cmp(both, b) == 0 ? b : ada_value_copy(both);
  mpz_clear(both);
  return set;
}

ada_member_set with_member(ada_member_set set, unsigned member) {
  mpz_t alone;
  mpz_init(alone);
  mpz_setbit(alone, member);
  set = either_set(set, ada_value_copy(alone));
  mpz_clear(alone);
  return set;
}

/* The tag may be tested through a header. */
static void add_tag(tree field) {
  numbered_field known = numbered(field);
  tables().tags = with_member(with_member(tables().tags, known.number), known.group->common);
}

static tree note_tag(tree *node, int *, void *data) {
  auto_vec<tree> &functions = *static_cast<auto_vec<tree> *>(data);
  if (TREE_CODE(*node) == COMPONENT_REF && !RECORD_OR_UNION_TYPE_P(TREE_TYPE(*node)))
    add_tag(TREE_OPERAND(*node, 1));
  if (TREE_CODE(*node) == FUNCTION_DECL && DECL_SAVED_TREE(*node) && !functions.contains(*node)) {
    functions.safe_push(*node);
    walk_tree_without_duplicates(&DECL_SAVED_TREE(*node), note_tag, data);
  }
  return NULL_TREE;
}

void note_tags_of(const ada_type *type, auto_vec<tree> &functions) {
  for (size_t i = 0; ada_is_self_describing(type) && i < type->discriminants.count; i++) {
    const ada_discriminant *discriminant = type->discriminants.items[i];
    tree expression =
        type->is_computed ? as_tree(discriminant->computation->expression) : NULL_TREE;
    if (expression)
      walk_tree_without_duplicates(&expression, note_tag, &functions);
    else
      add_tag(as_tree(ada_storage_of(discriminant)->handle));
  }
}

ada_member_set tag_members() {
  return tables().tags;
}
