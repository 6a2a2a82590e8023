/* The record that describes a read or a write to the run time: rt_site of runtime/abi.h. */
#ifndef ADA_CORE_SANITIZER_SITES_H
#define ADA_CORE_SANITIZER_SITES_H

#include "core/code/plan.h"
#include "core/sanitizer/granules.h"

typedef enum ada_nature { ADA_IS_OTHER, ADA_IS_POINTER, ADA_IS_VOID_POINTER } ada_nature;

typedef struct ada_selection {
  const ada_type *type; /* a union */
  size_t index;         /* of its member */
  const char *type_name, *member_name;
} ada_selection;

typedef struct ada_touch {
  ada_location location;
  const char *path, *function, *record;
  ada_granule granule;
  bool is_part;
  ada_selection selections[RT_MOST_SELECTIONS]; /* innermost first */
  uint64_t agreeing; /* the other members of the innermost whose writes a read accepts */
  uint64_t related;  /* to a read in a word: the members that start as its own does */
  uint64_t bits;
  bool is_reversed;
  const char *type; /* its spelling */

  /* Of a write. */
  uint64_t sealed;     /* a bit for each byte of the granule that its fingerprint covers */
  uint64_t sure_bytes; /* how many the object is sure to have */
  unsigned first_bit;

  /* In a word. */
  const char *field;
  ada_nature nature;
  bool is_field; /* it is only a part of its member */
  bool is_function_pointer, is_in_bare_local;
  uint32_t words, words_before; /* in its union, if they are few and it has no index */
} ada_touch;

/* Late members share the last bit. */
uint64_t ada_bit_of_member(size_t index);
ada_expr *ada_record_of(const ada_touch *touch);

#endif
