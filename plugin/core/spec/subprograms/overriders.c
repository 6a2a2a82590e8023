#include "core/spec/subprograms/overriders.h"

#include <inttypes.h>

/* No exception may pass through C, so a callback keeps it for later. */
static const char callbacks[] =
    "   type Adapter is limited record\n"
    "      Stream : access Ada.Streams.Root_Stream_Type'Class;\n"
    "      Failure : Ada.Exceptions.Exception_Occurrence;\n"
    "   end record;\n\n"
    "   generic\n"
    "      Is_Writing : Boolean;\n"
    "   function Move (Context : access Adapter; Buffer : System.Address; Size : "
    "Interfaces.C.size_t)\n"
    "     return Interfaces.C.ptrdiff_t with Convention => C;\n"
    "   function Move (Context : access Adapter; Buffer : System.Address; Size : "
    "Interfaces.C.size_t)\n"
    "     return Interfaces.C.ptrdiff_t is\n"
    "      Last : Ada.Streams.Stream_Element_Offset := Ada.Streams.Stream_Element_Offset (Size);\n"
    "      Bytes : Ada.Streams.Stream_Element_Array (1 .. Last) with Import, Address => Buffer;\n"
    "   begin\n"
    "      if Is_Writing then\n"
    "         Context.Stream.Write (Bytes);\n"
    "      else\n"
    "         Context.Stream.Read (Bytes, Last);\n"
    "      end if;\n"
    "      return Interfaces.C.ptrdiff_t (Last);\n"
    "   exception\n"
    "      when Failure : others =>\n"
    "         Ada.Exceptions.Save_Occurrence (Context.Failure, Failure);\n"
    "         return -1;\n"
    "   end;\n"
    "   function Take is new Move (False);\n"
    "   function Give is new Move (True);\n\n";

/* The members of ada_stream that ada_callback_stream does not leave zero. */
static void put_stream_type(ada_text *text, const ada_type *stream) {
  unsigned last_bit = 8 * ada_host.pointer_bytes - 1;
  ada_append(text,
             "   type C_Stream is record\n      Read, Write, Context : System.Address;\n"
             "      Is_XDR : Boolean;\n   end record with Volatile, Size => %" PRIu64 ";\n"
             "   for C_Stream use record\n      Read at %" PRIu64 " range 0 .. %u;\n"
             "      Write at %" PRIu64 " range 0 .. %u;\n      Context at %" PRIu64
             " range 0 .. %u;\n"
             "      Is_XDR at %" PRIu64 " range 0 .. 7;\n   end record;\n\n",
             8 * stream->size, ada_host.stream_offset("__read"), last_bit,
             ada_host.stream_offset("__write"), last_bit, ada_host.stream_offset("__context"),
             last_bit, ada_host.stream_offset("__is_xdr"));
}

static void put_statuses(ada_text *text, const ada_type *status) {
  static const char *const raised[][2] = {
      {"ADA_OK", "null"},
      {"ADA_END_ERROR", "raise Ada.IO_Exceptions.End_Error"},
      {"ADA_DEVICE_ERROR", "raise Ada.IO_Exceptions.Device_Error"},
      {"ADA_CONSTRAINT_ERROR", "raise Constraint_Error"},
      {"ADA_STORAGE_ERROR", "raise Storage_Error"}};
  ADA_EACH (i, status->literals)
    for (size_t j = 0; j < ADA_COUNT(raised); j++)
      if (ada_same_string(status->literals.items[i].name, raised[j][0]))
        ada_append(text, "         when %s => %s;\n",
                   ada_value_image(status->literals.items[i].value), raised[j][1]);
}

