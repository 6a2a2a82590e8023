#include "core/spec/types/volatility.h"

#include "core/spec/gnat/obstacles.h"

static bool is_aligned_register(const ada_spec *spec, const ada_type *type) {
  return ada_binds_headers() && ada_is_register(type) && !ada_knows(spec, ADA_IS_MISPLACED, type);
}

const char *ada_volatile_aspect(const ada_spec *spec, const ada_type *type) {
  return is_aligned_register(spec, type) ? "Volatile_Full_Access" : "Volatile";
}

static const char *find_plain(const ada_type *type) {
  ADA_EACH (i, type->fields) {
    const ada_field *field = type->fields.items[i];
    if (field->role == ADA_COMPONENT && !ada_is_volatile(field) &&
        !ada_is_all_volatile(ada_innermost(field->type)))
      return ada_field_name(field);
  }
  return NULL;
}

bool ada_is_all_volatile(const ada_type *type) {
  static ada_table answers;
  return ada_is_record(type) && !ada_remembered(&answers, find_plain, type);
}

bool ada_has_full_access(const ada_spec *spec, const ada_type *type) {
  return is_aligned_register(spec, type) && ada_is_by_reference(type);
}

/* One that Ada would reach by fewer bytes than its type has. */
static const char *find_narrow_bit_field(const ada_type *type) {
  static ada_table answers;
  ADA_EACH (i, type->fields) {
    const ada_field *field = type->fields.items[i];
    const ada_type *inner = ada_innermost(field->type);
    if (field->role != ADA_COMPONENT || ada_is_volatile(field))
      continue;
    if ((field->member->is_bit_field && inner->size > 1) ||
        (ada_is_record(inner) && !(ada_is_register(inner) && ada_is_by_reference(inner)) &&
         ada_remembered(&answers, find_narrow_bit_field, inner)))
      return ada_field_name(field);
  }
  return NULL;
}

void ada_check_access_width(const ada_spec *spec, const ada_type *type, const char *name,
                            ada_location location, bool is_whole) {
  const ada_type *inner = ada_innermost(type);
  if (!spec->is_final || !ada_binds_headers() || ada_has_full_access(spec, inner) ||
      (is_whole && is_aligned_register(spec, type)))
    return;
  const char *bit_field = find_narrow_bit_field(inner);
  if (bit_field)
    ada_caution(location, "ada-spec",
                "in the Ada spec, an access to the bit-field `%s` of the volatile `%s` may be "
                "narrower than its type",
                bit_field, name);
}
