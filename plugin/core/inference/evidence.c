#include "core/inference/evidence.h"

#include "core/base/map.h"

#include <string.h>

uint64_t ada_probe_of(const ada_subject *subject, const ada_observation *observation) {
  ada_position position = observation->position;
  const char *slash = strrchr(position.file, '/');
  return ada_hash_of_string(ada_format("%s %s %d %d %zu", subject->key,
                                       slash ? slash + 1 : position.file, position.line,
                                       position.column, observation->member));
}

uint64_t ada_all_bits_of(const ada_candidate *candidate) {
  return UINT64_MAX >> (64 - candidate->bits);
}
