/* The cross-references in GNAT's .ali files. They say what its layout report does not: where each
   component is declared, how its name is written, and which type it has. */
#ifndef ADA_TOOLS_VERIFY_REFERENCES_H
#define ADA_TOOLS_VERIFY_REFERENCES_H

#include "core/base/host.h"

typedef struct entity {
  const char *name;
  ada_position position; /* the file has no directory */
  ada_position full_view;
  ada_position end;
  char kind; /* GNAT's letter: R for a record type, r for an object of one, A and a for arrays */
  const char *type, *parent, *element; /* keys for entity_at, or null */
  ADA_VECTOR(ada_position) discriminants;
  const struct entity *next; /* in its file */
} entity;

void read_references(const char *ali);

/* The packages around a type of FILE that GNAT's report calls NAME, as they are written:
   "SDL.Events.". The report changes the case, and that of GNAT 12 leaves out a unit's parents. */
const char *packages_around(const char *file, const char *name);

const char *position_key(ada_position position);

/* A private type is also at its full view. Null if there is none. */
const entity *entity_at(const char *key);

/* The type of which TYPE is a subtype or from which it is derived, or null. */
const entity *ancestor_of(const entity *type);

/* Also among those that it inherits. */
const entity *component_of(const entity *record, const char *name);

/* NUMBER counts from 1. */
const entity *discriminant_of(const entity *record, size_t number);

#endif
