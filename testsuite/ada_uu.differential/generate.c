/* generate SEED COUNT writes types.h, probes.c and main.adb: COUNT random annotated types, and a
   program in which Ada, by way of the generated spec, must agree with C on each. */
#include "values.h"

#include <stdlib.h>

static FILE *create(const char *path) {
  FILE *file = fopen(path, "w");
  if (!file)
    abort();
  return file;
}

static void print_c_assignments(FILE *out, struct value value, bool of_discriminants) {
  for (const struct leaf *leaf = value.scalars; leaf; leaf = leaf->next)
    if (leaf->is_discriminant == of_discriminants)
      fprintf(out, "  (*x)%s = %s;\n", leaf->c_path, leaf->c_value);
}

static void print_c_value(FILE *out, const struct type *type, struct value value, char letter) {
  int id = type->id;
  fprintf(out, "static void prepare_%c%d(t%d *x) {\n  scramble(x, sizeof *x);\n", letter, id, id);
  print_c_assignments(out, value, true);
  fprintf(out, "}\nstatic void fill_%c%d(t%d *x) {\n  prepare_%c%d(x);\n", letter, id, id, letter, id);
  print_c_assignments(out, value, false);
  fputs("}\n", out);
}

/* C stores the discriminants, which Ada cannot assign. */
static void print_ada_assignments(FILE *out, struct value value, char letter) {
  fprintf(out, " Check (\"preparation\", Probe (Prepare_%c, %c'Address) = 1);\n", letter, letter);
  for (const struct leaf *leaf = value.scalars; leaf; leaf = leaf->next)
    if (!leaf->is_discriminant)
      fprintf(out, " %c%s := %s;\n", letter, leaf->ada_path, leaf->ada_value);
}

static void print_probe(FILE *out, const struct type *type, struct value a, struct value b) {
  int id = type->id;
  print_c_value(out, type, a, 'a');
  print_c_value(out, type, b, 'b');
  fprintf(out, "static bool holds_%d(const t%d *x) {\n  return x", id, id);
  for (const struct leaf *leaf = a.scalars; leaf; leaf = leaf->next)
    fprintf(out, "\n    && (*x)%s == %s", leaf->c_path, leaf->c_value);
  fprintf(out, ";\n}\nECHO(%d)\nlong probe_%d(int what, void *given) {\n  COMMON(%d);\n", id, id, id);
  fprintf(out, "  typedef t%d a_subtype ADA_CONSTRAINT(%s), b_subtype ADA_CONSTRAINT(%s);\n", id,
          a.c_constraint, b.c_constraint);
  fprintf(out, "  SHOW(\"%s\");\n", a.image);
  if (type->compares)
    fputs("  COMPARE;\n", out);
  if (type->streams && type->is_checked)
    fprintf(out, "  STREAM(%d);\n", id);
  if (type->has_relative)
    fprintf(out, "  CONVERT(%d);\n", id);
  fputs("  if (what == SAME_OVERLAYS)\n    return true", out);
  for (const struct leaf *leaf = a.overlays; leaf; leaf = leaf->next)
    fprintf(out, " && IS_KEPT(%s)", leaf->c_path + 1);
  fputs(";\n  if (what == DEFAULTS)\n    return true", out);
  for (const struct leaf *leaf = a.defaults; leaf && !type->is_computed; leaf = leaf->next)
    fprintf(out, " && ada_default(a_subtype)%s == %s", leaf->c_path, leaf->c_value);
  fputs(";\n", out);
  int number = 0;
  for (const struct leaf *leaf = a.components; leaf; leaf = leaf->next)
    fprintf(out, "  %s(%d, %s, %d);\n", leaf->is_bit_field ? "BITS" : "BYTES", number++,
            leaf->c_path + 1, type->is_reversed);
  fputs("  return -1;\n}\n", out);
}

static void print_assignment_test(FILE *out, const char *subtype) {
  fprintf(out,
          " declare From, To : %s; begin\n"
          "  Check (\"preparation\", Probe (Fill, To'Address) * Probe (Fill_And_Keep, From'Address) = 1);\n"
          "  To := From; Check (\"assignment\", Probe (Verify, To'Address) * Probe (Same_Overlays, To'Address) = 1);\n"
          " end;\n",
          subtype);
}

/* No function can infer the discriminants of an unchecked union, so there the spec's must raise. */
static void print_equality_test(FILE *out, const struct type *type, bool is_equal) {
  if (!type->compares || (!type->is_checked && type->has_relative))
    return;
  if (type->is_checked || !type->has_own_equality)
    fprintf(out, " Check (\"equality\", X = A and then (X = B) = %s and then Probe (Compare) = Standard.Boolean'Pos (X = B));\n",
            is_equal ? "Standard.True" : "Standard.False");
  else
    fputs(" begin Check (\"refusal\", X = A and X /= A); exception when Program_Error => null; end;\n", out);
}

