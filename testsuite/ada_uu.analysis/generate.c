// Writes small random functions of two tagged objects, and a program that runs each on all tags and
// prints the lines of the accesses that were ever wrong. Usage: generate SEED COUNT.
#include "random.h"

#include <stdio.h>
#include <stdlib.h>

enum { TAGS = 4 };

static const char prelude[] =
    "#include <ada/annotations.h>\n"
    "#include <setjmp.h>\n"
    "#include <stdio.h>\n"
    "#ifdef WITHIN\n"
    "#define VARIANT(n) struct { unsigned char tag; int value; } v##n ADA_WHEN(n);\n"
    "typedef union ADA_VARIANT_RECORD(ADA_DISCRIMINANT(tag)) ADA_NULL_WHEN(ADA_OTHERS) {\n"
    "  unsigned char tag;\n"
    "  VARIANT(0) VARIANT(1) VARIANT(2) VARIANT(3)\n"
    "} cell;\n"
    "#define m0 v0.value\n#define m1 v1.value\n#define m2 v2.value\n#define m3 v3.value\n"
    "#else\n"
    "typedef struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(tag, unsigned char)) {\n"
    "  unsigned char tag;\n"
    "  union ADA_CASE(tag) ADA_NULL_WHEN(ADA_OTHERS) {\n"
    "    int m0 ADA_WHEN(0), m1 ADA_WHEN(1), m2 ADA_WHEN(2), m3 ADA_WHEN(3);\n"
    "  };\n"
    "} cell;\n"
    "#endif\n"
    "extern cell *kept;\n"
    "static const signed char traits[] = {5, -2, 0, 3};\n"
    "void ran(int line, int is_right), note(void), step(cell *), step_kept(void);\n"
    "_Noreturn void stop(void);\n"
    "#ifdef RUN\n"
    "#define USE(p, n, access) (ran(__LINE__, (p)->tag == n), access)\n"
    "#else\n"
    "#define USE(p, n, access) (access)\n"
    "#endif\n"
    "static inline int tag_of(const cell *p) { return p->tag; }\n"
    "static inline int is(const cell *p, int tag) { return tag_of(p) == tag; }\n"
    "static inline void expect(const cell *p, int tag) { if (!is(p, tag)) stop(); }\n"
    "static inline int is_some(const cell *p, int tag) { return p && p->tag == tag; }\n"
    "static inline void insist(cell *p, int tag) { note(); if (p->tag == tag) stop(); }\n"
    "static inline void step_other(cell *p, void *other) { if (p->tag) step(other); }\n"
    "static inline void set(cell *p, int tag) { p->tag = tag; }\n"
    "static cell *blank(void) { return __builtin_calloc(1, sizeof(cell)); }\n"
    "static cell *fresh(int tag) { cell *p = blank(); if (!p) return 0; p->tag = tag; return p; }\n"
    "static cell *reused(cell *old, int n) { cell *p = n ? old : blank(); p->tag = 1; return p; }\n"
    "static cell made(int tag) { cell c = {tag}; return c; }\n"
    "static cell either(cell c, int n) { if (n) return c; return made(2); }\n";

static const char driver[] =
    "#ifdef RUN\n"
    "cell *kept;\n"
    "static jmp_buf stopped;\n"
    "static char runs[100000], wrong[100000];\n"
    "void ran(int line, int is_right) { runs[line] = 1, wrong[line] |= !is_right; }\n"
    "void note(void) {}\n"
    "void step(cell *p) { p->tag = (p->tag + 1) & 3; }\n"
    "void step_kept(void) { if (kept) step(kept); }\n"
    "void stop(void) { longjmp(stopped, 1); }\n"
    "int main(void) {\n"
    "  for (volatile unsigned i = 0; i < 128 * sizeof all / sizeof *all; i++) {\n"
    "    cell a = {i & 3}, b = {i >> 2 & 3};\n"
    "    kept = 0;\n"
    "    if (!setjmp(stopped)) all[i / 128](&a, i & 16 ? &a : &b, i >> 5 & 3);\n"
    "  }\n"
    "  for (int i = 0; i < 100000; i++) if (runs[i] && !wrong[i]) printf(\"%d\\n\", i);\n"
    "}\n"
    "#endif\n";

static const char *object(void) { return random_below(3) ? "p" : "q"; }

static void condition(int depth) {
  const char *p = object();
  unsigned tag = random_below(TAGS);
  switch (random_below(depth ? 18 : 14)) {
  case 0: printf("%s->tag != %u", p, tag); break;
  case 1: printf("(%s->tag & %u)", p, 1 + tag % 3); break;
  case 2: printf("%s->tag >> 1 == %u", p, tag % 2); break;
  case 3: printf("is(%s, %u)", p, tag); break;
  case 4: printf("(signed char)tag_of(%s) < %u", p, tag); break;
  case 5: printf("n == %u", tag); break;
  case 6: printf("(p->tag & %u) == (q->tag & %u)", tag, tag); break;
  case 7: printf("(traits[%s->tag] & %u)", p, 1 + tag); break;
  case 8: printf("(1 << tag_of(%s) & %u)", p, random_below(16)); break;
  case 9: printf("%s->tag %c 2 == %u", p, "/%"[random_below(2)], tag % 2); break;
  case 10: printf("is_some(maybe, %u)", tag); break;
  case 11: printf("(!maybe || maybe->tag %c= %u)", "!="[random_below(2)], tag); break;
  case 12:
  case 13: printf("%s->tag == %u", p, tag); break;
  default:
    printf(random_below(2) ? "(" : "!(");
    condition(depth - 1);
    printf(random_below(2) ? " && " : " || ");
    condition(depth - 1);
    printf(")");
  }
}

