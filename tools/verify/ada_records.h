/* Ada's records as GNAT lays them out, from its -gnatR4js and its cross-references. */
#ifndef ADA_TOOLS_VERIFY_ADA_RECORDS_H
#define ADA_TOOLS_VERIFY_ADA_RECORDS_H

#include "core/base/choices.h"
#include "verify/references.h"

/* For a size or a place that depends on discriminants, or that GNAT does not give. */
enum { UNKNOWN = -1 };

typedef enum byte_order { ORDER_UNKNOWN, ORDER_LITTLE, ORDER_BIG } byte_order;

typedef struct variant {
  const struct variant *outer;
  size_t discriminant;    /* from 1 */
  ada_choices choices;    /* `others` has every integer that is left */
  bool are_choices_known; /* or else it has some of them */
} variant;

typedef struct component {
  const char *name;
  ada_position position;
  int64_t offset, size; /* in bits, which count in the storage order of its record */
  size_t discriminant;  /* from 1, if it is one */
  const variant *variant;
  bool is_array, is_composite;
  const struct ada_record *record; /* its type, or that of its elements; null if not given */
  int64_t element_size;
  byte_order order; /* of its scalars */
} component;

typedef struct ada_record {
  const char *name, *full_name;
  ada_position position;
  const entity *entity;
  int64_t size, alignment;
  byte_order order;
  bool is_tagged;
  ADA_VECTOR(component) components;
} ada_record;

typedef ADA_VECTOR(const ada_record *) ada_records;

/* REPORTS are GNAT's .json files, whose .ali files have been read. Of two reports on one type the
 * first counts. */
ada_records read_ada_records(ada_strings reports, ada_strings source_directories);

#endif