static void print_test(FILE *out, const struct type *type, struct value a, struct value b) {
  int id = type->id;
  fprintf(out,
          "procedure Test_%d is\n"
          " function Probe (What : int; Given : Address := Null_Address) return long\n"
          "  with Import, Convention => C, External_Name => \"probe_%d\";\n"
          " subtype T is t%d; subtype SA is T (%s); subtype SB is T (%s);\n"
          "#if aggregates_%d then\n A : constant SA := %s;\n B : constant SB := %s;\n#end if;\n"
          "#if assignments_%d then\n A : SA; B : SB;\n#end if;\n X : SA;\n"
          " function Holds (Y : SA) return Boolean is (Standard.True",
          id, id, id, a.ada_constraint, b.ada_constraint, id, a.aggregate, b.aggregate, id);
  for (const struct leaf *leaf = a.scalars; leaf; leaf = leaf->next)
    fprintf(out, "\n  and then Y%s = %s", leaf->ada_path, leaf->ada_value);
  fprintf(out, ");\nbegin\n Start (%d);\n", id);
  for (const struct leaf *leaf = a.defaults; leaf; leaf = leaf->next)
    fprintf(out, " Check (\"a default\", X%s = %s and then Probe (Defaults) = 1);\n", leaf->ada_path, leaf->ada_value);
  fprintf(out, "#if assignments_%d then\n", id);
  print_ada_assignments(out, a, 'A');
  print_ada_assignments(out, b, 'B');
  fprintf(out,
          "#end if;\n"
          " Check (\"size\", T'Size = Probe (Size) and then X'Size = Probe (Size));\n"
          " Check (\"alignment\", T'Alignment = Probe (Alignment));\n"
          " Check (\"value from C\", Probe (Fill, X'Address) = 1 and then Holds (X));\n"
          " Check (\"value from Ada\", Probe (Verify, A'Address) = 1);\n"
          " Check (\"its image\", Probe (Image, A'Address) = 1);\n"
          "#if echo_%d then\n"
          " Check (\"by value\", Probe (Verify, echo_%d (1, A, 2.5, 3)'Address) = 1 and then Probe (Echoed) = 1);\n"
          "#end if;\n",
          id, id);
  int number = 0;
  for (const struct leaf *leaf = a.components; leaf; leaf = leaf->next) {
    const char *name = leaf->ada_path;
    fprintf(out, " Place (Probe (Places + %d), X%s'Position, X%s'First_Bit, X%s'Last_Bit);\n", number++, name, name, name);
  }
  print_assignment_test(out, "SA");
  if (type->has_defaults)
    print_assignment_test(out, "T");
  print_equality_test(out, type, are_equal(a, b));
  if (type->streams && type->is_checked)
    fputs(" T'Write (Emptied, A); Check (\"write\", Probe (Write) = 1);\n"
          " T'Read (Rewound, X); Check (\"read\", Holds (X));\n"
          " T'Output (Emptied, A); Check (\"output\", Probe (Output) = 1);\n"
          " Check (\"input\", Holds (T'Input (Rewound)));\n",
          out);
  if (type->has_relative) {
    fprintf(out, "#if derived_%d then\n declare R : r%d (%s); begin", id, id, a.ada_constraint);
    /* GNAT 12 is right only when it converts the checked one. */
    if (type->is_checked)
      fprintf(out, " R := r%d (A); Check (\"conversion\", Probe (Verify_Relative, R'Address) = R'Size);", id);
    else
      fputs(" Check (\"conversion\", Probe (Fill_Relative, R'Address) = R'Size and then Holds (T (R)));"
            " begin Check (\"refusal\", X = A and X /= A); exception when Program_Error => null; end;",
            out);
    fputs(" end;\n#end if;\n", out);
  }
  fputs("end;\n", out);
}

int main(int argc, char **argv) {
  if (argc != 3)
    return 2;
  int count = (int)strtol(argv[2], NULL, 10);
  struct type *types = calloc(2 * (size_t)count, sizeof *types);
  FILE *header = create("types.h");
  FILE *probes = create("probes.c");
  FILE *main_file = create("main.adb");
  seed(strtoul(argv[1], NULL, 10));
  print_preamble(header);
  fputs("#include \"types.h\"\n#include \"probes.h\"\n", probes);
  fputs("with Interfaces.C; use Interfaces.C; with System; use System;\n"
        "with Types; use Types; with Agreement; use Agreement;\nprocedure Main is\n",
        main_file);
  int total = 0;
  for (int annotated = 0; annotated < count && total < 2 * count; total++) {
    struct type *type = &types[total];
    invent_type(types, total);
    print_type(header, type);
    if (type->is_plain)
      continue;
    annotated++;
    unsigned long first = pick(~0U);
    unsigned long second = pick(3) ? first : pick(~0U);
    int changed = (int)pick(6);
    struct value a = invent_value(type, first, -1);
    struct value b = invent_value(type, second, changed);
    fprintf(header, "t%d echo_%d(int before, t%d x, double real, int after);\n", total, total, total);
    print_probe(probes, type, a, b);
    print_test(main_file, type, a, b);
  }
  fputs("begin\n", main_file);
  for (int i = 0; i < total; i++)
    if (!types[i].is_plain)
      fprintf(main_file, " Test_%d;\n", i);
  fputs(" Finish;\nend Main;\n", main_file);
  free(types);
  return fclose(header) || fclose(probes) || fclose(main_file);
}
