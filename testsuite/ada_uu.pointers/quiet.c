// Ordinary use, for GCC's warnings and for a build with no C library. GCC only, since
// another compiler cannot know that a read fills its target.
#include <ada/unchecked_union.h>

struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(is_leaf, bool, true)) node {
  bool is_leaf;
  union ADA_CASE(is_leaf) {
    char *name ADA_WHEN(true) ADA_STRING;
    struct {
      struct node *children ADA_COUNT(count);
      unsigned count;
    } branch ADA_WHEN(false);
  };
  struct node *next ADA_OWNED;
};

int use(ada_stream *stream, char *image) {
  struct node loaded, copy;
  if (ada_read(stream, loaded) != ADA_OK)
    return -1;
  int result = ada_image(image, 80, loaded);
  if (ada_copy(copy, loaded) == ADA_OK) {
    result += ada_equal(copy, loaded) + ada_valid(copy) + (int)ada_hash(copy) + (int)ada_write(stream, copy);
    ada_free(copy);
  }
  ada_free(loaded);
  return result;
}
