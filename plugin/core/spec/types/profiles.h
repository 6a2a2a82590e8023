/* The profiles of imported functions and of callbacks (B.3). */
#ifndef ADA_CORE_SPEC_TYPES_PROFILES_H
#define ADA_CORE_SPEC_TYPES_PROFILES_H

#include "core/spec/names/writer.h"

/* Why Ada cannot call it as C does, or null. */
const char *ada_find_uncallable(const ada_type *profile, bool is_import);

/* " (x : int) return int". EXTRAS are the subtypes, with any defaults, of the parameters that
   follow the fixed ones of a variadic function. */
const char *ada_profile_image(ada_context context, const ada_declaration *function,
                              ada_strings extras);

/* The names of its parameters and of EXTRA_COUNT more, which hide those of the package. */
ada_scope *ada_name_parameters(const ada_declaration *function, size_t extra_count,
                               ada_strings *names);
const char *ada_subprogram_kind(const ada_type *profile);
const char *ada_convention_of(const ada_type *profile);

#endif
