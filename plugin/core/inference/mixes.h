/* A mix is the use of two members on one path, which only a value of ADA_UNKNOWN_WHEN could make
   right. Inference gives such values to most unions, for want of evidence. So a rare mix is a
   finding, and one that the program repeats shows that some value does allow it. */
#ifndef ADA_CORE_INFERENCE_MIXES_H
#define ADA_CORE_INFERENCE_MIXES_H

#include "core/model/name.h"

typedef struct ada_mix {
  const char *type, *part; /* the spelling of the one, and the path of the other */
  const char *function;
  ada_position position; /* of its warning */
  bool is_pun;           /* the two lie in one place, and are of one type or both pointers */
} ada_mix;
typedef ADA_VECTOR(ada_mix) ada_mixes;

/* Whether the warnings report mixes in PART, for `scan` to sift. */
bool ada_reports_mixes(const ada_variant_part *part);

/* Whether some value that counts lies in both sets, which are choices of PART. */
bool ada_may_be_live_together(const ada_variant_part *part, ada_choices a, ada_choices b);

/* A warning at LOCATION is about the two names, in the variant part of GUARD. It does nothing
   unless that is a mix. */
void ada_note_mix(ada_guard guard, const ada_name *first, const ada_name *second,
                  const char *function, ada_location location);
ada_mixes ada_all_mixes(void);

/* Whether it is no finding. ALL are those of the whole program. */
bool ada_is_deliberate(ada_mixes all, const ada_mix *mix);

#endif
