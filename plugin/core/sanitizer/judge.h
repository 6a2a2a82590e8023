/* The record that describes a read or a write, and the cold routine that compares two of them. */
#ifndef ADA_CORE_SANITIZER_JUDGE_H
#define ADA_CORE_SANITIZER_JUDGE_H

#include "core/code/plan.h"
#include "core/sanitizer/granules.h"

enum { ADA_MOST_SELECTIONS = 3 };

typedef enum ada_nature { ADA_IS_OTHER, ADA_IS_POINTER, ADA_IS_VOID_POINTER } ada_nature;

typedef struct ada_selection {
  const ada_type *type; /* a union */
  size_t index;         /* of its member */
} ada_selection;

typedef struct ada_touch {
  ada_location location;
  const char *path;
  ada_granule granule;
  bool is_part;
  ada_selection selections[ADA_MOST_SELECTIONS]; /* innermost first */
  uint64_t agreeing; /* the other members of the innermost whose writes a read accepts */

  /* In a word. */
  const char *field;
  uint64_t bits;
  ada_nature nature;
  bool is_field;                /* it is only a part of its member */
  uint32_t words, words_before; /* in its union, if they are few and it has no index */
} ada_touch;

/* Late members share the last bit. */
uint64_t ada_bit_of_member(size_t index);
ada_expr *ada_record_of(const ada_touch *touch);

/* Takes the record of a read, the start of its granule and its position. It raises Program_Error,
   by the note of B.3.3 that such a read is erroneous, if the last write there disagrees. */
ada_routine *ada_judge_routine(void);

#endif
