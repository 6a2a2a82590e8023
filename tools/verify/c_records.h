/* C's structs and unions, from the plugin's `list-records`. */
#ifndef ADA_TOOLS_VERIFY_C_RECORDS_H
#define ADA_TOOLS_VERIFY_C_RECORDS_H

#include "core/base/choices.h"
#include "core/base/host.h"

typedef struct c_discriminant {
  const char *name;
  uint64_t size;
  bool is_signed;
  ada_choices values;
} c_discriminant;

typedef struct c_member {
  const char *name; /* null if it is anonymous */
  ada_position position;
  int64_t offset, size; /* in bits, from the start of the struct or union that it is in */
  bool is_bit_field, is_big_endian, is_array, is_overlay;
  int64_t element_size;
  const struct c_record *record;  /* its type, or that of its elements; or null */
  const c_discriminant *stores;   /* or null */
  const c_discriminant *governor; /* if it is a variant */
  ada_choices choices, allowed;   /* under which it must exist, and may */
} c_member;

typedef struct c_record {
  const char *spelling; /* null if it has no name */
  ada_position position;
  int64_t size;
  ADA_VECTOR(int64_t) alignments; /* its own, and then those that typedefs give it */
  bool is_union;
  ada_strings names; /* its tag and typedefs */
  ADA_VECTOR(c_member) members;
} c_record;

typedef struct c_name {
  const char *name, *spelling;
  const c_record *record;
} c_name;

typedef struct c_unit {
  int64_t pointer_size;
  bool is_big_endian;
  ADA_VECTOR(c_name) names;
} c_unit;

c_unit read_c_records(const char *path);

#endif
