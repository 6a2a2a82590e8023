/* How many accesses to each annotated union the warnings could judge. It shows that checking was
 * on. */
#ifndef ADA_CORE_INFERENCE_CENSUS_H
#define ADA_CORE_INFERENCE_CENSUS_H

#include "core/model/model.h"

typedef struct ada_counted_access {
  ada_position position;
  bool is_judged; /* something decided its variant */
} ada_counted_access;

typedef struct ada_census {
  const char *title; /* of the type */
  const char *path, *tag;
  ada_position position;
  ADA_VECTOR(ada_counted_access *) accesses;
} ada_census;
typedef ADA_VECTOR(ada_census *) ada_censuses;

/* TYPE has the variant part. An access may be counted again, and stays judged once it is. */
void ada_count_access(const ada_type *type, const ada_variant_part *part, ada_location location,
                      bool is_judged);
ada_censuses ada_all_censuses(void);

#endif
