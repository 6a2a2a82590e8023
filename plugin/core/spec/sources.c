#include "core/spec/sources.h"

#include "core/base/options.h"
#include "core/spec/wrappers.h"

#include <string.h>

/* GNAT's file naming: "parent-child.ads" holds Parent.Child. */
const char *ada_package_named_after(const char *path) {
  const char *slash = strrchr(path, '/');
  char *name = ada_format("%s", slash ? slash + 1 : path);
  size_t length = strlen(name);
  if (length < strlen("x.ads") || strcmp(name + length - strlen(".ads"), ".ads") != 0)
    return NULL;
  name[length - strlen(".ads")] = 0;
  if (strchr(name, '.'))
    return NULL;
  for (char *c = name; *c; c++) {
    if ((c == name || c[-1] == '_' || c[-1] == '.') && *c >= 'a' && *c <= 'z')
      *c = (char)(*c - 'a' + 'A');
    if (*c == '-')
      *c = '.';
  }
  return ada_is_package_name(name) ? name : NULL;
}

static void put_pragmas(ada_text *text, unsigned needs, const char *state) {
  static const struct {
    ada_dependency need;
    const char *warning;
  } expected[] = {{ADA_NEEDS_QUIET_DISCRIMINANTS, "*has no direct equivalent in C*"},
                  {ADA_NEEDS_QUIET_DISCRIMINANTS, "use of convention for type*"},
                  {ADA_NEEDS_QUIET_PADDING, "*bits of*unused*"},
                  {ADA_NEEDS_QUIET_NULL_RANGE, "choice is an empty range*"},
                  {ADA_NEEDS_QUIET_ORDER, "scalar storage order specified*"},
                  {ADA_NEEDS_QUIET_UNUSED, "formal parameter*is not referenced*"},
                  {ADA_NEEDS_QUIET_LARGE, "creation of*may raise Storage_Error*"},
                  {ADA_NEEDS_QUIET_CLAUSES, "no component clause given*"},
                  {ADA_NEEDS_QUIET_SHORT_ENUMS, "C enum types have the size of a C int*"},
                  {ADA_NEEDS_QUIET_SHORT_ENUMS, "convention C enumeration object has size*"},
                  {ADA_NEEDS_QUIET_SHORT_ENUMS, "the size of enums in C is*"},
                  {ADA_NEEDS_QUIET_SHORT_ENUMS, "check that the C counterpart has size*"},
                  {ADA_NEEDS_2022, "array aggregate using () is an obsolescent syntax*"}};
  size_t before = text->length;
  for (size_t i = 0; i < ADA_COUNT(expected); i++)
    if (needs & expected[i].need)
      ada_append(text, "   pragma Warnings (%s, \"%s\");\n", state, expected[i].warning);
  ada_append(text, "%s", text->length > before ? "\n" : "");
}

static ada_text heading(const ada_spec *spec) {
  ada_text text = {0};
  const char *slash = strrchr(spec->unit->file, '/');
  ada_append(&text, "--  %s from %s. Do not edit.\n\npragma Style_Checks (Off);\n",
             ADA_SPEC_SIGNATURE, ada_printable(slash ? slash + 1 : spec->unit->file, true));
  return text;
}

