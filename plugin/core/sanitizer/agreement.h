/* Which writes a read accepts, as far as the types tell, and the hints that say so in 16 bits. */
#ifndef ADA_CORE_SANITIZER_AGREEMENT_H
#define ADA_CORE_SANITIZER_AGREEMENT_H

#include "core/sanitizer/sites.h"

typedef enum ada_standing {
  ADA_IN_VARIANT,
  ADA_IN_PREFIX, /* other variants have it too, so a write chooses none */
  ADA_IN_OVERLAY,
  ADA_IN_DISCRIMINANT
} ada_standing;

/* How an access stands to a variant part. PATH leads down from the union, as far as any array. */
ada_standing ada_standing_in(const ada_variant_part *part, ada_path path);

/* The members whose writes a read of PATH accepts, but for its own. IS_TAG_KNOWN says that the
   discriminant has no value of ADA_UNKNOWN_WHEN. */
uint64_t ada_agreeing_variants(const ada_variant_part *part, ada_path path, bool is_tag_known);

/* Likewise for a member of a union that nothing describes. */
uint64_t ada_agreeing_pointers(const ada_type *type, const ada_member *member);

/* The members that may be in use at once with MEMBER, itself included: they start with the same
 * header. */
uint64_t ada_related_members(const ada_type *type, const ada_member *member);
ada_nature ada_nature_of(const ada_type *type);

/* The name by which a field agrees with one of the same place and size. Null if it has none. */
const char *ada_agreeing_name(const ada_member *field);

uint16_t ada_hint_of(const ada_touch *write);

/* The bits of a hint that say that the member of READ was written. Zero if an empty entry need not
   be looked into. */
uint16_t ada_expected_by(const ada_touch *read);

/* The bits of a hint that may mean a disagreeing write. Zero if the read accepts every write. */
uint16_t ada_suspects_of(const ada_touch *read);

#endif
