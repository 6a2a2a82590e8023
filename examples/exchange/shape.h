/* The one declaration that both programs use. Ada gets it as shapes.ads. */
#include <ada/unchecked_union.h>

enum shape_kind { CIRCLE, RECTANGLE, POINT };

struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(kind, enum shape_kind, POINT)) shape {
  enum shape_kind kind;
  char label;
  union ADA_CASE(kind) ADA_NULL_WHEN(POINT) {
    double radius ADA_WHEN(CIRCLE);
    struct ADA_WHEN(RECTANGLE) {
      short width, height;
    };
  };
};
