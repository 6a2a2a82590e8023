/* mutate SEED FILE... prints one of the FILEs with a few random changes, most of them near an annotation
   or an operation. Most mutants get only changes that keep the syntax, and so reach code generation. */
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
static struct token tokens[2 * MOST_BYTES];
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
    "ADA_DERIVED_FROM(struct number)", "ada_valid", "ada_unchecked", "ada_view", "__ada_operation",
    "ADA_OVERLAY_WHEN(0)", "ADA_COMMON_PREFIX", "ADA_LENGTH(kind)", "ADA_LENGTH(length)", "ADA_DEFAULT(1)", "ADA_DEFAULT(\"\")",
    "ADA_FLAGS", "ADA_CONSTRAINT(rand())", "ADA_COMPUTE(struct number, kind, self->unit & 1);", "self", "ada_default", "ada_hash",
    "ada_image", "__attribute__((ada_compute(\"kind\", 0)))"};

/* A word may stand for another of its row. */
static const char *const synonyms[] = {
    " char short int long unsigned bool float double size_t ",
    " 0 1 2 3 7 64 255 ",
    " == != <= ",
    " && || ",
    " true false ",
    " ada_valid ada_hash ada_unchecked ",
    " ada_write ada_output ada_read ada_input ",
    " ada_convert ada_qualify ",
    " ADA_WHEN ADA_OVERLAY_WHEN ",
    " ADA_OVERLAY ADA_OVERLAY_WHEN(0) ",
    " ADA_UNCHECKED_UNION ADA_VARIANT_RECORD ",
    " ADA_DERIVE_CHECKED ADA_DERIVE_UNCHECKED "};

/* An addition may stand before that word. */
static const struct {
  const char *word, *addition;
} additions[] = {{"ADA_WHEN", "__attribute__((aligned(16)))"},
                 {"ADA_WHEN", "__attribute__((packed))"},
                 {"ADA_WHEN", "ADA_DEFAULT(1)"},
                 {"ADA_CASE", "ADA_COMMON_PREFIX"},
                 {"ADA_CASE", "ADA_NULL_WHEN(ADA_OTHERS)"},
                 {"ADA_CASE", "__attribute__((packed))"},
                 {"ADA_UNCHECKED_UNION", "__attribute__((may_alias))"},
                 {"ADA_UNCHECKED_UNION", "__attribute__((packed))"},
                 {"ADA_VARIANT_RECORD", "__attribute__((packed))"},
                 {"ADA_VARIANT_RECORD", "__attribute__((aligned(64)))"},
                 {"ADA_VARIANT_RECORD", "__attribute__((scalar_storage_order(\"big-endian\")))"},
                 {"enum", "volatile"},
                 {"struct", "volatile"},
                 {"int", "volatile"},
                 {"int", "_Atomic"},
                 {"float", "_Complex"},
                 {"double", "long"},
                 {"static", "ADA_SUPPRESS"}};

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
      next += strchr("=!<&|", *text) && *next == (strchr("&|", *text) ? *text : '=');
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

static int length_of(unsigned place) { return (int)strcspn(tokens[place].text, " \n"); }

static int spells(unsigned place, const char *word) {
  int length = (int)strlen(word);
  return tokens[place].length >= length && !strncmp(tokens[place].text, word, length) &&
         !(is_word(*word) && is_word(tokens[place].text[length]));
}

static int are_alike(unsigned a, unsigned b) {
  int length = length_of(a) < tokens[a].length ? length_of(a) : tokens[a].length;
  return length > 0 && tokens[b].length >= length && !strncmp(tokens[a].text, tokens[b].text, length);
}

static void make_room(unsigned place, unsigned more) {
  memmove(&tokens[place + more], &tokens[place], (count - place) * sizeof *tokens);
  count += more;
}

/* Each of these returns whether it could be done at PLACE. */
static int use_synonym(unsigned place) {
  const char *row = synonyms[random_below(sizeof synonyms / sizeof *synonyms)];
  char word[64];
  snprintf(word, sizeof word, " %.*s ", length_of(place) < tokens[place].length ? length_of(place) : tokens[place].length, tokens[place].text);
  if (tokens[place].length <= 0 || !strstr(row, word))
    return 0;
  const char *chosen = row + random_below((unsigned)strlen(row) - 1);
  while (*chosen != ' ')
    chosen--;
  tokens[place] = (struct token){chosen, (int)strcspn(chosen + 1, " ") + 2};
  return !!strncmp(chosen, word, strlen(word));
}

static int add(unsigned place) {
  unsigned which = random_below(sizeof additions / sizeof *additions);
  if (!spells(place, additions[which].word))
    return 0;
  make_room(place, 1);
  tokens[place] = (struct token){additions[which].addition, -1};
  return 1;
}

/* A word from between the same neighbours is often of the same sort. */
static int borrow_word(unsigned place) {
  for (unsigned tries = 0; place >= 2 && place + 1 < count && is_word(*tokens[place].text) && tries < count; tries++) {
    unsigned other = 2 + random_below(count - 3);
    if (is_word(*tokens[other].text) && !are_alike(place, other) && are_alike(place - 2, other - 2) &&
        are_alike(place - 1, other - 1) && are_alike(place + 1, other + 1)) {
      tokens[place] = tokens[other];
      return 1;
    }
  }
  return 0;
}

/* Drops or repeats the statement that starts at PLACE with a call or an assignment. */
static int change_statement(unsigned place) {
  if (!place || place + 1 >= count || !spells(place - 1, ";") || !is_word(*tokens[place].text) ||
      !strchr("(.-=", *tokens[place + 1].text))
    return 0;
  unsigned length = 1;
  while (place + length < count && !strchr(";{}", *tokens[place + length - 1].text))
    length++;
  if (!spells(place + length - 1, ";"))
    return 0;
  if (random_below(2))
    make_room(place, length);
  else
    while (length--)
      tokens[place + length] = (struct token){" ", 0};
  return 1;
}

static void edit_gently(void) {
  static int (*const ways[])(unsigned) = {use_synonym, add, borrow_word, change_statement};
  int (*way)(unsigned) = ways[random_below(sizeof ways / sizeof *ways)];
  for (int tries = 0; tries < 3000; tries++)
    if (way(tries < 300 ? choose_place() : random_below(count)))
      return;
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
  int is_gentle = random_below(3) > 0;
  /* A line that is meant to draw an error would stop every mutant early. */
  for (char *mark; is_gentle && (mark = strstr(source, "dg-error"));) {
    char *line = mark;
    while (line > source && line[-1] != '\n')
      line--;
    memset(line, ' ', strcspn(line, "\n"));
  }
  split(source);
  for (unsigned edits = 1 + random_below(is_gentle ? 2 : MOST_EDITS); edits--;)
    is_gentle ? edit_gently() : edit();
  for (unsigned i = 0; i < count; i++)
    printf(tokens[i].length < 0 ? " %.*s " : "%.*s", tokens[i].length, tokens[i].text);
  return fclose(file);
}
