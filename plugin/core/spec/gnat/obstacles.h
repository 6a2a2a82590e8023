/* What Ada or GNAT cannot say, or would pass to a function in another way than C. */
#ifndef ADA_CORE_SPEC_GNAT_OBSTACLES_H
#define ADA_CORE_SPEC_GNAT_OBSTACLES_H

#include "core/base/table.h"
#include "core/model/extents.h"

/* FIND's answer for TYPE, asked only once: a type may hold another one many times over. */
typedef const char *ada_search(const ada_type *type);
const char *ada_remembered(ada_table *answers, ada_search *find, const ada_type *type);

bool ada_is_void(const ada_type *type);
bool ada_can_be_atomic(const ada_type *type);
bool ada_is_volatile(const ada_field *field);

/* Whether it is a record of one word with bit-fields, all of whose scalars C declares as wide as
   that word. Volatile_Full_Access then gives an access the width that it has in C. */
bool ada_is_register(const ada_type *type);

/* It has a volatile part, so Ada never passes a copy (C.6). */
bool ada_is_by_reference(const ada_type *type);

/* Whether it has a volatile part, and `Volatile` on the record could stand for all of them. */
bool ada_is_only_volatile(const ada_type *type);

/* Whether C passes it as it would a record of as many bytes. */
bool ada_passes_as_bytes(const ada_type *type);

/* Its name in Interfaces.C, or null. */
const char *ada_float_name(const ada_type *type);

/* The first three return why not, or null. A whole binding declares a record although a member is
   inexpressible: a flexible array has no elements there, and any other such member is bytes. */
const char *ada_find_inexpressible(const ada_type *type);
const char *ada_find_undeclarable(const ada_type *type);
const char *ada_find_passing_hazard(const ada_type *type);
bool ada_is_record_reversed(const ada_type *type);

/* GNAT 12 can fail on an aggregate of an unchecked union that has both common components and
   clauses for its variants. The second function says whether those clauses can go, because
   convention C and the PARENT type, if there is one, give the same places. The third says whether
   the other clauses must then go too. */
bool ada_mixes_components_and_variants(const ada_type *type);
bool ada_can_omit_variant_clauses(const ada_type *type, const ada_type *parent);
bool ada_do_common_clauses_move_variants(const ada_type *type);

/* Whether an open-ended array with a length stays in its place if the rest have clauses. */
bool ada_do_clauses_keep_tail(const ada_type *type);

/* The variant part of LIST that stays one, since Ada allows no more (3.8). */
const ada_variant_part *ada_main_part(const ada_type *type, const ada_component_list *list);

/* The members of PART that no value has, but which decide how a value is passed. */
typedef ADA_VECTOR(const ada_field *) ada_fields;
ada_fields ada_ghosts_of(const ada_type *type, const ada_variant_part *part);

/* Bytes to add as another ghost, where GNAT's assignment would drop the end of an overlay. */
ada_extent ada_filler_of(const ada_type *type, const ada_variant_part *part);

#endif
