/* What the parts of the spec writer share: the text so far, and the names that it declares. */
#ifndef ADA_CORE_SPEC_WRITER_H
#define ADA_CORE_SPEC_WRITER_H

#include "core/spec/identifiers.h"
#include "core/model/unit.h"

typedef enum ada_rank {
  ADA_RANK_ANNOTATED,
  ADA_RANK_TYPE,
  ADA_RANK_TYPEDEF,
  ADA_RANK_OTHER
} ada_rank;

typedef enum ada_need {
  ADA_NEEDS_INTERFACES = 1 << 0,
  ADA_NEEDS_C = 1 << 1,
  ADA_NEEDS_USE_C = 1 << 2,
  ADA_NEEDS_STRINGS = 1 << 3,
  ADA_NEEDS_SYSTEM = 1 << 4,
  ADA_NEEDS_USE_INTERFACES = 1 << 5,
  ADA_NEEDS_QUIET_DISCRIMINANTS = 1 << 6,
  ADA_NEEDS_QUIET_PADDING = 1 << 7,
  ADA_NEEDS_QUIET_NULL_RANGE = 1 << 8,
  ADA_NEEDS_QUIET_ORDER = 1 << 9
} ada_need;

typedef struct ada_spec {
  const ada_unit *unit;
  const char *package;
  bool is_final;
  ada_scope *names;
  ada_map *enclosed;                      /* the types of components; the first round fills it */
  ada_map declared;                       /* from a key of the writer's choice to a name */
  ADA_VECTOR(const ada_type *) postponed; /* records with only an incomplete declaration so far */
  ada_text body;
  unsigned needs;
} ada_spec;

/* Where a name is used: LOCAL's components or parameters hide the package's names. HINT names a
   type that has no name in C. */
typedef struct ada_context {
  ada_spec *spec;
  const ada_scope *local;
  const char *hint;
} ada_context;

const char *ada_declared(const ada_spec *spec, const char *key);
const char *ada_remember(ada_spec *spec, const char *key, const char *name);
const char *ada_type_name(ada_context context, const ada_type *type);

/* A name of the package, of Interfaces.C or of Standard, qualified if it is hidden. */
const char *ada_from_standard(ada_context context, const char *name);
const char *ada_own(ada_context context, const char *name);
const char *ada_from_c(ada_context context, const char *name);

/* FIRST, then ITEMS with SEPARATOR between them, on lines that are not too long. */
const char *ada_filled(const char *first, ada_strings items, const char *separator, int indent);

#endif
