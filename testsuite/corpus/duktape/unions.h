#include "../../../examples/duktape/annotations.h"
