// Text, maps, and the rule for Ada identifiers.
#include "core/spec/names/identifiers.h"
#include "unit.h"

static void text(void) {
  ada_strings words = {0};
  ADA_PUSH(words, "kind");
  ADA_PUSH(words, "flag");
  ADA_PUSH(words, "size");
  EXPECT_TEXT(ada_enumerate(words, "and"), "kind, flag and size");
  EXPECT_TEXT(ada_suggestion("knid", words), "; did you mean `kind`?");
  EXPECT_TEXT(ada_suggestion("colour", words), "");
  EXPECT(strlen(ada_format("%1000d", 1)) == 1000);
  EXPECT_TEXT(ada_padded("\xc3\xa9", 3), "\xc3\xa9  ");
  EXPECT_TEXT(ada_printable("a\n\xc3\xa9", false), "a\\u000a\xc3\xa9");
  EXPECT_TEXT(ada_printable("\xc3\xa9\xc0\x80\xe2", true), "\\u00e9\\ufffd\\ufffd\\ufffd");
}

static void map(void) {
  static int values[1000];
  ada_map map = {0};
  for (int i = 0; i < 1000; i++)
    ada_map_put(&map, ada_format("%d", i), &values[i]);
  for (int i = 0; i < 2000; i++)
    EXPECT(ada_map_get(&map, ada_format("%d", i)) == (i < 1000 ? &values[i] : NULL));
}

static void identifiers(void) {
  EXPECT_TEXT(ada_mended("__a__b_"), "a_b");
  EXPECT_TEXT(ada_mended("Type"), "c_Type");
  EXPECT_TEXT(ada_mended("_1st"), "c_1st");
  EXPECT_TEXT(ada_mended("caf\xc3\xa9s"), "caf_u00e9_s");
  EXPECT_TEXT(ada_mended("_"), "anonymous");

  const char *wanted[] = {"_a", "a", "A", "a_2"};
  const char *given[] = {"a_4", "a", "A_3", "a_2"};
  ada_scope scope = {0};
  for (int i = 0; i < 4; i++)
    ada_name_for(&scope, ada_named_key(wanted[i]), wanted[i], 0);
  ada_settle_names(&scope);
  for (int i = 0; i < 4; i++)
    EXPECT_TEXT(ada_name_for(&scope, ada_named_key(wanted[i]), NULL, 0), given[i]);
}

int main(void) {
  text();
  map();
  identifiers();
}
