/* Ada identifiers (2.3) for C names. Programs depend on the rule, which docs/ada-spec.md states, so
   it must not change. */
#ifndef ADA_CORE_SPEC_NAMES_IDENTIFIERS_H
#define ADA_CORE_SPEC_NAMES_IDENTIFIERS_H

#include "core/base/map.h"
#include "core/base/table.h"
#include "core/base/text.h"

typedef struct ada_identifier {
  const char *wanted; /* once mended */
  int rank;
  size_t order;
  const char *given;
  bool is_numbered; /* what it wants is another's, even if that one does not ask */
} ada_identifier;

/* A declarative region. All zero is an empty one. */
typedef struct ada_scope {
  ada_map taken;
  ada_table by_key;
  ADA_VECTOR(ada_identifier *) requests;
} ada_scope;

/* NAME as a legal identifier that is not reserved. */
const char *ada_mended(const char *name);
const char *ada_folded(const char *name);
bool ada_same_identifier(const char *a, const char *b);
bool ada_is_package_name(const char *name);

/* Asks for a name for KEY. ada_settle_names gives them out: by rank, then to those that need no
   mending, then in the order of asking. Until then the result is a stand-in. */
const char *ada_name_for(ada_scope *scope, ada_key key, const char *wanted, int rank);
ada_identifier *ada_ask_for_name(ada_scope *scope, const char *wanted, int rank);
void ada_settle_names(ada_scope *scope);

/* What ada_name_for made for KEY, or null. */
ada_identifier *ada_request_for(const ada_scope *scope, ada_key key);

/* Takes a name at once. */
const char *ada_take_name(ada_scope *scope, const char *wanted);
bool ada_declares(const ada_scope *scope, const char *name);

#endif
