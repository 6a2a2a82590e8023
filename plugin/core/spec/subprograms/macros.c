#include "core/spec/subprograms/macros.h"

#include "core/spec/gnat/obstacles.h"
#include "core/spec/subprograms/imports.h"
#include "core/spec/types/constants.h"
#include "core/spec/types/scalars.h"
#include "core/spec/types/types.h"

#include <inttypes.h>

static const char *name_of(ada_spec *spec, const ada_declaration *macro) {
  return ada_ranked_name(spec, ADA_KEY("constant", ADA_TEXT_PART(macro->name)), macro->name,
                         ADA_RANK_OTHER);
}

/* An unchecked conversion is not static, so an access value comes from a function. */
void ada_declare_pointer(ada_spec *spec, const ada_declaration *macro, ada_text *text) {
  const char *mark = ada_constant_pointer_image((ada_context){spec, .hint = macro->name}, macro);
  const char *name = name_of(spec, macro);
  const char *value = ada_format("System'To_Address (%s)", ada_address_image(macro->value));
  const char *remark = ada_remark_on(spec, name, macro->name, macro->location);
  spec->needs |= ADA_NEEDS_SYSTEM;
  if (ada_same_string(mark, "System.Address")) {
    ada_append(text, "   %s : constant %s :=\n     %s;%s\n\n", name, mark, value, remark);
    return;
  }
  const char *cast = ada_declare_cast(spec, mark, text);
  ada_append(text, "   function %s return %s\n     is (%s (%s)) with Inline_Always;%s\n\n", name,
             mark, cast, value, remark);
}

static bool is_left_out(const ada_declaration *macro, const char *why, ada_text *text) {
  if (why) {
    ada_leave_out(text, macro->name, why);
    ada_append(text, "\n");
  }
  return why != NULL;
}

void ada_declare_designated(ada_spec *spec, const ada_declaration *macro, ada_text *text) {
  if (is_left_out(macro, ada_find_unreachable(macro), text) ||
      is_left_out(macro, ada_find_no_object(macro->subtype->type), text))
    return;
  ada_context context = {spec, .hint = macro->name};
  const char *mark = ada_subtype_image(context, macro->subtype, true);
  const char *name = name_of(spec, macro);
  const char *place = ada_helper_name(spec, ada_format("%s_Access", name));
  ada_append(text,
             "   function %s return not null access %s%s\n"
             "     with Import, Convention => C, External_Name => \"%s\";\n"
             "   function %s return %s\n     is (%s.all) with Inline_Always;%s\n\n",
             place, macro->is_constant ? "constant " : "", mark, macro->symbol, name, mark, place,
             ada_remark_on(spec, name, macro->name, macro->location));
}

/* The constant lies over its bytes, since GNAT 12 fails on some aggregates of unchecked unions. */
void ada_declare_initializer(ada_spec *spec, const ada_declaration *macro, ada_text *text) {
  const ada_type *type = macro->subtype->type;
  if (is_left_out(macro, ada_find_no_object(type), text))
    return;
  ada_context context = {spec, .hint = macro->name};
  const char *mark = ada_subtype_image(context, macro->subtype, true);
  const char *array = ada_declare_helper(context, "Initializer_Bytes",
                                         ada_format("array (%s range <>) of %s",
                                                    ada_from_standard(context, "Natural"),
                                                    ada_from_c(context, "unsigned_char")));
  const char *name = name_of(spec, macro);
  const char *bytes = ada_helper_name(spec, ada_format("%s_Bytes", name));
  ada_strings items = {0};
  for (size_t i = 0; i < macro->length; i++)
    if (macro->text[i])
      ADA_PUSH(items, ada_format("%zu => %d", i, (unsigned char)macro->text[i]));
  ADA_PUSH(items, "others => 0");
  ada_append(text,
             "   %s : aliased constant %s (0 .. %zu) :=\n%s) with Alignment => %" PRIu64 ";\n"
             "   %s : aliased constant %s\n     with Import, Address => %s'Address;%s\n\n",
             bytes, array, macro->length - 1, ada_filled("     (", items, ",", 6), type->alignment,
             name, mark, bytes, ada_remark_on(spec, name, macro->name, macro->location));
}

static bool takes_int(const ada_type *profile) {
  ADA_EACH (i, profile->parameters) {
    const ada_type *type = profile->parameters.items[i].subtype->type;
    if (type->kind == ADA_INTEGER && type->is_signed && type->size == ada_host.int_bytes)
      return true;
  }
  return false;
}

static bool could_pass_flags(const ada_spec *spec) {
  bool has_number = false;
  bool has_parameter = false;
  ADA_EACH (i, spec->binding->declarations) {
    const ada_declaration *item = spec->binding->declarations.items[i];
    has_number |= item->kind == ADA_D_INTEGER ||
                  (item->kind == ADA_D_TYPE && item->subtype->type->kind == ADA_ENUM &&
                   !ada_is_enumeration(spec, item->subtype->type));
    has_parameter |= item->kind == ADA_D_FUNCTION && takes_int(item->subtype->type);
  }
  return has_number && has_parameter;
}

/* A second set beside a supplier's would make each use ambiguous. */
void ada_declare_flag_operators(ada_spec *spec, ada_text *text) {
  static const char *const operators[] = {"or", "and", "xor"};
  ada_key key = ada_named_key("flag operators");
  if (ada_declared(spec, key) || !could_pass_flags(spec))
    return;
  ada_remember(spec, key, "");
  const char *to_int = ada_helper_name(spec, "Flags_To_int");
  const char *bits = ada_helper_name(spec, "Flags_Of_int");
  spec->needs |= ADA_NEEDS_CONVERSION | ADA_NEEDS_C;
  const char *root = ada_from_standard((ada_context){spec, .hint = ""}, "Ada");
  ada_append(text,
             "   function %s is new %s.Unchecked_Conversion\n"
             "     (Interfaces.C.unsigned, Interfaces.C.int);\n"
             "   function %s is new %s.Unchecked_Conversion\n"
             "     (Interfaces.C.int, Interfaces.C.unsigned);\n",
             to_int, root, bits, root);
  for (size_t i = 0; i < ADA_COUNT(operators); i++)
    ada_append(text,
               "   function \"%s\" (Left, Right : Interfaces.C.int) return Interfaces.C.int\n"
               "     is (%s (Interfaces.C.\"%s\" (%s (Left), %s (Right))))\n"
               "     with Inline_Always;\n",
               operators[i], to_int, operators[i], bits, bits);
  ada_append(text,
             "   function \"not\" (Right : Interfaces.C.int) return Interfaces.C.int\n"
             "     is (%s (Interfaces.C.\"not\" (%s (Right)))) with Inline_Always;\n\n",
             to_int, bits);
}
