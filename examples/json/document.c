/* document JSON SAVED: copies, compares, hashes, saves, loads and frees a parser's tree. No code
   here walks it. */
#include "annotations.h"

#include <ada/unchecked_union.h>

#include <stdlib.h>

static void require(bool condition, const char *what) {
  if (!condition) {
    fprintf(stderr, "document: %s\n", what);
    exit(1);
  }
}

static yajl_val parse(const char *path) {
  FILE *file = fopen(path, "r");
  char *text = NULL, error[200];
  size_t size;
  require(file && getdelim(&text, &size, 0, file) > 0, "cannot read the document");
  fclose(file);
  yajl_val tree = yajl_tree_parse(text, error, sizeof error);
  free(text);
  require(tree, error);
  return tree;
}

int main(int argc, char **argv) {
  require(argc == 3, "give a JSON file, and a file to save it in");
  yajl_val parsed = parse(argv[1]);

  struct yajl_val_s copy;
  require(ada_copy(copy, *parsed) == ADA_OK, "cannot copy");
  printf("the copy is %s\n", ada_equal(copy, *parsed) ? "equal" : "different");

  FILE *file = fopen(argv[2], "w+b");
  ada_stream stream = ada_file_stream(file);
  require(ada_write(&stream, copy) == ADA_OK && fflush(file) == 0, "cannot save");
  ada_free(copy);

  rewind(file);
  yajl_val loaded = malloc(sizeof *loaded);
  require(loaded && ada_read(&stream, *loaded) == ADA_OK, "cannot load");
  fclose(file);
  printf("what was loaded is %s, and has %s hash\n",
         ada_equal(*loaded, *parsed) ? "equal" : "different",
         ada_hash(*loaded) == ada_hash(*parsed) ? "the same" : "another");

  char image[120];
  int length = ada_image(image, sizeof image, *loaded);
  printf("%s%s\n", image, length < (int)sizeof image ? "" : "...");

  /* Both use malloc, so each can free the other's tree. */
  yajl_tree_free(loaded);
  ada_free(*parsed);
  free(parsed);
  return 0;
}
