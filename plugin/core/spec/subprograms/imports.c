#include "core/spec/subprograms/imports.h"

#include "core/spec/subprograms/carriers.h"
#include "core/spec/gnat/obstacles.h"
#include "core/spec/types/profiles.h"
#include "core/spec/types/types.h"

#include <string.h>

/* GNAT encodes any other character in a name of its own making. */
const char *ada_find_unreachable(const ada_declaration *entity) {
  const char *symbol = entity->symbol;
  if (!symbol)
    return "it has no external symbol";
  while (*symbol > ' ' && *symbol <= '~' && *symbol != '"')
    symbol++;
  return *symbol ? "GNAT cannot name its symbol" : NULL;
}

static void put_import(ada_text *imports, const char *name, const ada_declaration *function,
                       const char *profile) {
  const ada_type *type = function->subtype->type;
  ada_append(imports,
             "   %s %s%s\n     with Import, Convention => %s, External_Name => \"%s\";%s\n",
             ada_subprogram_kind(type), name, profile, ada_convention_of(type), function->symbol,
             ada_remark_on_name(name, function->name));
}

/* The convention only says where the fixed parameters end, so each call needs a profile. */
static void put_variadic_forms(ada_context context, const char *name,
                               const ada_declaration *function, ada_text *imports) {
  for (ada_extra extra = ADA_EXTRA_INT; extra < ADA_EXTRA_COUNT; extra++)
    put_import(
        imports, name, function,
        ada_profile_image(context, function->subtype->type, function->parameter_names, extra));
}

const char *ada_import_function(ada_spec *spec, const ada_declaration *function,
                                ada_text *imports) {
  const ada_type *type = function->subtype->type;
  ada_key key = ADA_KEY("function", ADA_TEXT_PART(function->name));
  if (ada_declared(spec, key))
    return NULL;
  const char *why = ada_find_unreachable(function);
  why = why ? why : ada_find_uncallable(type, true);
  if (why) {
    ada_remember(spec, key, "");
    ada_leave_out(imports, function->name, why);
    ada_append(imports, "\n");
    return why;
  }
  ada_context context = {spec, .hint = function->name};
  if (spec->is_final && ada_loses_volatility(spec, type->element->type))
    ada_caution(function->location, "ada-spec",
                "in the Ada spec, what the result of `%s` designates is not volatile",
                function->name);
  const char *profile = ada_profile_image(context, type, function->parameter_names, ADA_NO_EXTRA);
  const char *name = ada_ranked_name(spec, key, function->name, ADA_RANK_OTHER);
  if (ada_needs_carriers(type))
    ada_append(
        imports, "   %s %s%s\n     with Import, Convention => Ada, External_Name => \"%s\";%s\n",
        ada_subprogram_kind(type), name, profile, ada_write_carrying_call(spec, function, name),
        ada_remark_on_name(name, function->name));
  else
    put_import(imports, name, function, profile);
  if (type->convention)
    ada_append(imports, "   pragma Machine_Attribute (%s, \"%s\");\n", name, type->convention);
  else if (type->is_variadic && ada_binds_headers())
    put_variadic_forms(context, name, function, imports);
  ada_append(imports, "\n");
  return NULL;
}

void ada_import_variable(ada_spec *spec, const ada_declaration *variable, ada_text *imports) {
  const ada_subtype *subtype = variable->subtype;
  bool lacks_length = subtype->type->kind == ADA_ARRAY && !subtype->type->size;
  subtype = lacks_length ? subtype->type->element : subtype;
  const ada_type *type = subtype->type;
  const char *why = ada_find_unreachable(variable);
  why = why                 ? why
        : ada_is_void(type) ? "it has no type"
        : type->tail        ? ada_find_inexpressible(type)
                            : ada_find_undeclarable(type);
  if (why) {
    ada_leave_out(imports, variable->name, why);
    ada_append(imports, "\n");
    return;
  }
  const char *mark = ada_subtype_image((ada_context){spec, .hint = variable->name}, subtype, true);
  const char *name = ada_ranked_name(spec, ADA_KEY("variable", ADA_TEXT_PART(variable->name)),
                                     variable->name, ADA_RANK_OTHER);
  const char *sharing = variable->is_atomic && ada_can_be_atomic(type) ? " Atomic,"
                        : variable->is_atomic || variable->is_volatile ? " Volatile,"
                                                                       : "";
  if (lacks_length)
    ada_append(imports, "   --  The first element of an array whose length is not declared.\n");
  if (variable->is_atomic && !ada_can_be_atomic(type))
    ada_append(imports, "   --  In C this is atomic.\n");
  ada_append(
      imports,
      "   %s : %s%s%s\n     with Import,%s%s Convention => C, External_Name => \"%s\";%s\n\n", name,
      type->kind == ADA_ARRAY ? "" : "aliased ", variable->is_constant ? "constant " : "", mark,
      sharing, variable->is_thread_local ? " Thread_Local_Storage," : "", variable->symbol,
      ada_remark_on_name(name, variable->name));
}
