#include "core/spec/names/writer.h"

#include "core/base/options.h"
#include "core/spec/names/chosen.h"

#include <string.h>

enum { LINE_LENGTH = 79 };

bool ada_binds_headers(void) {
  return ada_options.spec_from.count || ada_options.spec_with.count;
}

ada_key ada_type_key(const char *kind, const ada_type *type) {
  return ADA_KEY(kind, ADA_PART(type->identity));
}

const char *ada_declared(const ada_spec *spec, ada_key key) {
  const char *name = NULL;
  for (; spec && !name; spec = spec->supplier)
    name = ada_table_get(&spec->declared, key);
  return name;
}

const char *ada_remember(ada_spec *spec, ada_key key, const char *name) {
  ada_table_put(&spec->declared, key, (char *)name);
  return name;
}

bool ada_is_supplied(const ada_spec *spec, ada_key key) {
  return ada_declared(spec->supplier, key) != NULL;
}

static unsigned *facts_of(const ada_spec *spec, const ada_type *type) {
  ada_key key = ada_type_key("facts", type);
  unsigned *facts = ada_table_get(spec->facts, key);
  if (!facts)
    ada_table_put(spec->facts, key, facts = ADA_NEW(unsigned));
  return facts;
}

void ada_learn(ada_spec *spec, ada_fact fact, const ada_type *type) {
  if (fact != ADA_IS_USED || !spec->is_adding)
    *facts_of(spec, type) |= 1U << fact;
}

bool ada_knows(const ada_spec *spec, ada_fact fact, const ada_type *type) {
  return *facts_of(spec, type) >> fact & 1;
}

static const char *as_seen(const ada_spec *spec, const char *name) {
  return spec->is_supplier ? ada_format("%s.%s", spec->package, name) : name;
}

/* `_exit` must not be `c_exit` in one order of includes, and `exit` in another. */
static bool is_stripped_keyword(const char *wanted) {
  const char *mended = ada_mended(wanted);
  return strncmp(mended, "c_", 2) == 0 && wanted[0] == '_' && wanted[strspn(wanted, "_")] != 'c';
}

static int rank_of(const ada_spec *spec, const char *wanted, ada_rank rank) {
  if (rank == ADA_RANK_OTHER && is_stripped_keyword(wanted))
    rank = ADA_RANK_STRIPPED;
  return (int)rank + (spec->is_adding ? ADA_RANK_ADDITION : 0);
}

/* CHOSEN is null unless the user renamed it. */
static const char *new_name(ada_spec *spec, ada_key key, const char *wanted, ada_rank rank,
                            const char *chosen) {
  bool is_new = !ada_request_for(spec->names, key);
  const char *name = chosen ? ada_name_for(spec->names, key, chosen, -1)
                            : ada_name_for(spec->names, key, wanted, rank_of(spec, wanted, rank));
  ada_identifier *request = ada_request_for(spec->names, key);
  if (is_new && !chosen && rank >= ADA_RANK_TYPEDEF && rank <= ADA_RANK_OTHER &&
      !ada_same_string(request->wanted, wanted))
    request->is_numbered = spec->unit->means_another(request->wanted, wanted);
  return ada_remember(spec, key, as_seen(spec, name));
}

const char *ada_ranked_name(ada_spec *spec, ada_key key, const char *wanted, ada_rank rank) {
  const char *name = ada_declared(spec, key);
  return name ? name
              : new_name(spec, key, wanted, rank,
                         rank == ADA_RANK_OVERLAY ? NULL : ada_chosen_name(wanted));
}

