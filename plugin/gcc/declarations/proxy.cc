#include "gcc/declarations/proxy.h"

#include "gcc/base/cxx.h"
#include "gcc/base/diagnostics.h"
#include "gcc/base/registry.h"
#include "gcc/declarations/encoding.h"
#include "gcc/declarations/spelling.h"
#include "gcc/declarations/types.h"
#include "gcc/declarations/decoding.h"

extern "C" {
#include "core/rules/legality.h"
}

/* The proxy being declared. Its attributes are handled one after the other. */
static struct {
  unsigned uid;
  tree type; /* null after an error */
  const char *path;
  bool means_union;
  tree function; /* whose parameter PATH names */
} proxy;

void begin_proxy(tree decl, tree arguments) {
  if (TREE_CODE(decl) != TYPE_DECL) {
    ada_error(users_location(input_location), "usage", "`ada_annotate` belongs on a typedef");
    return;
  }
  tree rest = TREE_CHAIN(TREE_CHAIN(encode_annotation(ADA_A_CASE, UNKNOWN_LOCATION, arguments)));
  location_t location = users_location(DECL_SOURCE_LOCATION(decl));
  proxy = {DECL_UID(decl), NULL_TREE, nullptr, list_length(rest) > 2, NULL_TREE};
  if (rest && TREE_VALUE(rest) == error_mark_node)
    return;
  tree type = rest ? type_argument(TREE_VALUE(rest)) : NULL_TREE;
  if (rest && TREE_CHAIN(rest)) {
    tree path = TREE_VALUE(TREE_CHAIN(rest));
    proxy.path = TREE_CODE(path) == STRING_CST ? ada_format("%s", TREE_STRING_POINTER(path)) : "";
  }
  if (rest && proxy.path && TREE_CODE(TREE_VALUE(rest)) == FUNCTION_DECL) {
    proxy.function = TREE_VALUE(rest);
    return;
  }
  if (type && is_cxx())
    cxx_complete(type);
  if (type && COMPLETE_TYPE_P(type) &&
      (RECORD_OR_UNION_TYPE_P(type) || TREE_CODE(type) == ENUMERAL_TYPE))
    proxy.type = keep(TYPE_MAIN_VARIANT(type));
  else
    ada_error(location, "usage", "only a complete struct, union or enum can be annotated%s",
              type ? ada_format(", not `%s`", spelling_of_type(type)) : "");
}

bool is_proxy(tree node) {
  return proxy.uid && TREE_CODE(node) == TYPE_DECL && DECL_UID(node) == proxy.uid;
}

bool defer_to_parameter(ada_annotation_kind kind, location_t location, tree arguments) {
  if (!proxy.function)
    return false;
  tree encoded = encode_annotation(kind, location, arguments);
  if (kind != ADA_A_CONSTRAINT)
    ada_error(location, "usage", "only `ADA_CONSTRAINT` can annotate a parameter");
  else if (ada_check_arguments(decode_annotation(encoded, proxy.function)) && !is_cxx())
    enroll(PARAMETERS, proxy.function, build_tree_list(get_identifier(proxy.path), encoded));
  return true;
}

/* Appends the fields that lead to NAME, through anonymous members. */
static bool find_member(tree type, const char *name, auto_vec<tree> &path, ada_strings &seen) {
  if (!RECORD_OR_UNION_TYPE_P(type))
    return false;
  for (tree field = TYPE_FIELDS(type); field; field = DECL_CHAIN(field)) {
    if (TREE_CODE(field) != FIELD_DECL || TREE_TYPE(field) == error_mark_node)
      continue;
    const char *own = identifier_text(DECL_NAME(field));
    path.safe_push(field);
    if (own ? strcmp(own, name) == 0 : find_member(TREE_TYPE(field), name, path, seen))
      return true;
    path.pop();
    if (own)
      ADA_PUSH(seen, own);
  }
  return false;
}

