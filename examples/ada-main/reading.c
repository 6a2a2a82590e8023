#include "reading.h"

struct reading measure(enum quantity what) {
  if (what == TEMPERATURE)
    return (struct reading){.quantity = what, .u.kelvin = 293.15F};
  return (struct reading){.quantity = what, .u.position = {3, 4}};
}

void move(struct reading *reading, int distance) {
  if (reading->quantity == POSITION)
    reading->u.position.x += distance;
}

/* It trusts its caller, and the option `check` does not. */
float celsius(struct reading reading) {
  return reading.u.kelvin - 273.15F;
}