/* A rename may leave out `struct`, unless something else has that name. */
static const char *chosen_type_name(const ada_spec *spec, const ada_type *type) {
  const char *chosen = ada_chosen_name(type->spelling);
  if (chosen || !ada_options.spec_renames.count)
    return chosen;
  ADA_EACH (i, spec->binding->declarations) {
    const ada_declaration *item = spec->binding->declarations.items[i];
    bool is_type = item->kind == ADA_D_TYPE;
    if (ada_same_string(is_type ? item->subtype->name : item->name, type->name) &&
        !(is_type && item->subtype->type->identity == type->identity))
      return NULL;
    /* A typedef that repeats the tag has no declaration of its own. */
    if (!chosen && is_type && item->subtype->name &&
        item->subtype->type->identity == type->identity &&
        ada_same_identifier(ada_mended(item->subtype->name), ada_mended(type->name)))
      chosen = ada_chosen_name(item->subtype->name);
  }
  return chosen ? chosen : ada_chosen_name(type->name);
}

const char *ada_helper_name(ada_spec *spec, const char *wanted) {
  return as_seen(spec, ada_take_name(spec->names, wanted));
}

const char *ada_type_name(ada_context context, const ada_type *type) {
  ada_spec *spec = context.spec;
  ada_key key = ada_type_key("type", type);
  const char *name = ada_declared(spec, key);
  if (!name && type->name)
    return new_name(spec, key, type->name, type->is_annotated ? ADA_RANK_ANNOTATED : ADA_RANK_TYPE,
                    chosen_type_name(spec, type));
  return name ? name : ada_remember(spec, key, ada_helper_name(spec, context.hint));
}

static bool hides(ada_context context, const char *name) {
  return context.local && ada_declares(context.local, name);
}

static bool is_root_hidden(ada_context context, const char *name) {
  const char *root = ada_format("%.*s", (int)strcspn(name, "."), name);
  return context.is_outside || hides(context, root) || ada_declares(context.spec->names, root) ||
         strchr(context.spec->package, '.');
}

const char *ada_own(ada_context context, const char *name) {
  if (!strchr(name, '.')) {
    if (context.is_outside)
      return ada_format("Spec.%s", name);
    if (!hides(context, name))
      return name;
    name = ada_format("%s.%s", context.spec->package, name);
  }
  return is_root_hidden(context, name) ? ada_format("Standard.%s", name) : name;
}

static bool is_taken(ada_context context, const char *name) {
  return hides(context, name) || ada_declares(context.spec->names, name) ||
         ada_same_identifier(context.spec->package, name);
}

const char *ada_from_standard(ada_context context, const char *name) {
  return is_taken(context, name) ? ada_format("Standard.%s", name) : name;
}

const char *ada_from_c(ada_context context, const char *name) {
  if (context.is_outside)
    return ada_format("Interfaces.C.%s", name);
  bool is_hidden = is_taken(context, name);
  context.spec->needs |= ADA_NEEDS_C | (is_hidden ? 0 : ADA_NEEDS_USE_C);
  return is_hidden ? ada_format("Interfaces.C.%s", name) : name;
}

const char *ada_address_mark(ada_context context) {
  context.spec->needs |= ADA_NEEDS_SYSTEM;
  return "System.Address";
}

const char *ada_stem_of(const char *indication) {
  const char *start = indication;
  const char *end = indication;
  for (; *end && *end != ' '; end++)
    start = *end == '.' ? end + 1 : start;
  return ada_format("%.*s", (int)(end - start), start);
}

const char *ada_remark_on_name(const char *given, const char *in_c) {
  return ada_binds_headers() && !ada_same_string(given, in_c)
             ? ada_format("  --  C: %s", ada_printable(in_c, true))
             : "";
}

const char *ada_remark_on(const ada_spec *spec, const char *given, const char *in_c,
                          ada_location location) {
  const char *remark = ada_remark_on_name(given, in_c);
  const char *place = spec->is_final && ada_binds_headers() ? spec->unit->place_of(location) : NULL;
  return place ? ada_format("%s  --  %s", remark, place) : remark;
}

const char *ada_remark_on_type(const ada_spec *spec, const char *given, const ada_type *type) {
  return ada_remark_on(spec, given, type->name ? type->spelling : "no name", type->location);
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

void ada_leave_out(ada_text *text, const char *name, const char *why) {
  ada_append(text, "   --  Not imported: %s, as %s.\n", ada_printable(name, true),
             ada_printable(why, true));
}
