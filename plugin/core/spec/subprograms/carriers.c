#include "core/spec/subprograms/carriers.h"

#include "core/spec/gnat/obstacles.h"
#include "core/spec/types/profiles.h"
#include "core/spec/types/types.h"

#include <inttypes.h>

bool ada_needs_carriers(const ada_type *profile) {
  ADA_EACH (i, profile->parameters)
    if (ada_is_by_reference(profile->parameters.items[i].subtype->type))
      return true;
  return ada_is_by_reference(profile->element->type);
}

static const char *declare_carrier(ada_spec *spec, const ada_type *type) {
  const char *name = ada_format("Carrier_%" PRIu64 "_%" PRIu64, type->size, type->alignment);
  if (!ada_table_get(&spec->declared, ada_named_key(name)))
    ada_append(&spec->operations,
               "   type %s is record\n      Bytes : Interfaces.C.char_array (1 .. %" PRIu64 ");\n"
               "   end record with Convention => C_Pass_By_Copy, Alignment => %" PRIu64 ";\n\n",
               ada_remember(spec, ada_named_key(name), name), type->size, type->alignment);
  return name;
}

static const char *enclosed(ada_strings items, const char *separator) {
  return items.count ? ada_format(" (%s)", ada_join(items, separator)) : "";
}

const char *ada_write_carrying_call(ada_spec *spec, const ada_declaration *function,
                                    const char *name) {
  ada_context context = {spec, .hint = function->name, .is_outside = true};
  const ada_type *profile = function->subtype->type;
  ada_strings formals = {0};
  ada_strings actuals = {0};
  ada_text locals = {0};
  ADA_EACH (i, profile->parameters) {
    const ada_subtype *subtype = profile->parameters.items[i].subtype;
    const char *carrier =
        ada_is_by_reference(subtype->type) ? declare_carrier(spec, subtype->type) : NULL;
    ADA_PUSH(formals, ada_format("arg%zu : %s", i + 1,
                                 carrier ? carrier : ada_parameter_image(context, subtype)));
    ADA_PUSH(actuals, ada_format("%s%zu", carrier ? "Copy" : "arg", i + 1));
    if (carrier)
      ada_append(&locals, "      Copy%zu : %s with Import, Volatile, Address => arg%zu'Address;\n",
                 i + 1, carrier, i + 1);
  }
  const ada_type *result = profile->element->type;
  const char *mark =
      ada_is_void(result) ? NULL : ada_subtype_image(context, profile->element, true);
  const char *returned = mark && ada_is_by_reference(result) ? declare_carrier(spec, result) : mark;
  const char *stem = ada_stem_of(name);
  const char *call = ada_format("In_C_%s%s", stem, enclosed(actuals, ", "));
  if (returned != mark) {
    ada_append(&locals,
               "      package Views is new System.Address_To_Access_Conversions (%s);\n"
               "      Result : %s with Volatile;\n",
               mark, returned);
    call = ada_format("Result := %s;\n      return Views.To_Pointer (Result'Address).all", call);
  } else if (mark) {
    call = ada_format("return %s", call);
  }
  const char *kind = ada_subprogram_kind(profile);
  const char *symbol = ada_format("%s.Call_%s", spec->package, stem);
  ada_declaration unnamed = {.subtype = function->subtype};
  const char *heading = ada_format("%s Call_%s%s", kind, stem,
                                   ada_profile_image(context, &unnamed, (ada_strings){0}));
  ada_append(&spec->operations,
             "   %s In_C_%s%s%s%s\n     with Import, Convention => C, External_Name => \"%s\";\n"
             "   pragma Weak_External (In_C_%s);\n"
             "   %s\n     with Export, Convention => Ada, External_Name => \"%s\";\n   %s is\n%s"
             "   begin\n      if In_C_%s'Address = System.Null_Address then\n"
             "         raise Program_Error with \"%s is not linked in\";\n      end if;\n"
             "      %s;\n   end;\n\n",
             kind, stem, enclosed(formals, "; "), mark ? " return " : "", mark ? returned : "",
             function->symbol, stem, heading, symbol, heading, ada_string(&locals), stem,
             function->symbol, call);
  return symbol;
}
