#include "core/spec/wrappers.h"

#include <inttypes.h>
#include <string.h>

typedef struct assertions {
  ada_text undefinitions, text;
  ada_map undefined;
} assertions;

/* A library may define the name of a member as a macro. */
static void undefine(assertions *out, const ada_field *field) {
  for (; field->member; field = field->parent) {
    const char *name = field->member->name;
    if (name && !ada_map_get(&out->undefined, name) && !ada_same_string(name, "defined")) {
      ada_map_put(&out->undefined, name, out);
      ada_append(&out->undefinitions, "#undef %s\n", name);
    }
  }
}

static void assert_layout(assertions *out, const ada_type *type) {
  ada_append(&out->text, "ADA_AS_IN_SPEC(sizeof(%s) == %" PRIu64 ");\n", type->spelling,
             type->size);
  ADA_EACH (i, type->fields) {
    const ada_field *field = type->fields.items[i];
    if (field->children || !field->member->name || field->member->is_bit_field ||
        !field->type->size)
      continue;
    undefine(out, field);
    ada_append(&out->text, "ADA_MEMBER_AS_IN_SPEC(%s, %s, %" PRIu64 ", %" PRIu64 ");\n",
               type->spelling, field->path, field->bit_offset / 8, field->type->size);
  }
}

/* ADA_PLAIN takes `_Atomic` from the type, whose members could not be named otherwise. */
static const char *assertions_of(const ada_spec *spec) {
  assertions out = {0};
  ADA_EACH (i, spec->binding->declarations) {
    const ada_declaration *item = spec->binding->declarations.items[i];
    const ada_type *type = item->kind == ADA_D_TYPE ? item->subtype->type : NULL;
    if (type && !item->subtype->name && type->name && ada_is_record(type) &&
        ada_declared(spec, ada_type_key("record", type)) && spec->unit->is_included(type->location))
      assert_layout(&out, type);
  }
  if (!out.text.length)
    return "";
  return ada_format(
      "#define ADA_AS_IN_SPEC(fact) \\\n"
      "  __extension__ _Static_assert(fact, \"the header has changed: write package %s again\")\n"
      "#define ADA_PLAIN(T) __typeof__((void)0, *(T *)0)\n"
      "#define ADA_MEMBER_AS_IN_SPEC(T, member, offset, size) \\\n"
      "  ADA_AS_IN_SPEC(__builtin_offsetof(ADA_PLAIN(T), member) == offset && \\\n"
      "                 sizeof(((ADA_PLAIN(T) *)0)->member) == size)\n%s%s\n",
      spec->package, ada_string(&out.undefinitions), out.text.bytes);
}

const char *ada_write_wrappers(ada_spec *spec) {
  const char *stamp =
      ada_format("ada_%s_wrappers_%016" PRIx64, ada_folded(ada_mended(spec->package)),
                 ada_hash_of_string(ada_string(&spec->body)));
  const char *import = ada_helper_name(spec, "Wrappers_Stamp");
  const char *reference = ada_helper_name(spec, "Wrappers_Are_Current");
  spec->needs |= ADA_NEEDS_SYSTEM;
  ada_append(&spec->body,
             "   --  Only the wrappers that were written with this spec define the symbol.\n"
             "   procedure %s\n     with Import, Convention => C, External_Name => \"%s\";\n"
             "   %s : constant System.Address\n     := %s'Address\n"
             "     with Export, External_Name => \"%s_reference\";\n\n",
             import, stamp, reference, import, stamp);
  return ada_format("/* %s for package %s. Do not edit. */\n\n%s\n"
                    "#pragma GCC diagnostic ignored \"-Wdeprecated-declarations\"\n"
                    "#pragma GCC diagnostic ignored \"-Wmissing-prototypes\"\n"
                    "#pragma GCC diagnostic ignored \"-Wmissing-declarations\"\n"
                    "#pragma GCC diagnostic ignored \"-Wunused-parameter\"\n"
                    "#pragma GCC diagnostic ignored \"-Wunused-value\"\n\n"
                    "%s%svoid %s(void) {}\n",
                    ADA_SPEC_SIGNATURE, spec->package, spec->unit->wrappers_preamble,
                    ada_string(&spec->wrappers), assertions_of(spec), stamp);
}
