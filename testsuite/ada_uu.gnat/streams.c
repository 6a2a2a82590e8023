// streams write|read FILE [xdr]. streams_in_ada.adb moves the same values.
#include "check.h"
#include "records.h"

#define VALUES                                                                                           \
  {                                                                                                      \
    {.color = RED, .initial = 'r', .last = 1, .flag = true, .bits = -9, .grid = {{1, -2}, {3, 4}}},      \
        {.color = GREEN, .initial = 'g', .last = 2, .real = 1.5, .single = -0.25F, .wide = -5000000000}, \
    { .color = BLUE, .initial = 'b', .last = 255 }                                                       \
  }

#define MOVE(value, put, get)                                                                 \
  do {                                                                                        \
    __typeof__(value) copy = {.color = (value).color};                                        \
    CHECK(is_writing ? !put(&stream, value) : !get(&stream, copy) && ada_equal(copy, value)); \
  } while (0)

int main(int argc, char **argv) {
  struct defaulted defaulted[] = VALUES;
  struct plain plain[] = VALUES;
  bool is_writing = !strcmp(argv[1], "write");
  FILE *file = fopen(argv[2], is_writing ? "wb" : "rb");
  ada_stream stream = ada_file_stream(file);
  ada_stream_set_format(&stream, argc > 3 ? ADA_FORMAT_XDR : ADA_FORMAT_NATIVE);
  for (int i = 0; i < 3; i++) {
    MOVE(defaulted[i], ada_write, ada_read);
    MOVE(defaulted[i], ada_output, ada_input);
    MOVE(plain[i], ada_write, ada_read);
    MOVE(plain[i], ada_output, ada_input);
  }
  CHECK(is_writing || fgetc(file) == EOF);
  return fclose(file);
}
