/* A symbol table entry whose kind is not stored. Compiling this prints two warnings. */
#include <ada/unchecked_union.h>

#include <stdio.h>
#include <string.h>

enum sym_kind { OBJ, PKG };

struct ADA_UNCHECKED_UNION(ADA_DISCRIMINANT(kind, enum sym_kind, OBJ)) sym {
  int id;
  union ADA_CASE(kind) {
    struct {
      struct sym *type;
      int value;
    } obj ADA_WHEN(OBJ);
    struct {
      struct sym *first;
      int count;
    } pkg ADA_WHEN(PKG);
  } u;
};
typedef struct sym obj_sym ADA_CONSTRAINT(OBJ);
ADA_DERIVE_CHECKED(tagged_sym, struct sym);

bool same(const obj_sym *a, const obj_sym *b) {
  return ada_equal(*a, *b);
}

/* Nothing says which variant *a has, so this raises Program_Error. */
bool oops(struct sym *a, const obj_sym *b) {
  return ada_equal(*a, *b);
}

tagged_sym tag(const obj_sym *a) {
  return ada_convert(tagged_sym, *a);
}

/* The members are swapped. */
int size(tagged_sym s) {
  return s.kind == OBJ ? s.u.pkg.count : 1;
}

static void fill(obj_sym *s, int padding) {
  memset(s, padding, sizeof *s);
  s->id = 1;
  s->u.obj.type = NULL;
  s->u.obj.value = 42;
}

int main(int argc, char **argv) {
  obj_sym a, b;
  fill(&a, 0x00);
  fill(&b, 0xff);
  if (argc > 1 && strcmp(argv[1], "oops") == 0)
    return oops(&a, &b);
  // NOLINTNEXTLINE(bugprone-suspicious-memory-comparison): to show the difference
  printf("same bytes: %s\n", ada_unchecked(memcmp(&a, &b, sizeof a)) == 0 ? "yes" : "no");
  printf("same value: %s\n", same(&a, &b) ? "yes" : "no");
  printf("converted:  %s\n", tag(&a).kind == OBJ ? "OBJ" : "PKG");
  return 0;
}
