/* The package as a whole: its name, its context clause and its imports. */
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

/* GNAT encodes any other character in a name of its own making. */
static bool is_plain_symbol(const char *symbol) {
  while (*symbol > ' ' && *symbol <= '~' && *symbol != '"')
    symbol++;
  return !*symbol;
}

static void import(ada_spec *spec, const ada_function *function, ada_text *imports) {
  const char *why = "GNAT cannot name its symbol";
  ada_context context = {spec, NULL, function->name};
  const char *profile =
      is_plain_symbol(function->symbol)
          ? ada_profile_image(context, function->profile, function->parameter_names, &why)
          : NULL;
  if (!profile) {
    ada_append(imports, "   --  Not imported: %s\n\n", ada_printable(function->name, true));
    if (spec->is_final)
      ada_caution(function->location, "ada-spec", "`%s` is left out of the Ada spec: %s",
                  function->name, why);
    return;
  }
  const char *name = ada_name_for(spec->names, ada_format("function %s", function->name),
                                  function->name, ADA_RANK_OTHER);
  bool is_procedure = function->profile->element->type->kind == ADA_INCOMPLETE;
  ada_append(imports,
             "   %s %s%s\n     with Import, Convention => %s, External_Name => \"%s\";\n\n",
             is_procedure ? "procedure" : "function", name, profile,
             ada_convention_of(function->profile), function->symbol);
}

/* Imports come last, so that no derived type inherits them (13.1). */
static void declare_all(ada_spec *spec) {
  const ada_unit *unit = spec->unit;
  ada_context context = {spec, NULL, "anonymous"};
  ada_text imports = {0};
  ADA_EACH (i, unit->types)
    ada_declare_record(context, unit->types.items[i]);
  ADA_EACH (i, unit->typedefs)
    ada_subtype_image(context, unit->typedefs.items[i], false);
  ADA_EACH (i, unit->functions)
    import(spec, &unit->functions.items[i], &imports);
  ADA_EACH (i, spec->postponed)
    ada_declare_record(context, spec->postponed.items[i]);
  ada_append(&spec->body, "%s", ada_string(&imports));
}

/* GNAT's file naming: "parent-child.ads" holds Parent.Child. */
static const char *package_named_after(const char *path) {
  const char *slash = strrchr(path, '/');
  char *name = ada_format("%s", slash ? slash + 1 : path);
  size_t length = strlen(name);
  if (length < strlen("x.ads") || strcmp(name + length - strlen(".ads"), ".ads") != 0)
    return NULL;
  name[length - strlen(".ads")] = 0;
  for (const char *rest = name; rest; rest = strchr(rest, '-') ? strchr(rest, '-') + 1 : NULL) {
    const char *unit = ada_format("%.*s", (int)strcspn(rest, "-"), rest);
    if (!ada_same_string(unit, ada_mended(unit)) ||
        (rest == name && ada_same_identifier(unit, "ada")))
      return NULL;
  }
  for (char *c = name; *c; c++) {
    if ((c == name || c[-1] == '_' || c[-1] == '.') && *c >= 'a' && *c <= 'z')
      *c = (char)(*c - 'a' + 'A');
    if (*c == '-')
      *c = '.';
  }
  return name;
}

static void put_pragmas(ada_text *text, unsigned needs, const char *state) {
  static const struct {
    ada_need need;
    const char *warning;
  } expected[] = {{ADA_NEEDS_QUIET_DISCRIMINANTS, "*has no direct equivalent in C*"},
                  {ADA_NEEDS_QUIET_DISCRIMINANTS, "use of convention for type*"},
                  {ADA_NEEDS_QUIET_PADDING, "*bits of*unused*"},
                  {ADA_NEEDS_QUIET_NULL_RANGE, "choice is an empty range*"},
                  {ADA_NEEDS_QUIET_ORDER, "scalar storage order specified*"}};
  size_t before = text->length;
  for (size_t i = 0; i < ADA_COUNT(expected); i++)
    if (needs & expected[i].need)
      ada_append(text, "   pragma Warnings (%s, \"%s\");\n", state, expected[i].warning);
  ada_append(text, "%s", text->length > before ? "\n" : "");
}

static const char *assemble(const ada_spec *spec) {
  unsigned needs = spec->needs;
  ada_text text = {0};
  const char *slash = strrchr(spec->unit->file, '/');
  ada_append(&text, "--  Generated by ada_unchecked_union from %s. Do not edit.\n\n",
             ada_printable(slash ? slash + 1 : spec->unit->file, true));
  ada_append(&text, "pragma Style_Checks (Off);\n\n");
  size_t before = text.length;
  if (needs & ADA_NEEDS_INTERFACES)
    ada_append(&text, "with Interfaces;%s\n",
               needs & ADA_NEEDS_USE_INTERFACES ? " use Interfaces;" : "");
  if (needs & ADA_NEEDS_C)
    ada_append(&text, "with Interfaces.C;%s\n",
               needs & ADA_NEEDS_USE_C ? " use Interfaces.C;" : "");
  ada_append(&text, "%s%s", needs & ADA_NEEDS_STRINGS ? "with Interfaces.C.Strings;\n" : "",
             needs & ADA_NEEDS_SYSTEM ? "with System;\n" : "");
  ada_append(&text, "%spackage %s is\n\n", text.length > before ? "\n" : "", spec->package);
  put_pragmas(&text, needs, "Off");
  ada_append(&text, "%s", ada_string(&spec->body));
  put_pragmas(&text, needs, "On");
  ada_append(&text, "end %s;\n", spec->package);
  return ada_string(&text);
}

const char *ada_spec_text(const ada_unit *unit, const char *path) {
  const char *package = package_named_after(path);
  bool is_possible = package != NULL;
  if (!package)
    ada_error(0, "ada-spec",
              "`%s` must be an Ada identifier followed by `.ads`, to name the package", path);
  ADA_EACH (i, unit->types) {
    const ada_type *type = unit->types.items[i];
    const char *why = ada_find_inexpressible(type);
    if (why)
      ada_error(type->location, "ada-spec", "Ada cannot express `%s`: %s", type->spelling, why);
    is_possible &= !why;
  }
  if (!is_possible)
    return NULL;
  ada_scope names = {0};
  ada_map enclosed = {0};
  declare_all(&(ada_spec){unit, package, false, .names = &names, &enclosed});
  ada_settle_names(&names);
  ada_spec spec = {unit, package, true, .names = &names, &enclosed};
  declare_all(&spec);
  return assemble(&spec);
}
