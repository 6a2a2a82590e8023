#include "core/spec/package.h"

#include "core/model/image.h"
#include "core/spec/clashes.h"
#include "core/spec/names/chosen.h"
#include "core/spec/types/constants.h"
#include "core/spec/subprograms/macros.h"
#include "core/spec/subprograms/imports.h"
#include "core/spec/gnat/obstacles.h"
#include "core/spec/subprograms/operations.h"
#include "core/spec/types/records.h"
#include "core/spec/types/types.h"

#include <inttypes.h>

static bool is_omitted_type(const ada_subtype *subtype) {
  return ada_is_omitted(subtype->name ? subtype->name : subtype->type->name);
}

static bool is_due(const ada_spec *spec, const ada_declaration *item) {
  return item->is_addition == spec->is_adding &&
         !(item->kind == ADA_D_TYPE ? is_omitted_type(item->subtype) : ada_is_omitted(item->name));
}

static void declare_entities(ada_spec *spec, ada_text *imports) {
  ada_text left_out = {0};
  ADA_EACH (i, spec->binding->declarations) {
    const ada_declaration *item = spec->binding->declarations.items[i];
    if (!is_due(spec, item))
      continue;
    switch (item->kind) {
    case ADA_D_FUNCTION: ada_import_function(spec, item, imports); break;
    case ADA_D_VARIABLE:
    case ADA_D_PLACED: ada_import_variable(spec, item, imports); break;
    case ADA_D_POINTER: ada_declare_pointer(spec, item, imports); break;
    case ADA_D_DESIGNATED: ada_declare_designated(spec, item, imports); break;
    case ADA_D_INITIALIZER: ada_declare_initializer(spec, item, imports); break;
    case ADA_D_LEFT_OUT: ada_leave_out(&left_out, item->name, item->text); break;
    default: break;
    }
  }
  ada_append(imports, "%s%s", ada_string(&left_out), left_out.length ? "\n" : "");
}

static void declare_type(ada_spec *spec, const ada_declaration *item) {
  const ada_type *type = item->subtype->type;
  ada_declare_type(spec, item->subtype);
  if (item->alignment <= type->alignment)
    return;
  if (ada_is_record(type) && ada_same_string(item->subtype->name, type->name) &&
      type->size % item->alignment == 0)
    ada_table_put(spec->facts, ada_type_key("alignment", type), (void *)&item->alignment);
  else
    ada_append(&spec->body,
               "   --  Give each object of %s an alignment of %" PRIu64 ", as C does.\n\n",
               ada_printable(item->subtype->name, true), item->alignment);
}

static void declare_types_and_constants(ada_spec *spec) {
  ada_declarations declarations = spec->binding->declarations;
  ADA_EACH (i, declarations)
    if (declarations.items[i]->kind == ADA_D_TYPE && is_due(spec, declarations.items[i]))
      declare_type(spec, declarations.items[i]);
  size_t before = spec->body.length;
  ADA_EACH (i, declarations)
    if (declarations.items[i]->kind >= ADA_D_INTEGER &&
        declarations.items[i]->kind <= ADA_D_STRING && is_due(spec, declarations.items[i]))
      ada_declare_constant(spec, declarations.items[i]);
  ada_append(&spec->body, "%s", spec->body.length > before ? "\n" : "");
}

/* The unit's annotated types and what goes with them, whichever header declares them. */
static void declare_annotated(ada_spec *spec, ada_text *imports) {
  const ada_unit *unit = spec->unit;
  ADA_EACH (i, unit->types)
    if (!ada_is_omitted(unit->types.items[i]->name))
      ada_declare_record((ada_context){spec, .hint = "anonymous"}, unit->types.items[i]);
  ADA_EACH (i, unit->typedefs)
    if (!is_omitted_type(unit->typedefs.items[i]))
      ada_declare_type(spec, unit->typedefs.items[i]);
  declare_types_and_constants(spec);
  ADA_EACH (i, unit->functions) {
    const ada_declaration *function = unit->functions.items[i];
    const char *why = ada_import_function(spec, function, imports);
    if (why && spec->is_final)
      ada_caution(function->location, "ada-spec", "`%s` is left out of the Ada spec: %s",
                  function->name, why);
  }
}

/* A supplier that was made with other options or macros would disagree in silence. */
static void put_guards(const ada_spec *spec, ada_text *text) {
  ada_context context = {(ada_spec *)spec, .hint = ""};
  ADA_EACH (i, spec->supplied) {
    const ada_type *type = spec->supplied.items[i];
    const char *name = ada_type_name(context, type);
    ada_append(
        text,
        "   pragma Compile_Time_Error\n     (%s'Size /= %" PRIu64 ", \"%s has another size\");\n%s",
        ada_own(context, name), 8 * type->size, name, i + 1 == spec->supplied.count ? "\n" : "");
  }
}