/* Makes what ada_callback_stream would, in the format that the binder chose. */
static void put_caller(ada_text *text, const ada_type *profile) {
  const ada_type *stream = ada_host.designated(profile->parameters.items[0].subtype->type)->type;
  put_stream_type(text, stream);
  ada_append(
      text,
      "%s   procedure Call\n"
      "     (Overrider : System.Address; Stream : access Ada.Streams.Root_Stream_Type'Class;\n"
      "      Item : System.Address) is\n"
      "      function Run (In_C, Item : System.Address) return Interfaces.Unsigned_%" PRIu64 "\n"
      "        with Import, Convention => C, Address => Overrider;\n"
      "      Is_XDR : Integer with Import, Convention => C, External_Name => \"__gl_xdr_stream\";\n"
      "      Context : aliased Adapter := (Stream.all'Unchecked_Access, Failure => <>);\n"
      "      In_C : C_Stream;\n"
      "      Bytes : Interfaces.C.char_array (1 .. %" PRIu64 ")\n"
      "        with Import, Volatile, Address => In_C'Address;\n"
      "      Status : Long_Long_Integer;\n"
      "   begin\n"
      "      Bytes := (others => Interfaces.C.nul);\n"
      "      In_C.Read := Take'Address;\n"
      "      In_C.Write := Give'Address;\n"
      "      In_C.Context := Context'Address;\n"
      "      In_C.Is_XDR := Is_XDR /= 0;\n"
      "      Status := Long_Long_Integer (Run (In_C'Address, Item));\n"
      "      Ada.Exceptions.Reraise_Occurrence (Context.Failure);\n"
      "      case Status is\n",
      callbacks, 8 * profile->element->type->size, stream->size);
  put_statuses(text, profile->element->type);
  ada_append(text, "         when others => raise Program_Error;\n      end case;\n   end;\n\n");
}

/* C may change the discriminants, so it reads into bytes and the assignment checks them. */
static void put_buffer(ada_text *text, const ada_type *type, const char *mark, bool copies_item) {
  ada_append(text,
             "      package Views is new System.Address_To_Access_Conversions (%s);\n"
             "      subtype Bytes is Interfaces.C.char_array (1 .. %" PRIu64 ");\n%s"
             "      Result : Bytes := %s with Alignment => %" PRIu64 ";\n",
             mark, type->size,
             copies_item ? "      Before : Bytes with Import, Address => Item'Address;\n" : "",
             copies_item ? "Before" : "(others => Interfaces.C.nul)", type->alignment);
}

/* The reference is weak, so that a program which never calls it needs no C to link. */
void ada_call_overrider(ada_spec *spec, const ada_type *type, const char *mark,
                        ada_override_kind kind, ada_text *text) {
  const ada_declaration *function = spec->unit->function_of(type->overrides[kind]);
  if (kind != ADA_EQUAL && !ada_table_get(&spec->declared, ada_named_key("caller"))) {
    ada_remember(spec, ada_named_key("caller"), "");
    put_caller(&spec->operations, function->subtype->type);
  }
  const char *name = ada_format("In_C_%d_%s", (int)kind, ada_stem_of(mark));
  ada_append(&spec->operations,
             "   %s %s%s\n     with Import, Convention => C, External_Name => \"%s\";\n"
             "   pragma Weak_External (%s);\n",
             kind == ADA_EQUAL ? "function" : "procedure", name,
             kind == ADA_EQUAL ? " (Left, Right : System.Address) return Interfaces.C.C_bool" : "",
             function->symbol, name);
  if (kind >= ADA_READ)
    put_buffer(text, type, mark, kind == ADA_READ);
  ada_append(text,
             "   begin\n      if %s'Address = System.Null_Address then\n"
             "         raise Program_Error with \"%s is not linked in\";\n      end if;\n",
             name, function->symbol);
  if (kind == ADA_EQUAL)
    ada_append(text, "      return Boolean (%s (Left'Address, Right'Address));\n", name);
  else if (kind < ADA_READ)
    ada_append(text, "      Call (%s'Address, Stream, Item'Address);\n", name);
  else
    ada_append(text,
               "      Call (%s'Address, Stream, Result'Address);\n"
               "      %s Views.To_Pointer (Result'Address).all;\n",
               name, kind == ADA_READ ? "Item :=" : "return");
}
