// exchange write|read FILE [xdr]: the C side of exchange_in_ada.adb.
#include "check.h"

struct item {
  char *name ADA_STRING, *alias ADA_STRING;
  struct item *next ADA_OWNED;
  short *sizes ADA_COUNT(count);
  int count;
};

int main(int argc, char **argv) {
  struct item last = {"", "spare", NULL, NULL, 0}, first = {"bolt", NULL, &last, (short[]){8, -300}, 2}, loaded;
  bool is_writing = !strcmp(argv[1], "write");
  FILE *file = fopen(argv[2], is_writing ? "wb" : "rb");
  ada_stream stream = ada_file_stream(file);
  ada_stream_set_format(&stream, argc > 3 ? ADA_FORMAT_XDR : ADA_FORMAT_NATIVE);
  if (is_writing) {
    CHECK(ada_write(&stream, first) == ADA_OK);
  } else {
    CHECK(ada_read(&stream, loaded) == ADA_OK && ada_equal(loaded, first) && getc(file) == EOF);
    ada_free(loaded);
  }
  return fclose(file) != 0;
}
