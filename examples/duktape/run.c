/* Runs each script that it is given, and prints the script's last value. */
#include <duktape.h>
#include <stdio.h>

static int run(duk_context *engine, const char *path) {
  static char text[1 << 16];
  FILE *file = fopen(path, "rb");
  if (!file) {
    perror(path);
    return 1;
  }
  size_t length = fread(text, 1, sizeof text, file);
  fclose(file);
  int failed = duk_peval_lstring(engine, text, length);
  printf("%s: %s\n", path, duk_safe_to_string(engine, -1));
  duk_pop(engine);
  return failed;
}

int main(int count, char **paths) {
  duk_context *engine = duk_create_heap_default();
  int failed = !engine;
  for (int i = 1; i < count && !failed; i++)
    failed = run(engine, paths[i]);
  duk_destroy_heap(engine);
  return failed;
}
