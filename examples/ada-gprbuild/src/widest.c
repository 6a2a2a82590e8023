#include "span.h"

struct bounds widest(void) {
  return (struct bounds){.low = 1, .high = 9};
}
