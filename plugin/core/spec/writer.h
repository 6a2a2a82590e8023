/* The writer of Ada specs. It goes through the unit twice: first to learn which names are wanted,
   then to write. Each type is declared when it is first needed, so it follows what it depends on.
 */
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

/* spec.c */
const char *ada_declared(const ada_spec *spec, const char *key);
const char *ada_remember(ada_spec *spec, const char *key, const char *name);
const char *ada_type_name(ada_context context, const ada_type *type);

/* A name of the package, of Interfaces.C or of Standard, qualified if it is hidden. */
const char *ada_from_standard(ada_context context, const char *name);
const char *ada_own(ada_context context, const char *name);
const char *ada_from_c(ada_context context, const char *name);

/* FIRST, then ITEMS with SEPARATOR between them, on lines that are not too long. */
const char *ada_filled(const char *first, ada_strings items, const char *separator, int indent);

/* spec_scalars.c */
const char *ada_scalar_mark(ada_context context, const ada_subtype *subtype);
const char *ada_discriminant_mark(ada_context context, const ada_subtype *subtype);
const char *ada_bit_field_mark(ada_context context, const ada_member *member);
const char *ada_float_name(const ada_type *type);
const char *ada_literal_image(ada_context context, const ada_subtype *subtype, ada_value value);
ada_strings ada_choice_list_image(ada_context context, const ada_subtype *subtype,
                                  ada_choices choices);

/* spec_types.c */

/* A subtype indication. A definite one can stand for a component or a result (3.3). */
const char *ada_subtype_image(ada_context context, const ada_subtype *subtype, bool is_definite);
const char *ada_member_image(ada_context context, const ada_member *member);
bool ada_loses_constraint(const ada_subtype *component);
const char *ada_order_image(ada_context context, bool is_reversed);

/* The last identifier of a subtype indication's mark. */
const char *ada_stem_of(const char *indication);

/* Declares a type of the spec's own, once for each definition. */
const char *ada_declare_helper(ada_context context, const char *wanted, const char *definition);

/* " (x : int) return int". Returns null, and sets WHY, if Ada cannot call it as C does. */
const char *ada_profile_image(ada_context context, const ada_type *profile, ada_strings names,
                              const char **why);
const char *ada_convention_of(const ada_type *profile);

/* spec_records.c */
const char *ada_declare_record(ada_context context, const ada_type *type);

/* A twin of TYPE whose discriminants have defaults. */
const char *ada_declare_mutable(ada_context context, const ada_type *type);

/* spec_limits.c. The first two return why not, or null. */
const char *ada_find_inexpressible(const ada_type *type);
const char *ada_find_passing_hazard(const ada_type *type);
bool ada_is_record_reversed(const ada_type *type);

/* GNAT 12 can fail on an aggregate of an unchecked union that has both common components and
   clauses for its variants. The second function says whether those clauses can go, because
   convention C and the PARENT type, if there is one, give the same places. The third says whether
   the other clauses must then go too. */
bool ada_mixes_components_and_variants(const ada_type *type);
bool ada_can_omit_variant_clauses(const ada_type *type, const ada_type *parent);
bool ada_do_common_clauses_move_variants(const ada_type *type);

/* The variant part of LIST that stays one, since Ada allows no more (3.8). */
const ada_variant_part *ada_main_part(const ada_type *type, const ada_component_list *list);

/* The members of PART that no value has, but which decide how a value is passed. */
typedef ADA_VECTOR(const ada_field *) ada_fields;
ada_fields ada_ghosts_of(const ada_type *type, const ada_variant_part *part);

#endif
