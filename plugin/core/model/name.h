/* Names of objects (4.1), their nominal subtypes and inferable discriminants (B.3.3(20-21)). */
#ifndef ADA_CORE_MODEL_NAME_H
#define ADA_CORE_MODEL_NAME_H

#include "core/model/model.h"

typedef struct ada_name ada_name;

/* A computed discriminant counts as stored. */
typedef enum ada_source_kind { ADA_STATIC, ADA_DYNAMIC, ADA_STORED } ada_source_kind;

/* Where the value of one discriminant comes from. */
typedef struct ada_source {
  ada_source_kind kind;
  ada_value value;       /* if a static constraint gives it, whatever the kind */
  ada_location location; /* of that constraint */
  ada_handle handle;     /* dynamic: the host's expression */
  const ada_name *object;
  const ada_discriminant *discriminant; /* stored or computed: of OBJECT */
} ada_source;

/* One initialized member of an aggregate, at any depth. */
typedef struct ada_association {
  const ada_name *name;
  ada_value value;        /* if it is a discrete constant */
  const ada_name *object; /* if it is another object */
  bool is_zero;
  bool is_in_aggregate; /* which gives the whole of the objects that it lies in */
} ada_association;

typedef ADA_VECTOR(ada_association) ada_associations;

typedef enum ada_name_kind {
  ADA_NAME_OBJECT, /* a variable, parameter, dereference, function result or conversion */
  ADA_NAME_SELECTED,
  ADA_NAME_INDEXED,
  ADA_NAME_VIEW, /* ada_view, ada_qualify or ada_delta */
  ADA_NAME_AGGREGATE,
  ADA_NAME_VALUE /* any other expression; it has no nominal subtype */
} ada_name_kind;

struct ada_name {
  ada_name_kind kind;
  const ada_subtype *subtype;
  ada_handle handle;
  const char *spelling; /* of a declared object or a member */
  ada_location declared_at;
  bool is_misaligned, is_reversed; /* as the host found its storage */
  bool is_volatile, is_atomic, is_copy;
  bool is_element; /* or a part of one, of an array that is no mere wrapper */
  const ada_name *prefix;
  const ada_member *member;  /* that is selected */
  ada_value index;           /* of an element in an initializer */
  const ada_source *sources; /* of a view; null if it is unconstrained */
  ada_associations associations;

  /* For a field of an annotated type: that field, and the object that has it. */
  const ada_field *field;
  const ada_name *object;
};

ada_name *ada_new_name(ada_name_kind kind, const ada_subtype *subtype, ada_handle handle);
ada_name *ada_select(const ada_name *prefix, const ada_member *member, ada_handle handle);
ada_name *ada_index(const ada_name *prefix, ada_handle handle);

/* These return one source for each discriminant, or null. */
const ada_source *ada_sources_of_constraint(const ada_constraint *constraint);
const ada_source *ada_nominal_constraint(const ada_name *name);

/* The stored or computed discriminants of an object, or else the inferable ones. */
const ada_source *ada_discriminants_of(const ada_name *name);

/* The members that lead from NAME down to WHOLE, as far as the first array. */
ada_path ada_members_below(const ada_name *name, const ada_name *whole);

/* A variant that must be live for a name to exist. */
typedef struct ada_guard {
  const ada_name *object;
  const ada_variant *variant;
  const ada_source *source; /* of the governing discriminant; null if it is not inferable */
} ada_guard;

typedef ADA_VECTOR(ada_guard) ada_guards;

/* Outermost first. */
ada_guards ada_guards_of(const ada_name *name);

/* Whether ADA_COMMON_PREFIX would let NAME, which needs VARIANT, be used under any other. */
bool ada_could_be_common(const ada_name *name, const ada_variant *variant);

/* An overlay with choices does not count. */
bool ada_is_in_overlay(const ada_name *name);

/* The members that lead from the outermost guarded object to NAME: "u.obj.value". */
const char *ada_member_path(const ada_name *name);

#endif
