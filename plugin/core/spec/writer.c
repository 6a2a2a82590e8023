#include "core/spec/writer.h"

#include <string.h>

enum { LINE_LENGTH = 79 };

const char *ada_declared(const ada_spec *spec, const char *key) {
  return ada_map_get(&spec->declared, key);
}

const char *ada_remember(ada_spec *spec, const char *key, const char *name) {
  ada_map_put(&spec->declared, key, (char *)name);
  return name;
}

const char *ada_type_name(ada_context context, const ada_type *type) {
  const char *key = ada_format("type %p", type->identity);
  const char *name = ada_declared(context.spec, key);
  if (name)
    return name;
  ada_scope *names = context.spec->names;
  return ada_remember(context.spec, key,
                      type->name
                          ? ada_name_for(names, key, type->name,
                                         type->is_annotated ? ADA_RANK_ANNOTATED : ADA_RANK_TYPE)
                          : ada_take_name(names, context.hint));
}

static bool hides(ada_context context, const char *name) {
  return context.local && ada_declares(context.local, name);
}

const char *ada_own(ada_context context, const char *name) {
  const char *package = context.spec->package;
  if (!hides(context, name))
    return name;
  const char *root = ada_format("%.*s", (int)strcspn(package, "."), package);
  bool is_hidden =
      hides(context, root) || ada_declares(context.spec->names, root) || strchr(package, '.');
  return ada_format("%s%s.%s", is_hidden ? "Standard." : "", package, name);
}

static bool is_taken(ada_context context, const char *name) {
  return hides(context, name) || ada_declares(context.spec->names, name) ||
         ada_same_identifier(context.spec->package, name);
}

const char *ada_from_standard(ada_context context, const char *name) {
  return is_taken(context, name) ? ada_format("Standard.%s", name) : name;
}

const char *ada_from_c(ada_context context, const char *name) {
  bool is_hidden = is_taken(context, name);
  context.spec->needs |= ADA_NEEDS_C | (is_hidden ? 0 : ADA_NEEDS_USE_C);
  return is_hidden ? ada_format("Interfaces.C.%s", name) : name;
}

const char *ada_filled(const char *first, ada_strings items, const char *separator, int indent) {
  ada_text text = {0};
  const char *last_line = strrchr(first, '\n');
  size_t column = strlen(last_line ? last_line + 1 : first);
  ada_append(&text, "%s", first);
  ADA_EACH (i, items) {
    size_t width = strlen(items.items[i]) + strlen(separator) + 1;
    bool is_full = i && column + width + 2 > LINE_LENGTH;
    ada_append(&text, "%s%s%*s%s", i ? separator : "", is_full ? "\n" : "",
               is_full ? indent : i > 0, "", items.items[i]);
    column = (is_full ? (size_t)indent : column) + width;
  }
  return ada_string(&text);
}
