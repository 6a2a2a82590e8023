/* Which warnings about an inferred type are findings. Inference may have missed a rule of the
   program, and then many uses stray from the annotations in one way. Only a rare stray is a slip.

   A mix is the use of two members on one path, with no tag to say which is wrong. A value of
   ADA_UNKNOWN_WHEN could make it right, so the plugin alone is silent on most inferred types. */
#ifndef ADA_CORE_INFERENCE_STRAYS_H
#define ADA_CORE_INFERENCE_STRAYS_H

#include "core/model/name.h"

/* One member that strays on so many lines is no slip. */
enum { ADA_LINES_OF_A_HABIT = 3 };

typedef struct ada_stray {
  const char *type, *part, *member; /* the spelling of the first, and the paths of the others */
  const char *function;
  ada_position position; /* of its warning */
  ada_position access;   /* which lies in the callee, if the warning is about a call */
  bool is_mix;
  bool is_pun;         /* the two of a mix lie in one place, and are twins or both pointers */
  bool may_be_unknown; /* it is a mix that an unknown value would allow */
} ada_stray;
typedef ADA_VECTOR(const ada_stray *) ada_strays;

/* Whether some value that counts lies in both sets, which are choices of PART. For `scan`, the
   unknown ones do not. */
bool ada_may_be_live_together(const ada_variant_part *part, ada_choices a, ada_choices b);

/* For a warning at LOCATION about NAME, and in a mix about OTHER too. Null unless `scan` asks. */
const ada_stray *ada_new_stray(ada_guard guard, const ada_name *name, const ada_name *other,
                               const char *function, ada_location location, ada_location access);

/* Its warning has been given. */
void ada_note_stray(const ada_stray *stray);
ada_strays ada_all_strays(void);

/* ALL are those of the whole program. */
bool ada_is_deliberate(ada_strays all, const ada_stray *stray);

#endif
