#include "gcc/inference/constants.h"

#include "gcc/base/registry.h"
#include "gcc/bindings/evaluate.h"
#include "gcc/frontend/expansion.h"

extern "C" {
#include "core/base/options.h"
#include "core/inference/subjects.h"
}

ADA_WEAK(cpp_forall_identifiers);

/* `IS_TEXT(v)` may stand for `HAS_KIND(v, TEXT)`, and that for a test. */
enum { MOST_MACRO_LEVELS = 4, MOST_LINES = 400 };

void note_named_type(tree entity) {
  if (ada_options.observe && !current_function_decl &&
      (TREE_CODE(entity) == ENUMERAL_TYPE ||
       (TREE_CODE(entity) == TYPE_DECL && INTEGRAL_TYPE_P(TREE_TYPE(entity)))))
    enroll(NAMED_TYPES, entity);
}

static int keep_macro(cpp_reader *, cpp_hashnode *node, void *) {
  if (cpp_user_macro_p(node))
    keep(HT_IDENT_TO_GCC_IDENT(HT_NODE(node)));
  return 1;
}

void keep_macros() {
  cpp_forall_identifiers(parse_in, keep_macro, nullptr);
}

static const cpp_macro *macro_named(tree name) {
  cpp_hashnode *node = name ? CPP_HASHNODE(GCC_IDENT_TO_HT_IDENT(name)) : nullptr;
  return node && cpp_user_macro_p(node) && node->value.macro && node->value.macro->kind == cmk_macro
             ? node->value.macro
             : nullptr;
}

static const char *file_at(location_t location) {
  return ada_format("%s", LOCATION_FILE(location) ? LOCATION_FILE(location) : "");
}

namespace {

class harvest {
public:
  harvest(file_scope &scope, ada_candidate &candidate) : m_scope(scope), m_candidate(candidate) {}

  void add_line(location_t location) {
    expanded_location at = expand_location(location);
    const char *key = ada_format("%s:%d", at.file, at.line);
    if (!at.file || m_lines.count == MOST_LINES || ada_map_get(&m_lines, key))
      return;
    ada_map_put(&m_lines, key, this);
    m_on_line.empty();
    auto line = source_line(at.file, at.line);
    const char *text =
        ada_format("%.*s", static_cast<int>(line.length()), line.length() ? line.get_buffer() : "");
    while (*text) {
      int length = 0;
      while (ISIDNUM(text[length]))
        length++;
      if (length)
        add_name(maybe_get_identifier(ada_format("%.*s", length, text)), 0);
      text += length ? length : 1;
    }
  }

private:
  void add(tree name, tree value, const char *family, location_t location) {
    if (value && TREE_CODE(value) == INTEGER_CST && INTEGRAL_TYPE_P(TREE_TYPE(value)))
      ADA_PUSH(m_candidate.constants,
               ada_value_name{identifier_text(name), static_cast<int64_t>(TREE_INT_CST_LOW(value)),
                              family, file_at(location), 0});
  }

  /* One enumerator brings the others, which a `default:` may stand for. */
  void add_enum(tree type) {
    const char *family = identifier_text(TREE_PURPOSE(TYPE_VALUES(type)));
    for (tree item = m_seen.add(type) ? NULL_TREE : TYPE_VALUES(type); item;
         item = TREE_CHAIN(item))
      add(TREE_PURPOSE(item), enumerator_value(item), family,
          DECL_SOURCE_LOCATION(TYPE_STUB_DECL(type)));
  }

  void add_name(tree name, int level) {
    if (!name || m_on_line.add(name))
      return;
    find_values(name, level);
    ADA_EACH (i, m_candidate.constants)
      m_candidate.constants.items[i].mentions +=
          id_equal(name, m_candidate.constants.items[i].name);
  }

  void find_values(tree name, int level) {
    if (tree *type = m_scope.enums.get(name))
      return add_enum(*type);
    const cpp_macro *macro = level < MOST_MACRO_LEVELS ? macro_named(name) : nullptr;
    auto_vec<cpp_token> tokens;
    if (macro && !macro->fun_like && !m_seen.add(name) && expand_quietly(name, tokens))
      add(name, evaluate(m_scope, tokens.address()).value,
          ada_format("%s", lbasename(file_at(macro->line))), macro->line);
    for (unsigned i = 0; macro && i < macro->count; i++)
      add_name(identifier_of(macro->exp.tokens[i]), level + 1);
  }

  file_scope &m_scope;
  ada_candidate &m_candidate;
  hash_set<tree> m_seen, m_on_line;
  ada_map m_lines = {};
};

} // namespace

static void read_scope(file_scope &scope) {
  for (tree item = enrolled(NAMED_TYPES); item; item = TREE_CHAIN(item)) {
    tree entity = TREE_VALUE(item);
    if (DECL_P(entity))
      scope.names.put(DECL_NAME(entity), entity);
    for (tree value = DECL_P(entity) ? NULL_TREE : TYPE_VALUES(entity); value;
         value = TREE_CHAIN(value)) {
      scope.enumerators.put(TREE_PURPOSE(value), value);
      scope.enums.put(TREE_PURPOSE(value), entity);
    }
  }
}

/* After `#define left u.pair.left`, an annotation cannot simply spell that path. */
static void find_macros_in(ada_subject *subject, const char *path) {
  while (*(path += strspn(path, ".->"))) {
    const char *name = ada_format("%.*s", static_cast<int>(strcspn(path, ".-")), path);
    if (macro_named(maybe_get_identifier(name)))
      ADA_PUSH(subject->macros, name);
    path += strlen(name);
  }
}

void name_constants() {
  file_scope scope;
  read_scope(scope);
  ada_subjects subjects = ada_all_subjects();
  ADA_EACH (i, subjects) {
    ada_subject *subject = subjects.items[i];
    ADA_EACH (j, subject->members)
      find_macros_in(subject, subject->members.items[j].path);
    ADA_EACH (j, subject->candidates) {
      ada_candidate &candidate = subject->candidates.items[j];
      ada_locations mentions =
          candidate.is_enum ? ada_locations{} : ada_mentions_of(candidate.number);
      harvest names(scope, candidate);
      ADA_EACH (k, mentions)
        names.add_line(static_cast<location_t>(mentions.items[k]));
      find_macros_in(subject, candidate.path);
    }
  }
}