static void learn_combinations(ada_spec *spec) {
  ADA_EACH (i, spec->binding->declarations) {
    const ada_declaration *item = spec->binding->declarations.items[i];
    if (item->combines && !ada_find_literal(item->combines, item->value))
      ada_learn(spec, ADA_IS_COMBINED, item->combines);
  }
}

static void declare_postponed(ada_spec *spec) {
  ADA_EACH (i, spec->postponed)
    ada_declare_record((ada_context){spec, .hint = "anonymous"}, spec->postponed.items[i]);
}

/* What a supplier has of these depends on its own options, so no other package counts on it. */
static void declare_additions(ada_spec *spec, ada_text *imports) {
  spec->is_adding = true;
  declare_types_and_constants(spec);
  declare_entities(spec, imports);
  declare_postponed(spec);
}

/* Subprograms come last, so that no derived type inherits them (13.1). */
static void declare_all(ada_spec *spec) {
  ada_text last = {0};
  learn_combinations(spec);
  if (spec->is_supplier)
    declare_types_and_constants(spec);
  else
    declare_annotated(spec, &last);
  declare_entities(spec, &last);
  for (size_t i = 0; !spec->is_supplier && ada_binds_headers() && i < spec->unit->types.count; i++)
    if (ada_table_get(&spec->declared, ada_type_key("record", spec->unit->types.items[i])))
      ada_declare_overlay_readers(spec, spec->unit->types.items[i], &last);
  declare_postponed(spec);
  if (!spec->is_supplier)
    declare_additions(spec, &last);
  ada_declare_flag_operators(spec, &last);
  put_guards(spec, &last);
  ada_append(&spec->body, "%s", ada_string(&last));
}

static ada_spec *written(ada_spec empty) {
  empty.after_record = ada_declare_operations;
  empty.names = ADA_NEW(ada_scope);
  empty.facts = ADA_NEW(ada_table);
  ada_spec *spec = ADA_NEW(ada_spec);
  *spec = empty;
  declare_all(spec);
  ada_settle_names(empty.names);
  *spec = empty;
  spec->is_final = !spec->is_supplier;
  declare_all(spec);
  return spec;
}

/* Whether SPEC, having no supplier for them, declared types of BINDING itself. */
static bool depends_on(const ada_spec *spec, const ada_binding *binding) {
  ADA_EACH (i, binding->declarations) {
    const ada_declaration *item = binding->declarations.items[i];
    if (item->kind == ADA_D_TYPE && ada_table_get(&spec->declared, ada_subtype_key(item->subtype)))
      return true;
  }
  return false;
}

/* A supplier's names are learnt by writing it again, after the suppliers that it depends on. Where
   they depend on each other, the last one goes first. */
static const ada_spec *learn_suppliers(const ada_unit *unit) {
  ADA_VECTOR(const ada_binding *) waiting = {0};
  ADA_EACH (i, unit->suppliers)
    ADA_PUSH(waiting, &unit->suppliers.items[i]);
  const ada_spec *last = NULL;
  for (size_t i = 0; i < waiting.count;) {
    const ada_binding *binding = waiting.items[i];
    const ada_spec *spec =
        written((ada_spec){unit, binding, binding->package, last, .is_supplier = true});
    bool waits = false;
    ADA_EACH (j, waiting)
      waits |= j != i && depends_on(spec, waiting.items[j]);
    if (waits && ++i < waiting.count)
      continue;
    for (waiting.count--; i < waiting.count; i++)
      waiting.items[i] = waiting.items[i + 1];
    last = spec;
    i = 0;
  }
  return last;
}

static bool check_package(const ada_unit *unit, const char *path, const char *package) {
  if (!package)
    ada_error(0, "ada-spec",
              "`%s` must be an Ada identifier followed by `.ads`, to name the package", path);
  for (size_t i = 0; package && i < unit->suppliers.count; i++)
    if (ada_same_identifier(package, unit->suppliers.items[i].package)) {
      ada_error(0, "ada-spec", "`ada-spec-with` names `%s`, the package being written", package);
      return false;
    }
  return package != NULL;
}

ada_spec_files ada_write_spec(const ada_unit *unit, const char *path) {
  const char *package = ada_package_named_after(path);
  bool is_possible = check_package(unit, path, package);
  ADA_EACH (i, unit->types) {
    const ada_type *type = unit->types.items[i];
    const char *why = ada_find_undeclarable(type);
    if (why)
      ada_error(type->location, "ada-spec", "Ada cannot express `%s`: %s", type->spelling, why);
    is_possible &= !why;
  }
  if (!is_possible)
    return (ada_spec_files){0};
  ada_spec *spec =
      written((ada_spec){unit, &unit->own, package, .supplier = learn_suppliers(unit)});
  ada_report_clashes(spec);
  ada_report_unused_choices();
  return ada_assemble(spec, path);
}
