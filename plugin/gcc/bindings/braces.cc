#include "gcc/bindings/braces.h"

enum { MOST_BYTES = 1 << 16 };

struct image {
  file_scope &scope;
  char *bytes;
  bool is_known;
};

/* A subobject. */
struct target {
  tree type;
  uint64_t bit_offset, bit_size;
};

/* The items of one pair of braces, and the next one to take. */
struct item_list {
  auto_vec<token_run> items;
  unsigned next = 0;
  bool has_more() const {
    return next < items.length();
  }
};

static bool is_designated(token_run item) {
  return item.starts_with(CPP_DOT) || item.starts_with(CPP_OPEN_SQUARE);
}

static void set_bit(image &out, uint64_t bit, bool is_set) {
  int mask = 1 << (BYTES_BIG_ENDIAN ? CHAR_BIT - 1 - bit % CHAR_BIT : bit % CHAR_BIT);
  char &byte = out.bytes[bit / CHAR_BIT];
  byte = static_cast<char>(is_set ? byte | mask : byte & ~mask);
}

static void clear(image &out, target to) {
  for (uint64_t i = 0; i < to.bit_size; i++)
    set_bit(out, to.bit_offset + i, false);
}

static bool store_scalar(image &out, target to, operand source) {
  if (!is_assignable(to.type, source))
    return false;
  tree value = converted(to.type, source).value;
  unsigned char *place = reinterpret_cast<unsigned char *>(out.bytes) + to.bit_offset / CHAR_BIT;
  if (value && TREE_CODE(value) == INTEGER_CST)
    for (uint64_t i = 0; i < to.bit_size; i++)
      set_bit(out, to.bit_offset + (BYTES_BIG_ENDIAN ? to.bit_size - 1 - i : i),
              wi::extract_uhwi(wi::to_widest(value), i, 1));
  else
    out.is_known &= value && TREE_CODE(value) == REAL_CST &&
                    native_encode_expr(value, place, static_cast<int>(to.bit_size / CHAR_BIT));
  return true;
}

static bool store_string(image &out, target to, token_run item) {
  if (TREE_CODE(to.type) != ARRAY_TYPE || !INTEGRAL_TYPE_P(TREE_TYPE(to.type)) ||
      TYPE_PRECISION(TREE_TYPE(to.type)) != CHAR_BIT)
    return false;
  operand source = evaluate_run(out.scope, item);
  if (!source.value || TREE_CODE(source.type) != ARRAY_TYPE)
    return false;
  clear(out, to);
  memcpy(out.bytes + to.bit_offset / CHAR_BIT, TREE_STRING_POINTER(source.value),
         MIN(to.bit_size / CHAR_BIT, static_cast<uint64_t>(TREE_STRING_LENGTH(source.value))));
  return true;
}

static bool takes_initializer(tree field) {
  return TREE_CODE(field) == FIELD_DECL && DECL_SIZE(field) &&
         (DECL_NAME(field) || RECORD_OR_UNION_TYPE_P(TREE_TYPE(field)));
}

static tree field_at(tree record, uint64_t index) {
  for (tree field = TYPE_FIELDS(record); field; field = DECL_CHAIN(field))
    if (takes_initializer(field) && !index--)
      return field;
  return NULL_TREE;
}

/* Its type is null if there is no such subobject. */
static target part_of(target whole, uint64_t index) {
  if (TREE_CODE(whole.type) == ARRAY_TYPE) {
    uint64_t size = tree_to_uhwi(TYPE_SIZE(TREE_TYPE(whole.type)));
    return size && index < whole.bit_size / size
               ? target{TREE_TYPE(whole.type), whole.bit_offset + index * size, size}
               : target{};
  }
  tree field = field_at(whole.type, index);
  if (!field)
    return {};
  return {DECL_BIT_FIELD_TYPE(field) ? DECL_BIT_FIELD_TYPE(field) : TREE_TYPE(field),
          whole.bit_offset + int_bit_position(field), tree_to_uhwi(DECL_SIZE(field))};
}

/* Takes one designator from ITEM, unless it names a member of an anonymous member. */
static bool take_designator(image &out, tree type, token_run &item, uint64_t &index) {
  if (TREE_CODE(type) == ARRAY_TYPE) {
    const cpp_token *closing = item.starts_with(CPP_OPEN_SQUARE) ? closing_bracket(item) : nullptr;
    tree value = closing ? evaluate_run(out.scope, {item.first + 1, closing}).value : NULL_TREE;
    if (!value || !tree_fits_uhwi_p(value))
      return false;
    index = tree_to_uhwi(value);
    item.first = closing + 1;
    return true;
  }
  tree name = item.starts_with(CPP_DOT) ? identifier_of(item.first[1]) : NULL_TREE;
  for (index = 0; name && field_at(type, index); index++) {
    tree field = field_at(type, index);
    if (DECL_NAME(field) == name)
      item.first += 2;
    if (DECL_NAME(field) ? DECL_NAME(field) == name
                         : !!member_of(of_type(TREE_TYPE(field)), name).type)
      return true;
  }
  return false;
}

