/* Freezing (13.14): the step from what C says of a type to what Ada says, with every check. */
#ifndef ADA_CORE_RULES_FREEZE_H
#define ADA_CORE_RULES_FREEZE_H

#include "core/model/model.h"

/* The types of its members must be frozen already. */
void ada_freeze(ada_type *type);

/* PARENT under the ADA_RANGE or ADA_CONSTRAINT among ANNOTATIONS, which stand on TARGET. */
const ada_subtype *ada_declare_subtype(const ada_subtype *parent, const char *name,
                                       ada_location location, ada_annotations annotations,
                                       ada_target target);

/* For an ADA_KNOWN_DISCRIMINANTS typedef, at the end of the unit. */
void ada_check_known_discriminants(const ada_type *type, ada_location location,
                                   bool was_incomplete);

/* Reports, and returns false, unless SUBTYPE is a type that can be derived from. */
bool ada_check_parent(const ada_subtype *subtype, ada_location location);

/* Whether a type that the plugin derives from PARENT leaves this member out. */
bool ada_is_dropped_by_derivation(const ada_type *parent, ada_handle member);

/* Returns ADA_OVERRIDE_COUNT, after an error, for an unknown name. */
ada_override_kind ada_override_named(const char *name, ada_location location);

/* For ADA_AT on a name that is no member. Returns false if it is no unchecked discriminant. */
bool ada_report_clause_for_discriminant(ada_annotations type_annotations, const char *name,
                                        ada_location location);

/* These confirm the clauses of a type or a typedef, and return false after an error. */
bool ada_check_size_clauses(ada_annotations annotations, const char *name, uint64_t size,
                            uint64_t alignment);
bool ada_check_component_clauses(const ada_type *type);

/* For an annotation in or on TYPE that no annotated type has claimed by the end of the unit. Every
   such annotation is offered twice, and one without an excuse is reported the second time. */
void ada_settle_unclaimed(ada_annotation *annotation, ada_type *type, bool is_on_type,
                          bool is_last_call);

/* SUBTYPE with only the values that a bit-field can hold. */
const ada_subtype *ada_narrowed(const ada_subtype *subtype, uint64_t bits, bool is_signed);

void ada_report_too_deep(ada_location location);

#endif