static bool follow_path(auto_vec<tree> &path, ada_annotation_kind kind, location_t location) {
  tree type = proxy.type;
  for (const char *rest = proxy.path; rest; rest = strchr(rest, '.')) {
    rest += strspn(rest, ". ");
    const char *name = ada_format("%.*s", static_cast<int>(strcspn(rest, ". ")), rest);
    ada_strings seen = {};
    if (!find_member(type, name, path, seen)) {
      if (kind != ADA_A_AT ||
          !ada_report_clause_for_discriminant(annotations_of(type), name, location))
        ada_error(location, "usage", "`%s` has no member `%s`%s", spelling_of_type(type), name,
                  ada_suggestion(name, seen));
      return false;
    }
    type = TREE_TYPE(path.last());
  }
  return true;
}

static bool keep_to_union(auto_vec<tree> &path, location_t location) {
  do
    path.pop();
  while (!path.is_empty() && !DECL_NAME(path.last()) &&
         TREE_CODE(TREE_TYPE(path.last())) != UNION_TYPE);
  if (!path.is_empty() && TREE_CODE(TREE_TYPE(path.last())) == UNION_TYPE)
    return true;
  ada_error(location, "usage", "member `%s` of `%s` is not in a union that is itself a member",
            proxy.path, spelling_of_type(proxy.type));
  return false;
}

/* An anonymous struct has no path of its own, so any of its members takes its choices. */
static void widen_to_variant(auto_vec<tree> &path) {
  unsigned length = path.length();
  while (length > 1 && !DECL_NAME(path[length - 2]) &&
         TREE_CODE(DECL_CONTEXT(path[length - 1])) == RECORD_TYPE)
    length--;
  if (length && TREE_CODE(DECL_CONTEXT(path[length - 1])) == UNION_TYPE)
    path.truncate(length);
}

/* Spoils the type, so that the annotation that went missing causes no further errors. */
static tree give_up(location_t location) {
  tree encoded = encode_annotation(ADA_A_SUPPRESS, location, NULL_TREE);
  decode_annotation(encoded, proxy.type)->is_malformed = true;
  attach_annotation(proxy.type, encoded);
  enroll(ANNOTATED_TYPES, proxy.type);
  return proxy.type = NULL_TREE;
}

static tree first_named(tree field) {
  while (field && !DECL_NAME(field) && RECORD_OR_UNION_TYPE_P(TREE_TYPE(field)))
    field = first_field(TREE_TYPE(field));
  return field;
}

/* As ada_field_name spells it. */
static const char *image_of(const auto_vec<tree> &path) {
  const char *image = "";
  for (tree field : path)
    image = ada_join_path(image, identifier_text(DECL_NAME(field)));
  tree last = path[path.length() - 1];
  if (DECL_NAME(last))
    return image;
  const char *inner = first_named(last) ? identifier_text(DECL_NAME(first_named(last))) : nullptr;
  return ada_join_path(image, ada_format("{%s}", inner ? inner : ""));
}

proxy_target resolve_proxy(ada_annotation_kind kind, location_t location) {
  auto_vec<tree> path;
  if (!proxy.type)
    return {};
  if (!follow_path(path, kind, location) || (proxy.means_union && !keep_to_union(path, location)))
    return {give_up(location), NULL_TREE, nullptr};
  if (ada_topic_of(kind) == ADA_TOPIC_CHOICES)
    widen_to_variant(path);
  bool is_for_path =
      ada_topic_of(kind) && !path.is_empty() && DECL_CONTEXT(path.last()) != proxy.type;
  /* A member that has been annotated for one path is left as it is for the next. */
  unsigned changed = is_for_path && has_annotations(path.last()) ? 1 : MAX(path.length(), 1);
  for (unsigned i = 0; i < changed; i++) {
    tree holder = i ? DECL_CONTEXT(path[i]) : proxy.type;
    location_t where;
    if (is_frozen(holder, &where)) {
      ada_report_frozen(kind, location, spelling_of_type(holder), where);
      proxy.type = NULL_TREE;
      return {};
    }
  }
  return {path.is_empty() ? proxy.type : path.last(), proxy.type,
          is_for_path ? image_of(path) : nullptr};
}