static void statements(int depth);

static void compound(int depth) {
  switch (random_below(5)) {
  case 0:
    printf("switch (%s->tag & %u) {\n", object(), 1 + random_below(3));
    for (unsigned tag = random_below(2); tag < TAGS; tag += 1 + random_below(2)) {
      printf("case %u:\n", tag);
      statements(depth - 1);
      printf(random_below(4) ? "break;\n" : "");
    }
    break;
  case 1:
    printf("for (int i = 0; i < 2; i++) {\n");
    statements(depth - 1);
    break;
  default:
    printf("if (");
    condition(2);
    printf(") {\n");
    statements(depth - 1);
    printf("} else {\n");
    statements(depth - 1);
  }
  printf("}\n");
}

static void simple(void) {
  const char *p = object();
  unsigned tag = random_below(TAGS);
  switch (random_below(46)) {
  case 0: printf("%s->tag = %u;\n", p, tag); break;
  case 1: printf("%s->tag %c= %u;\n", p, "|&^"[random_below(3)], tag); break;
  case 2: printf("set(%s, %u);\n", p, tag); break;
  case 3: printf("step(%s);\n", p); break;
  case 4: printf("kept = %s;\n", p); break;
  case 5: printf("step_kept();\n"); break;
  case 6: printf("note();\n"); break;
  case 7: printf("expect(%s, %u);\n", p, tag); break;
  case 8: printf("n = %s->tag;\n", p); break;
  case 9: printf("*p = *q;\n"); break;
  case 10: printf("p = q;\n"); break;
  case 11: printf("%s->m%u = 1, %s->tag = %u;\n", p, tag, p, tag); break;
  case 12: printf("if (%s->tag == %u) return sum;\n", p, tag); break;
  case 13: printf("%s = fresh(%u);\n", p, tag); break;
  case 14: printf("p = blank(), q = blank(), %s->tag = %u;\n", p, tag); break;
  case 15: printf("p = reused(q, n);\n"); break;
  case 16: printf("*%s = made(%u);\n", p, tag); break;
  case 17: printf("*p = either(*q, n);\n"); break;
  case 18: printf("p->tag = q->tag;\n"); break;
  case 19: printf("%s = n & 1 ? p : q;\n", p); break;
  case 20: printf("if (!is(p, %u)) p = fresh(%u);\n", tag, random_below(TAGS)); break;
  case 21: printf("insist(%s, %u);\n", p, tag); break;
  case 22: printf("step_other(p, %s);\n", p); break;
  case 23: printf("%s->tag = n == %u;\n", p, tag); break;
  case 24: printf("maybe = n & 2 ? %s : 0;\n", p); break;
  case 27: printf("%s = &local;\n", p); break;
  case 28: printf("local.tag = %u;\n", tag); break;
  case 29: printf("any = %s;\n", random_below(2) ? p : "&local"); break;
  case 30: printf("step(any);\n"); break;
  case 31: printf("%s = any;\n", p); break;
  case 32: printf("for (int j = 0; j < 2; j++) step(any), any = %s;\n", random_below(2) ? p : "&local"); break;
  case 33: printf("sum += USE(&local, %u, local.m%u);\n", tag, tag); break;
  case 34:
    printf("{ int early = %s->m%u; if (", p, tag);
    condition(0);
    printf(") sum += USE(%s, %u, early); }\n", p, tag);
    break;
  case 25:
  case 26: printf("if (is(%s, %u)) sum += USE(%s, %u, %s->m%u);\n", p, tag, p, tag, p, tag); break;
  default: printf("sum += USE(%s, %u, %s->m%u);\n", p, tag, p, tag);
  }
}

static void statements(int depth) {
  for (unsigned count = 1 + random_below(3); count; count--)
    if (depth && random_below(2))
      compound(depth);
    else
      simple();
}

int main(int argc, char **argv) {
  if (argc != 3)
    return 2;
  random_state = strtoull(argv[1], NULL, 10);
  long count = strtol(argv[2], NULL, 10);
  fputs(prelude, stdout);
  for (long i = 0; i < count; i++) {
    printf("int f%ld(cell *p, cell *q, int n) {\nint sum = 0;\ncell *maybe = n ? q : 0;\n", i);
    printf("cell local = {%u};\nvoid *any = q;\n", random_below(TAGS));
    statements(2);
    printf("return sum;\n}\n");
  }
  printf("int (*const all[])(cell *, cell *, int) = {");
  for (long i = 0; i < count; i++)
    printf("f%ld, ", i);
  printf("};\n%s", driver);
  return 0;
}
