/* The subjects of the unit that is being compiled, and how a use of a member comes to them. */
#ifndef ADA_CORE_INFERENCE_SUBJECTS_H
#define ADA_CORE_INFERENCE_SUBJECTS_H

#include "core/inference/evidence.h"
#include "core/model/bare.h"

/* The union of a bare guard, in each holder where its tag might be, from the inside out. */
ada_subjects ada_subjects_of(ada_guard guard);
ada_subjects ada_all_subjects(void);

/* The numbers of all their candidates, as the bits of an integer. */
ada_value ada_candidate_members(void);

/* A use of NAME, with no facts yet. It is not added to any subject. */
ada_observation *ada_new_observation(ada_guard guard, const ada_name *name, ada_location location,
                                     const char *function);
void ada_add_observation(ada_subject *subject, ada_observation *observation);

/* Near LOCATION the program may spell the values of the member with this number. */
typedef ADA_VECTOR(ada_location) ada_locations;
void ada_note_mention(unsigned number, ada_location location);
ada_locations ada_mentions_of(unsigned number);

#endif
