/* Gathers the declarations that the layout reports and the Ada spec describe. */
#ifndef ADA_GCC_BINDINGS_DECLARED_H
#define ADA_GCC_BINDINGS_DECLARED_H

#include "gcc/base/trees.h"

extern "C" {
#include "core/model/unit.h"
}

/* One of the declarations of an entity, as it was then. */
struct sighting {
  tree entity; /* a declaration, or a type that has a tag's syntax */
  location_t location;
  bool is_inline;
};

void note_declaration(tree entity);
void sightings_in_order(auto_vec<sighting> &sightings);
ada_unit read_unit();

/* The tags and typedefs of all complete structs and unions, for `list-records`. */
ada_declarations read_record_types();

#endif
