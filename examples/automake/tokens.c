/* Saves a token to memory and loads it again. */
#include <ada/unchecked_union.h>

#include <stdio.h>

enum token_kind { NUMBER, OPERATOR, END };

struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(kind, enum token_kind, END)) token {
  enum token_kind kind;
  union ADA_CASE(kind) ADA_NULL_WHEN(END) {
    double number ADA_WHEN(NUMBER);
    char symbol ADA_WHEN(OPERATOR);
  };
};

int main(void) {
  unsigned char bytes[sizeof(struct token)];
  struct token saved = {.kind = OPERATOR, .symbol = '+'};
  struct token loaded = {0};
  ada_stream out = ada_memory_stream(bytes, sizeof bytes);
  if (ada_write(&out, saved) != ADA_OK)
    return 1;
  ada_stream in = ada_memory_stream(bytes, ada_stream_position(&out));
  if (ada_read(&in, loaded) != ADA_OK || !ada_equal(saved, loaded))
    return 1;
  printf("the token came back from %zu bytes\n", ada_stream_position(&in));
  return 0;
}
