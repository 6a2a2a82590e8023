/* mutate SEED FILE... prints one of the FILEs with a few random faults. They fall on tokens, and most
   of them near an annotation or an operation. */
#include "random.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_BYTES = 1 << 16,
       MOST_EDITS = 4,
       REACH = 14,
};

struct token {
  const char *text;
  int length;
};

static char source[MOST_BYTES];
static struct token tokens[MOST_BYTES + MOST_EDITS];
static unsigned count;

static const char *const insertions[] = {
    ",", ";", "(", ")", "{", "}", "*", "&", "[]", "[0]", "[2]", ":1", ":0", "0", "-1", "1.5", "\"\"", "\"..\"", "\"others\"",
    "(1LL<<62)", "~0ULL", ",0", "void", "int", "bool", "float", "long double", "_Complex", "_Atomic", "const", "volatile",
    "register", "static", "extern", "typedef", "struct", "union", "enum", "struct missing", "enum missing", "undeclared", "main",
    "sizeof", "(void)", "(void*)0", "struct{}", "union{};", "int[]", "int(void)", "__auto_type", "__attribute__((packed))",
    "__attribute__((aligned(64)))", "__attribute__((vector_size(16)))", "__attribute__((transparent_union))",
    "__attribute__((may_alias))", "__attribute__((mode(QI)))", "__attribute__((scalar_storage_order(\"big-endian\")))",
    "__attribute__((ada_unchecked_union))", "__attribute__((ada_when))", "__attribute__((ada_annotate))",
    "__attribute__((ada_builtin,ada_support))", "__attribute__((ada_derive_checked(0)))", "ADA_OTHERS", "ADA_OVERLAY",
    "ADA_CONTROLLED", "ADA_SUPPRESS", "ADA_KNOWN_DISCRIMINANTS", "ADA_WHEN(0)", "ADA_WHEN(ADA_OTHERS)", "ADA_CASE(kind)",
    "ADA_NULL_WHEN(1)", "ADA_THROUGH(0,1)", "ADA_CONSTRAINT(0)", "ADA_CONSTRAINT(ADA_OWN(kind))", "ADA_RANGE(0,1)",
    "ADA_RANGE(1,0)", "ADA_AT(0,0,7)", "ADA_SIZE(8)", "ADA_UNCHECKED_UNION()", "ADA_VARIANT_RECORD(ADA_DISCRIMINANT(kind,int))",
    "ADA_DERIVED_FROM(struct number)", "ada_valid", "ada_unchecked", "ada_view", "__ada_operation"};

static int is_word(char c) { return isalnum((unsigned char)c) || c == '_'; }

/* Comments are dropped, and a directive is one token. */
static void split(const char *text) {
  for (const char *next; *text; text = next) {
    next = text + 1;
    if (*text == '#') {
      while (*next && (next[-1] != '\n' || next[-2] == '\\'))
        next++;
    } else if (!strncmp(text, "//", 2) || !strncmp(text, "/*", 2)) {
      next = text[1] == '/' ? text + strcspn(text, "\n") : strstr(text, "*/") + 2;
      continue;
    } else if (*text == '"' || *text == '\'') {
      while (*next && *next++ != *text)
        next += next[-1] == '\\';
    } else {
      while (is_word(*text) && is_word(*next))
        next++;
    }
    next += strspn(next, " \n");
    tokens[count++] = (struct token){text, (int)(next - text)};
  }
}

static unsigned choose_place(void) {
  unsigned place = random_below(count);
  for (int tries = 0; tries < 50 && strncmp(tokens[place].text, "ADA_", 4) != 0 && strncmp(tokens[place].text, "ada_", 4) != 0; tries++)
    place = random_below(count);
  return (place + count - 2 + random_below(REACH)) % count;
}

/* A word for a word leaves most programs parsable, and so reaches further. */
static void swap_word(unsigned place) {
  unsigned other = choose_place();
  while (!is_word(*tokens[place].text))
    place = (place + 1) % count;
  while (!is_word(*tokens[other].text))
    other = (other + 1) % count;
  tokens[place] = tokens[other];
}

static void edit(void) {
  unsigned place = choose_place();
  const char *text = insertions[random_below(sizeof insertions / sizeof *insertions)];
  unsigned kind = random_below(6);
  if (kind < 2) {
    swap_word(place);
  } else if (kind == 2) {
    tokens[place].length = 0;
  } else {
    if (kind > 3)
      memmove(&tokens[place + 1], &tokens[place], (count++ - place) * sizeof *tokens);
    tokens[place] = (struct token){text, -1};
  }
}

int main(int argc, char **argv) {
  if (argc < 3)
    return 2;
  random_state = strtoull(argv[1], NULL, 10);
  FILE *file = fopen(argv[2 + random_below(argc - 2)], "r");
  if (!file || !fread(source, 1, sizeof source - 1, file))
    return 1;
  split(source);
  for (unsigned edits = 1 + random_below(MOST_EDITS); edits--;)
    edit();
  for (unsigned i = 0; i < count; i++)
    printf(tokens[i].length < 0 ? " %.*s " : "%.*s", tokens[i].length, tokens[i].text);
  return fclose(file);
}
