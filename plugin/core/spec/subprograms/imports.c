#include "core/spec/subprograms/imports.h"

#include "core/spec/subprograms/carriers.h"
#include "core/spec/subprograms/variadics.h"
#include "core/spec/gnat/obstacles.h"
#include "core/spec/names/chosen.h"
#include "core/spec/types/constants.h"
#include "core/spec/types/profiles.h"
#include "core/spec/types/scalars.h"
#include "core/spec/types/types.h"
#include "core/spec/types/volatility.h"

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

/* The aspects for C's attributes, each after a comma. Before Ada 2022 only a procedure may say that
   it does not return. */
static const char *attributes_of(ada_context context, const ada_declaration *entity) {
  bool is_procedure =
      entity->kind == ADA_D_FUNCTION && ada_is_void(entity->subtype->type->element->type);
  const char *aspects = entity->never_returns && is_procedure ? ", No_Return" : "";
  const char *message = entity->deprecation;
  if (!message)
    return aspects;
  message = ada_printable(message, true);
  /* The aspect takes only a literal. */
  const char *literal = ada_string_image(context, message, strlen(message));
  bool is_literal = *message && !strchr(literal, '&');
  return ada_format("%s,\n          Obsolescent%s%s", aspects, is_literal ? " => " : "",
                    is_literal ? literal : "");
}

static void put_weakness(ada_text *imports, const char *name, const ada_declaration *entity) {
  if (entity->is_weak)
    ada_append(imports, "   pragma Weak_External (%s);\n", name);
}

static void put_import(ada_context context, const char *name, const ada_declaration *function,
                       const char *profile, const char *remark, ada_text *imports) {
  const ada_type *type = function->subtype->type;
  ada_append(imports,
             "   %s %s%s\n     with Import, Convention => %s, External_Name => \"%s\"%s;%s\n",
             ada_subprogram_kind(type), name, profile, ada_convention_of(type), function->symbol,
             attributes_of(context, function), remark);
  put_weakness(imports, name, function);
}

static void put_variadic_forms(ada_context context, const char *name,
                               const ada_declaration *function, ada_text *imports) {
  ada_variadic_forms forms = ada_forms_of(context, function, imports);
  ADA_EACH (i, forms)
    put_import(context, name, function, ada_profile_image(context, function, forms.items[i]),
               ada_remark_on_name(name, function->name), imports);
}

const char *ada_import_function(ada_spec *spec, const ada_declaration *function,
                                ada_text *imports) {
  const ada_type *type = function->subtype->type;
  ada_key key = ADA_KEY("function", ADA_TEXT_PART(function->name));
  if (ada_declared(spec, key) || ada_is_omitted(function->name))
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
  const char *profile = ada_profile_image(context, function, (ada_strings){0});
  const char *name = ada_ranked_name(spec, key, function->name, ADA_RANK_OTHER);
  const char *remark = ada_remark_on(spec, name, function->name, function->location);
  if (ada_binds_headers() && ada_is_enumeration(spec, type->element->type))
    remark = ada_format("%s  --  an unlisted result is invalid", remark);
  if (function->wrapper)
    ada_append(&spec->wrappers, "%s\n", function->wrapper);
  if (ada_needs_carriers(type))
    ada_append(imports,
               "   %s %s%s\n     with Import, Convention => Ada, External_Name => \"%s\";%s\n",
               ada_subprogram_kind(type), name, profile,
               ada_write_carrying_call(spec, function, name), remark);
  else
    put_import(context, name, function, profile, remark, imports);
  if (type->convention)
    ada_append(imports, "   pragma Machine_Attribute (%s, \"%s\");\n", name, type->convention);
  else if (type->is_variadic && ada_binds_headers())
    put_variadic_forms(context, name, function, imports);
  ada_append(imports, "\n");
  return NULL;
}

const char *ada_find_no_object(const ada_type *type) {
  return ada_is_void(type) ? "it has no type"
         : type->tail      ? ada_find_inexpressible(type)
                           : ada_find_undeclarable(type);
}

static const char *sharing_of(const ada_spec *spec, const ada_declaration *variable,
                              const ada_type *type) {
  if (variable->is_atomic && ada_can_be_atomic(type))
    return " Atomic,";
  if (!variable->is_atomic && !variable->is_volatile)
    return "";
  ada_check_access_width(spec, type, variable->name, variable->location, true);
  return ada_format(" %s,", ada_volatile_aspect(spec, type));
}

static const char *linkage_of(ada_context context, const ada_declaration *variable) {
  if (variable->kind == ADA_D_PLACED) {
    context.spec->needs |= ADA_NEEDS_SYSTEM;
    return ada_format("Address => System'To_Address (%s)", ada_address_image(variable->value));
  }
  return ada_format("Convention => C, External_Name => \"%s\"%s", variable->symbol,
                    attributes_of(context, variable));
}

void ada_import_variable(ada_spec *spec, const ada_declaration *variable, ada_text *imports) {
  const ada_subtype *subtype = variable->subtype;
  bool lacks_length = subtype->type->kind == ADA_ARRAY && !subtype->type->size;
  subtype = lacks_length ? subtype->type->element : subtype;
  const ada_type *type = subtype->type;
  const char *why = variable->kind == ADA_D_PLACED ? NULL : ada_find_unreachable(variable);
  why = why ? why : ada_find_no_object(type);
  if (why) {
    ada_leave_out(imports, variable->name, why);
    ada_append(imports, "\n");
    return;
  }
  ada_context context = {spec, .hint = variable->name};
  const char *mark = ada_subtype_image(context, subtype, true);
  const char *name = ada_ranked_name(spec, ADA_KEY("variable", ADA_TEXT_PART(variable->name)),
                                     variable->name, ADA_RANK_OTHER);
  if (lacks_length)
    ada_append(imports, "   --  The first element of an array whose length is not declared.\n");
  if (variable->is_atomic && !ada_can_be_atomic(type))
    ada_append(imports, "   --  In C this is atomic.\n");
  ada_append(
      imports, "   %s : %s%s%s\n     with Import,%s%s %s;%s\n", name,
      type->kind == ADA_ARRAY ? "" : "aliased ", variable->is_constant ? "constant " : "", mark,
      sharing_of(spec, variable, type), variable->is_thread_local ? " Thread_Local_Storage," : "",
      linkage_of(context, variable), ada_remark_on(spec, name, variable->name, variable->location));
  put_weakness(imports, name, variable);
  ada_append(imports, "\n");
}
