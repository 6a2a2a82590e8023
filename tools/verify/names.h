/* When a name in Ada is taken for one in C. */
#ifndef ADA_TOOLS_VERIFY_NAMES_H
#define ADA_TOOLS_VERIFY_NAMES_H

#include "core/base/text.h"

/* In lower case, and without underscores or dots. */
const char *name_key(const char *name);

/* Likewise, and without a final `_t`. */
const char *type_key(const char *name);

/* NAME without what a generator adds to make it legal or unique: `c_`, `u_`, `uu_`, `the_`, `_2`.
 */
const char *unmangled(const char *name);

/* NAME without the suffix by which the spec writer names a second record for one C type. */
const char *original_of_twin(const char *name);

/* Whether the Ada type is named as the end of the C type, as Key_Events is for SDL_KeyEvent. */
bool is_named_after(const char *in_ada, const char *in_c);

/* Whether it is a name such as `pad1` or `__glibc_reserved`. */
bool is_spare_name(const char *name);

#endif
