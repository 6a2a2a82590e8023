/* A small C library. Ada gets it as sensors.ads. */
#include <ada/unchecked_union.h>

enum quantity { TEMPERATURE, POSITION };

struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(quantity, enum quantity, TEMPERATURE)) reading {
  union ADA_CASE(quantity) {
    float kelvin ADA_WHEN(TEMPERATURE);
    struct {
      int x, y;
    } position ADA_WHEN(POSITION);
  } u;
  enum quantity quantity;
};

struct reading measure(enum quantity what);
void move(struct reading *reading, int distance);
float celsius(struct reading reading);
