#include "core/spec/subprograms/variadics.h"

#include "core/base/options.h"
#include "core/spec/types/profiles.h"
#include "core/spec/types/types.h"

/* A double may stand in any of the first places. Each such place doubles the number of imports. */
enum { MOST_EXTRAS = 8, PLACES_FOR_DOUBLES = 4 };

static void put_word_conversion(ada_context context, const char *name, const char *source,
                                ada_text *imports) {
  ada_append(imports, "   function %s is new %s.Unchecked_Conversion\n     (%s, %s);\n", name,
             ada_from_standard(context, "Ada"), source, ada_from_c(context, "long"));
}

/* The callee may take a long where C's caller writes -1L. An overload for long would make a literal
   ambiguous, so an int is passed as wide as a long. That suits va_arg of either. */
static const char *declare_helpers(ada_context context, ada_text *imports) {
  ada_spec *spec = context.spec;
  ada_key key = ADA_KEY("variadic", ADA_TEXT_PART(spec->package));
  if (ada_declared(spec, key))
    return ada_declared(spec, key);
  const char *wide = ada_remember(spec, key, ada_helper_name(spec, "Variadic_int"));
  const char *word = ada_helper_name(spec, "Variadic_Word");
  spec->needs |= ADA_NEEDS_CONVERSION;
  ada_append(imports, "   subtype %s is %s with Object_Size => %u;  --  C: no name\n", wide,
             ada_from_c(context, "int"), 8 * ada_host.pointer_bytes);
  put_word_conversion(context, word, ada_address_mark(context), imports);
  if (!ada_options.spec_bare)
    put_word_conversion(context, word, ada_string_mark(context), imports);
  ada_append(imports, "\n");
  return wide;
}

static void add_single(ada_variadic_forms *forms, const char *mark) {
  ada_strings extras = {0};
  ADA_PUSH(extras, mark);
  ADA_PUSH(*forms, extras);
}

/* DOUBLES has a bit for each place. Words after the last one have defaults, since a callee ignores
   arguments that it does not take. */
static ada_strings several(ada_context context, unsigned doubles) {
  ada_strings extras = {0};
  for (unsigned i = 0; i < MOST_EXTRAS; i++) {
    const char *mark = ada_from_c(context, doubles >> i & 1 ? "double" : "long");
    ADA_PUSH(extras, i < 2 || doubles >> i ? mark : ada_format("%s := 0", mark));
  }
  return extras;
}

ada_variadic_forms ada_forms_of(ada_context context, const ada_declaration *function,
                                ada_text *imports) {
  const char *wide = declare_helpers(context, imports);
  ada_strings names = {0};
  context.local = ada_name_parameters(function, MOST_EXTRAS, &names);
  ada_variadic_forms forms = {0};
  add_single(&forms, ada_own(context, wide));
  add_single(&forms, ada_from_c(context, "double"));
  if (!ada_options.spec_bare)
    add_single(&forms, ada_string_mark(context));
  add_single(&forms, ada_address_mark(context));
  for (unsigned doubles = 0; doubles < 1U << PLACES_FOR_DOUBLES; doubles++)
    ADA_PUSH(forms, several(context, doubles));
  return forms;
}
