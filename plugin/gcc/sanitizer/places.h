/* Finds where the sanitizer keeps what it knows of an object, and gives locals their shadows. */
#ifndef ADA_GCC_SANITIZER_PLACES_H
#define ADA_GCC_SANITIZER_PLACES_H

#include "gcc/sanitizer/watched.h"

void install_places();

/* All zero if REFERENCE cannot be watched. */
ada_place place_of(tree reference);

/* While one of these exists, the locals of its function may have shadows. */
class shadowed_locals {
public:
  shadowed_locals(function *body, const vec<gimple *> &statements);
  ~shadowed_locals();

  /* Null if VARIABLE is left to the table. */
  const ada_shadow *shadow_of(tree variable);

  /* Those that have got a shadow so far. */
  const vec<tree> &variables() const {
    return m_variables;
  }

  /* With OpenMP a local may belong to a region, which becomes a function of its own. */
  bool has_regions() const {
    return m_has_regions;
  }

private:
  function *m_body;
  hash_map<tree, const ada_shadow *> m_shadows;
  auto_vec<tree> m_variables;
  bool m_has_regions = false;
};

#endif
