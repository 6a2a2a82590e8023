/* Which bits of a record are used (13.5.2). The sets here are sets of bit offsets. */
#ifndef ADA_CORE_MODEL_EXTENTS_H
#define ADA_CORE_MODEL_EXTENTS_H

#include "core/model/model.h"

typedef struct ada_extent {
  uint64_t bit_offset, bit_size;
} ada_extent;

ada_extent ada_extent_of(const ada_field *field);
ada_extent ada_extent_of_discriminant(const ada_discriminant *discriminant);
ada_extent ada_extent_of_range(ada_range bits);
ada_range ada_bits_of(ada_extent extent);

/* "8 range 0 .. 31", as in a component clause. */
const char *ada_place_image(ada_extent extent);
int64_t ada_last_bit(ada_extent extent);

ada_choices ada_discriminant_bits(const ada_type *type);

/* The padding between the components of VARIANT, or of the whole type if that is null. */
ada_choices ada_holes_in(const ada_type *type, const ada_variant *variant);

/* The rest of the variant part, beyond the variant's member. */
ada_choices ada_dead_bits(const ada_type *type, const ada_variant *variant);

#endif
