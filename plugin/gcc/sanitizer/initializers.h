/* Tells the sanitizer which members constant initializers choose. */
#ifndef ADA_GCC_SANITIZER_INITIALIZERS_H
#define ADA_GCC_SANITIZER_INITIALIZERS_H

#include "gcc/sanitizer/watched.h"

/* Adds the calls for after OBJECT has got the value of CONSTRUCTOR. */
void on_initializer(ada_event *event, tree object, tree constructor);

/* Has those calls made as the program starts, if VARIABLE is static and this unit's own. */
void watch_initial_value(tree variable);

#endif
