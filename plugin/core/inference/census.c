#include "core/inference/census.h"

#include "core/base/table.h"

static ada_censuses all;
static ada_table known;

void ada_count_access(const ada_type *type, const ada_variant_part *part, ada_location location,
                      bool is_judged) {
  ada_arena *outer = ada_arena_use(NULL);
  ada_census *census = ada_table_get(&known, part);
  if (!census) {
    census = ADA_NEW(ada_census);
    *census = (ada_census){type->spelling, ada_field_name(part->field), part->discriminant->name,
                           .position = ada_host.position(type->location)};
    ada_table_put(&known, part, census);
    ADA_PUSH(all, census);
  }
  ada_key key = ADA_KEY("access", ADA_PART(part), location);
  ada_counted_access *access = ada_table_get(&known, key);
  if (!access) {
    access = ADA_NEW(ada_counted_access);
    access->position = ada_host.position(location);
    ada_table_put(&known, key, access);
    ADA_PUSH(census->accesses, access);
  }
  access->is_judged |= is_judged;
  ada_arena_use(outer);
}

ada_censuses ada_all_censuses(void) {
  return all;
}