static bool fill(image &out, target to, item_list &list);

/* Without braces of its own, an aggregate takes what it needs and leaves the next designator to the
   enclosing one. */
static bool fill_parts(image &out, target whole, item_list &list, bool has_braces) {
  out.is_known &= !TYPE_REVERSE_STORAGE_ORDER(whole.type);
  bool is_union = TREE_CODE(whole.type) == UNION_TYPE;
  for (uint64_t index = 0, taken = 0; list.has_more(); index++, taken++) {
    token_run &item = list.items[list.next];
    bool is_named = is_designated(item);
    if (is_named && taken && !has_braces)
      return true;
    if (is_named && !take_designator(out, whole.type, item, index))
      return false;
    item.first += is_named && item.starts_with(CPP_EQ);
    target part = is_union && taken && !is_named ? target{} : part_of(whole, index);
    if (!part.type)
      return !has_braces && taken;
    /* Whether this ends another member is more than is followed here. */
    out.is_known &= !is_union || !(taken || is_designated(item));
    if (is_union && !is_designated(item))
      clear(out, whole);
    if (!fill(out, part, list))
      return false;
  }
  return true;
}

static bool fill_from_braces(image &out, target to, token_run braces) {
  item_list list;
  split(inside(braces), CPP_COMMA, list.items);
  clear(out, to);
  if (!list.has_more() || (list.items.length() == 1 && store_string(out, to, list.items[0])))
    return true;
  return (AGGREGATE_TYPE_P(to.type) ? fill_parts(out, to, list, true) : fill(out, to, list)) &&
         !list.has_more();
}

static bool fill(image &out, target to, item_list &list) {
  token_run item = list.items[list.next];
  if (is_enclosed(item, CPP_OPEN_BRACE))
    return ++list.next && fill_from_braces(out, to, item);
  if (store_string(out, to, item))
    return ++list.next;
  if (AGGREGATE_TYPE_P(to.type))
    return fill_parts(out, to, list, false);
  return ++list.next && store_scalar(out, to, evaluate_run(out.scope, item));
}

initial_value read_braces(file_scope &scope, tree type, token_run braces) {
  uint64_t size = has_size(type) ? tree_to_uhwi(TYPE_SIZE_UNIT(type)) : 0;
  if (!size || size > MOST_BYTES)
    return {};
  image out = {scope, ADA_NEW_ARRAY(char, size), true};
  bool is_valid = fill_from_braces(out, {type, 0, CHAR_BIT * size}, braces);
  return {is_valid, is_valid && out.is_known ? out.bytes : nullptr};
}

/* Only letters and digits, in lower case, and without the first of SUFFIXES that it has. */
static const char *stem_of(tree name, std::initializer_list<const char *> suffixes,
                           bool needs_suffix) {
  const char *text = IDENTIFIER_POINTER(name);
  size_t length = IDENTIFIER_LENGTH(name);
  for (const char *suffix : suffixes)
    if (length == IDENTIFIER_LENGTH(name) && length > strlen(suffix) &&
        strcasecmp(text + length - strlen(suffix), suffix) == 0)
      length -= strlen(suffix);
  if (needs_suffix && length == IDENTIFIER_LENGTH(name))
    return nullptr;
  char *stem = ADA_NEW_ARRAY(char, length + 1);
  for (size_t i = 0, kept = 0; i < length; i++)
    if (text[i] != '_')
      stem[kept++] = TOLOWER(text[i]);
  return stem;
}

tree type_named_by_initializer(file_scope &scope, tree macro) {
  const char *stem = stem_of(macro, {"_INIT", "_INITIALIZER", "_INITIALISER", "_DEFAULT"}, true);
  tree found = NULL_TREE;
  for (hash_map<tree, tree> *names : {&scope.tags, &scope.names})
    for (auto entry : *names) {
      tree type = TREE_CODE(entry.second) == TYPE_DECL ? TREE_TYPE(entry.second) : entry.second;
      if (!stem || !RECORD_OR_UNION_TYPE_P(type) ||
          strcmp(stem, stem_of(entry.first, {"_t", "_s"}, false)) != 0)
        continue;
      if (found && found != TYPE_MAIN_VARIANT(type))
        return NULL_TREE;
      found = TYPE_MAIN_VARIANT(type);
    }
  return found;
}