static void put_context(ada_text *text, const ada_spec *spec) {
  unsigned needs = spec->needs;
  if (needs & ADA_NEEDS_STREAMS)
    ada_append(text, "with Ada.Streams;\n");
  if (needs & ADA_NEEDS_CONVERSION)
    ada_append(text, "with Ada.Unchecked_Conversion;\n");
  if (needs & ADA_NEEDS_INTERFACES)
    ada_append(text, "with Interfaces;%s\n",
               needs & ADA_NEEDS_USE_INTERFACES ? " use Interfaces;" : "");
  if (needs & ADA_NEEDS_C)
    ada_append(text, "with Interfaces.C;%s\n", needs & ADA_NEEDS_USE_C ? " use Interfaces.C;" : "");
  if (needs & ADA_NEEDS_STRINGS)
    ada_append(text, "with Interfaces.C.Strings;\n");
  if (needs & (ADA_NEEDS_SYSTEM | ADA_NEEDS_STORAGE_ELEMENTS))
    ada_append(text, "with System%s;\n",
               needs & ADA_NEEDS_STORAGE_ELEMENTS ? ".Storage_Elements" : "");
  for (const ada_spec *supplier = spec->supplier; supplier; supplier = supplier->supplier)
    ada_append(text, "pragma Warnings (Off); with %s; pragma Warnings (On);\n", supplier->package);
  if (spec->operations.length)
    ada_append(text, "pragma Warnings (Off); with %s_Operations; pragma Warnings (On);\n",
               spec->package);
}

/* A parent is the user's own, and may not be preelaborated (10.2.1). */
static const char *categorization_of(const ada_spec *spec) {
  for (; spec && !ada_options.spec_bare; spec = spec->supplier)
    if (strchr(spec->package, '.'))
      return "";
  return "   pragma Preelaborate;\n";
}

static const char *spec_text(const ada_spec *spec) {
  ada_text text = heading(spec);
  ada_append(&text, "%s\n", spec->needs & ADA_NEEDS_2022 ? "pragma Ada_2022;\n" : "");
  size_t before = text.length;
  put_context(&text, spec);
  ada_append(&text, "%spackage %s is\n%s\n", text.length > before ? "\n" : "", spec->package,
             categorization_of(spec));
  put_pragmas(&text, spec->needs, "Off");
  ada_append(&text, "%s", ada_string(&spec->body));
  put_pragmas(&text, spec->needs, "On");
  ada_append(&text, "end %s;\n", spec->package);
  return text.bytes;
}

/* Elaborate_Body would be circular, so a subprogram makes the body legal (7.2). */
static const char *operations_spec(const ada_spec *spec) {
  ada_text text = heading(spec);
  ada_append(&text,
             "\npackage %s_Operations is\n%sprivate\n   procedure Has_Body;\nend %s_Operations;\n",
             spec->package, categorization_of(spec), spec->package);
  return text.bytes;
}

/* The use clauses are for the operators. Every other name is qualified. */
static const char *operations_body(const ada_spec *spec) {
  ada_text text = heading(spec);
  ada_append(&text,
             "pragma Warnings (Off);\n\n"
             "with Ada.Exceptions, Ada.IO_Exceptions, Ada.Streams;\n"
             "with Interfaces.C.Strings; use Interfaces, Interfaces.C, Interfaces.C.Strings;\n"
             "with System.Address_To_Access_Conversions; use System;\n");
  for (const ada_spec *used = spec; used; used = used->supplier)
    ada_append(&text, "with %s; use %s;\n", used->package, used->package);
  ada_append(&text,
             "\npackage body %s_Operations is\n\n   package Spec renames Standard.%s;\n\n"
             "   procedure Has_Body is null;\n\n%send %s_Operations;\n",
             spec->package, spec->package, spec->operations.bytes, spec->package);
  return text.bytes;
}

ada_spec_files ada_assemble(ada_spec *spec, const char *path) {
  ada_spec_files files = {0};
  const char *stem = ada_format("%.*s_operations", (int)(strlen(path) - strlen(".ads")), path);
  if (ada_options.spec_wrappers_file)
    ADA_PUSH(files, (ada_spec_file){ada_options.spec_wrappers_file, ada_write_wrappers(spec)});
  ADA_PUSH(files, (ada_spec_file){path, spec_text(spec)});
  if (spec->operations.length) {
    ADA_PUSH(files, (ada_spec_file){ada_format("%s.ads", stem), operations_spec(spec)});
    ADA_PUSH(files, (ada_spec_file){ada_format("%s.adb", stem), operations_body(spec)});
  }
  return files;
}
