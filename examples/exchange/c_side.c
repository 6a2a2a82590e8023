/* c_side write FILE, or c_side read FILE */
#include "shape.h"

#include <stdio.h>
#include <string.h>

static ada_status write_shapes(ada_stream *stream) {
  const struct shape shapes[] = {{.kind = CIRCLE, .label = 'c', .radius = 1.5},
                                 {.kind = RECTANGLE, .label = 'r', .width = 3, .height = 4},
                                 {.kind = POINT, .label = 'p'}};
  return ada_write(stream, shapes);
}

static ada_status print_shapes(ada_stream *stream) {
  for (;;) {
    struct shape shape = {0};
    size_t before = ada_stream_position(stream);
    ada_status status = ada_read(stream, shape);
    if (status != ADA_OK)
      return status == ADA_END_ERROR && ada_stream_position(stream) == before ? ADA_OK : status;
    if (shape.kind == CIRCLE)
      printf("C read %c: radius %g\n", shape.label, shape.radius);
    else if (shape.kind == RECTANGLE)
      printf("C read %c: %d by %d\n", shape.label, shape.width, shape.height);
    else
      printf("C read %c: a point\n", shape.label);
  }
}

int main(int argc, char **argv) {
  if (argc != 3)
    return 2;
  bool is_writing = strcmp(argv[1], "write") == 0;
  FILE *file = fopen(argv[2], is_writing ? "wb" : "rb");
  if (!file) {
    perror(argv[2]);
    return 1;
  }
  ada_stream stream = ada_file_stream(file);
  ada_status status = is_writing ? write_shapes(&stream) : print_shapes(&stream);
  return fclose(file) != 0 || status != ADA_OK;
}
