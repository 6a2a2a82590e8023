/* Gives the operations and derived types something to parse as, for clang-tidy. */
#include <ada/annotations.h>

#undef ADA__ERROR
#define ADA__ERROR(message)
