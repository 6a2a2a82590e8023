#include "core/operations/stream_rule.h"

#include "core/base/table.h"

#include "core/rules/derivation.h"

bool ada_is_writing(ada_override_kind attribute) {
  return attribute == ADA_WRITE || attribute == ADA_OUTPUT;
}

static bool find_override(ada_stream_rule *rule, ada_override_kind attribute,
                          const ada_type *type) {
  rule->owner = ada_override_owner(type, attribute);
  rule->function = rule->owner ? rule->owner->overrides[attribute] : NULL;
  return rule->owner != NULL;
}

ada_stream_rule ada_stream_rule_for(ada_override_kind attribute, const ada_type *type) {
  ada_stream_rule rule = {0};
  if (find_override(&rule, attribute, type))
    return rule;
  if (attribute == ADA_OUTPUT || attribute == ADA_INPUT) {
    rule.moves_discriminants = type->discriminants.count && !type->has_defaults;
    if (rule.moves_discriminants && type->is_unchecked)
      return (ada_stream_rule){.raises = 28}; /* B.3.3(28) */
    if (find_override(&rule, attribute == ADA_OUTPUT ? ADA_WRITE : ADA_READ, type))
      return rule;
  }
  if (type->is_unchecked)
    return (ada_stream_rule){.raises = 27}; /* B.3.3(27) */
  rule.moves_discriminants |= type->has_defaults;
  return rule;
}

/* Ada has no unconstrained component without defaults (3.6), but C does. It could not be read
   back without its discriminants. */
ada_override_kind ada_component_attribute(ada_override_kind attribute, const ada_type *type,
                                          bool is_constrained) {
  bool is_indefinite = ada_is_checked(type) && !type->has_defaults && !is_constrained;
  if (ada_is_writing(attribute))
    return is_indefinite ? ADA_OUTPUT : ADA_WRITE;
  return is_indefinite ? ADA_INPUT : ADA_READ;
}

/* Whether a search of TYPE has failed before; a type may hold another one many times over. */
static bool was_searched(const char *search, ada_override_kind attribute, const ada_type *type,
                         bool remember) {
  static ada_table searched;
  ada_key key = ADA_KEY(search, attribute, ADA_PART(type));
  if (remember)
    ada_table_put(&searched, key, &searched);
  return ada_table_get(&searched, key) != NULL;
}

static ada_override_kind attribute_of(ada_override_kind attribute, const ada_subtype *component) {
  return ada_component_attribute(attribute, ada_innermost(component->type),
                                 ada_constraint_of(component) != NULL);
}

const ada_type *ada_find_unstreamable(ada_override_kind attribute, const ada_type *type,
                                      int *paragraph) {
  if (!(type->traits & ADA_HAS_UNCHECKED_UNION) || was_searched("raise", attribute, type, false))
    return NULL;
  if (type->kind == ADA_ARRAY)
    return type->length ? ada_find_unstreamable(attribute_of(attribute, type->element),
                                                type->element->type, paragraph)
                        : NULL;
  ada_stream_rule rule = ada_stream_rule_for(attribute, type);
  *paragraph = rule.raises;
  if (rule.raises)
    return type;
  for (size_t i = 0; !rule.owner && i < type->list.components.count; i++) {
    const ada_subtype *component = type->list.components.items[i]->member->subtype;
    const ada_type *found =
        ada_find_unstreamable(attribute_of(attribute, component), component->type, paragraph);
    if (found)
      return found;
  }
  was_searched("raise", attribute, type, true);
  return NULL;
}

const char *ada_find_streamed_pointer(ada_override_kind attribute, const ada_type *type,
                                      ada_location *declared_at) {
  type = ada_innermost(type);
  if (type->kind == ADA_POINTER)
    return "";
  if (!(type->traits & ADA_HAS_POINTER) || was_searched("pointer", attribute, type, false))
    return NULL;
  ada_stream_rule rule = ada_stream_rule_for(attribute, type);
  for (size_t i = 0; !rule.owner && !rule.raises && i < type->fields.count; i++) {
    const ada_field *field = type->fields.items[i];
    if (field->role != ADA_COMPONENT || field->follow)
      continue;
    *declared_at = field->member->location;
    const char *rest = ada_find_streamed_pointer(attribute_of(attribute, field->member->subtype),
                                                 field->type, declared_at);
    if (rest)
      return ada_join_path(field->path, *rest ? rest : NULL);
  }
  was_searched("pointer", attribute, type, true);
  return NULL;
}
