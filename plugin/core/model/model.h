/* The type model. The host fills in what C says of a type: its members, their places and their
   annotations. ada_freeze (freeze.h) adds what Ada says: discriminants, components and variants. */
#ifndef ADA_CORE_MODEL_MODEL_H
#define ADA_CORE_MODEL_MODEL_H

#include "core/model/annotation.h"
#include "core/base/map.h"
#include "core/base/report.h"

enum {
  ADA_MAX_DEPTH = 256,
  ADA_MAX_DISCRIMINANTS = 64,
  ADA_MAX_CHOICES = 100000, /* in one variant part */
  ADA_MAX_FIELDS = 200000   /* in one type */
};

typedef struct ada_type ada_type;
typedef struct ada_field ada_field;
typedef struct ada_variant ada_variant;
typedef struct ada_variant_part ada_variant_part;

typedef enum ada_type_kind {
  ADA_INTEGER,
  ADA_CHARACTER,
  ADA_BOOLEAN,
  ADA_ENUM,
  ADA_FLOAT,
  ADA_POINTER,
  ADA_ARRAY, /* also a complex number, as two elements */
  ADA_STRUCT,
  ADA_UNION,
  ADA_FUNCTION,
  ADA_INCOMPLETE, /* also void */
  ADA_FOREIGN     /* has no Ada counterpart */
} ada_type_kind;

typedef enum ada_override_kind {
  ADA_EQUAL,
  ADA_HASH,
  ADA_WRITE,
  ADA_OUTPUT,
  ADA_READ,
  ADA_INPUT,
  ADA_OVERRIDE_COUNT
} ada_override_kind;

/* What holds of a type or of any part of it. */
typedef enum ada_trait {
  ADA_HAS_GAPS = 1 << 0, /* its bytes are not simply its scalars, in order */
  ADA_HAS_FLOAT = 1 << 1,
  ADA_HAS_POINTER = 1 << 2,
  ADA_HAS_WIDE_SCALAR = 1 << 3,
  ADA_HAS_REVERSED_SCALAR = 1 << 4, /* also in a discriminant or an overlay */
  ADA_HAS_INVALID_VALUES = 1 << 5,
  ADA_HAS_DISCRIMINANTS = 1 << 6,
  ADA_HAS_UNCONSTRAINED_UNION = 1 << 7, /* as a subcomponent: B.3.3(24) */
  ADA_HAS_UNCHECKED_UNION = 1 << 8,
  ADA_HAS_FOREIGN = 1 << 9,
  ADA_HAS_FLEXIBLE_ARRAY = 1 << 10,
  ADA_HAS_CONTROLLED = 1 << 11,
  ADA_HAS_EQUAL_OVERRIDE = 1 << 12,
  ADA_HAS_STREAM_OVERRIDE = 1 << 13,
  ADA_HAS_ENCLOSED_ANNOTATION = 1 << 14, /* a variant part or ADA_OWN that waits for its type */
  ADA_HAS_CLAUSE = 1 << 15,              /* likewise an ADA_AT */
  ADA_HAS_CALLBACK = 1 << 16,
  ADA_HAS_OPEN_END = 1 << 24, /* an array that may go on past its record */
  ADA_HAS_LENGTH = 1 << 26,
  ADA_HAS_DEFAULT = 1 << 27,
  ADA_HAS_HASH_OVERRIDE = 1 << 28,
  ADA_HAS_UNKNOWN_VALUES = 1 << 29,   /* a variant part with ADA_UNKNOWN_WHEN */
  ADA_HAS_FOLLOWED_POINTER = 1 << 30, /* what it designates is part of the value */
  ADA_HAS_SHARED = 1 << 25,           /* a volatile or atomic member */
  ADA_HAS_ERROR = 1 << 17             /* which was reported */
} ada_trait;

typedef struct ada_constraint_value {
  ada_value value;
  const char *own;     /* or the name of a discriminant of the enclosing type */
  ada_handle variable; /* or the host's, which holds a value that is not static */
} ada_constraint_value;

typedef struct ada_constraint {
  ada_location location;
  ADA_VECTOR(ada_constraint_value) values;
  bool is_per_object;
} ada_constraint;

typedef struct ada_subtype {
  ada_type *type;
  const char *name; /* of the typedef, if it is one */
  ada_location location;
  const struct ada_subtype *parent; /* what the typedef or the constraint was applied to */
  const ada_choices *range;
  const ada_constraint *constraint; /* on an array, of its elements */
  bool is_erroneous;
} ada_subtype;

typedef struct ada_literal {
  const char *name;
  ada_value value;
  size_t order;
} ada_literal;

typedef struct ada_member {
  const char *name; /* null if anonymous */
  ada_location location;
  ada_handle handle;
  size_t index;
  const ada_subtype *subtype;
  uint64_t bit_offset, bit_size; /* bits count in the storage order */
  bool is_bit_field, is_signed;
  bool is_volatile, is_atomic; /* it, or each of its elements */
  bool is_reversed;            /* its scalars are not in the target's byte order */
  bool is_in_system_header;
  ada_annotations annotations;
} ada_member;

typedef ADA_VECTOR(const ada_member *) ada_path;

typedef struct ada_parameter {
  const char *name;
  const ada_subtype *subtype;
} ada_parameter;

typedef struct ada_discriminant {
  const char *name;
  size_t index;
  ada_location location;
  const ada_subtype *subtype;
  ada_choices values;
  ada_value default_value;
  ada_path storage; /* the path to its member; empty if it is unchecked */
  uint64_t bit_offset;
  bool is_stored_in_variant;
  const ada_argument *computation; /* the expression of ADA_COMPUTE */
} ada_discriminant;

typedef struct ada_component_list {
  ADA_VECTOR(ada_field *) components;
  ADA_VECTOR(ada_variant_part *) parts;
} ada_component_list;

struct ada_variant {
  ada_variant_part *part;
  ada_field *field; /* null for the null variant */
  ada_location location;
  ada_choices choices;
  bool is_others;
  bool is_borrowed; /* no variant of its part: it only says when an overlay or a shared member
                       exists */
  const ada_annotation *written; /* its ADA_WHEN, or null */
  bool is_unknown;         /* it has no member, and stands for the values of ADA_UNKNOWN_WHEN */
  const ada_variant *view; /* the further values of its member's ADA_OVERLAY_WHEN, or null */
  const ada_variant
      *reach; /* all under which its member may be used, if they are more than its own */
  ada_component_list list;
};

struct ada_variant_part {
  ada_field *field;
  ada_location location;
  const ada_discriminant *discriminant;
  ADA_VECTOR(ada_variant *) variants;
  ADA_VECTOR(ada_field *) overlays;
  const ada_variant *unknown; /* or null */
  bool has_common_prefix;
};

typedef enum ada_role {
  ADA_COMPONENT,
  ADA_GROUP, /* a struct whose members are components of the enclosing type */
  ADA_VARIANT_PART,
  ADA_STORED_DISCRIMINANT, /* or a variant's member in the same place */
  ADA_OVERLAY
} ada_role;

typedef enum ada_follow_kind {
  ADA_FOLLOW_STRING,
  ADA_FOLLOW_COUNTED,
  ADA_FOLLOW_OWNED
} ada_follow_kind;

/* How what a pointer designates is part of the value. On an array it speaks of each element. */
typedef struct ada_follow {
  ada_follow_kind kind;
  ada_location location;
  const ada_field *field;
  const ada_type *pointer;
  const char *count_name;           /* a string may have one too */
  const ada_field *count;           /* null if only a record around this one can have that member */
  const struct ada_follow *element; /* if the elements that are counted are followed in turn */
} ada_follow;

/* A member, at any depth, as its place in one record makes it. */
struct ada_field {
  ada_role role;
  const ada_member *member; /* null for the record itself */
  const ada_type *type;
  ada_field *parent;
  ada_field **children; /* by member index, for a group or a variant part */
  const char *path;     /* as C spells it: "u.obj.value" */
  const char *key;      /* without the names of variant parts: "obj.value" */
  uint64_t bit_offset;
  ada_variant *variant; /* the innermost that holds it */
  ada_variant_part *part;
  const ada_discriminant *discriminant;
  const ada_discriminant *length; /* of an array: how many of its elements count */
  const ada_follow *follow;
  const ada_argument *default_value;
  const ada_variant *condition; /* of an overlay with choices */
  bool is_undescribed;          /* an overlay that has no choices, which ADA_UNKNOWN_WHEN allows */
};

struct ada_type {
  ada_type_kind kind;
  ada_handle handle;
  ada_handle identity;      /* the same for pointers that differ only in typedefs */
  const char *name;         /* the tag or first typedef; null if it has neither */
  const char *spelling;     /* for messages */
  const char *foreign_kind; /* "a vector type" */
  ada_location location;
  uint64_t size, alignment; /* in bytes */
  ada_annotations annotations;
  ada_annotations path_annotations; /* given from outside, for the members of its members */
  bool is_suppressed;               /* by a `suppress` file */

  bool is_signed, is_long;
  unsigned precision;               /* the bits of a scalar that hold its value */
  unsigned fraction_bits;           /* of an IEEE binary32 or binary64; else zero */
  ADA_VECTOR(ada_literal) literals; /* once frozen: ascending, without aliases */
  ADA_VECTOR(ada_literal) aliases;
  ada_choices values; /* for flags with many gaps, a superset */
  bool is_flags;
  bool is_hardbool;    /* an enum whose two literals are the codes of false and true */
  ada_value flag_bits; /* unsigned */

  const ada_subtype *element; /* of an array; the result of a function */
  uint64_t length;
  bool is_flexible, is_complex;
  bool designates_constant, designates_function;
  bool designates_tagged; /* a struct, union or enum, or an array of them */

  ADA_VECTOR(ada_parameter) parameters;
  bool is_variadic;
  const char *convention; /* an attribute that changes how it is called, or null */

  ADA_VECTOR(ada_member *) members;
  bool is_reversed, has_destructor, has_unnamed_bit_field;

  /* Set by ada_freeze. */
  unsigned traits;
  unsigned depth;
  uint64_t scalar_count; /* saturates */
  bool is_annotated;     /* an unannotated union is unchecked, but not annotated */
  bool is_unchecked;
  bool is_computed; /* it is unchecked, but ADA_COMPUTE gives its discriminants */
  bool has_implicit_discriminant, has_defaults;
  ADA_VECTOR(ada_discriminant *) discriminants;
  const ada_type *parent;
  bool is_laid_out_by_plugin;
  bool is_claimed; /* see ada_claim_all */
  ada_handle overrides[ADA_OVERRIDE_COUNT];
  ada_field *root;
  const ada_field *tail; /* an open-ended common component that has a length */
  ada_component_list list;
  ADA_VECTOR(ada_field *) fields;
  ada_map fields_by_path, fields_by_key;
};

bool ada_is_discrete(const ada_type *type);
bool ada_is_record(const ada_type *type);
bool ada_is_checked(const ada_type *type);

/* Whether each object says which variant is live: the type is checked or computed. */
bool ada_is_self_describing(const ada_type *type);

/* Whether only a constraint can say so. */
bool ada_needs_constraint(const ada_type *type);

/* B.3.3(24). Seen by itself, a plain struct has no discriminant for an ADA_OWN in it. */
bool ada_is_unconstrained_union(const ada_type *holder, const ada_field *component);
bool ada_same_type(const ada_type *a, const ada_type *b);

/* A subtype with no name and no constraint. */
const ada_subtype *ada_base_subtype(const ada_type *type);

/* The type under all array dimensions. */
const ada_type *ada_innermost(const ada_type *type);
const ada_constraint *ada_constraint_of(const ada_subtype *subtype);
unsigned ada_traits_of(const ada_subtype *subtype);
bool ada_is_erroneous(const ada_subtype *subtype);
ada_choices ada_values_of(const ada_subtype *subtype);
bool ada_is_value_of(const ada_subtype *subtype, ada_value value);
ada_value ada_hardbool_code(const ada_type *type, bool truth);
const char *ada_spelling_of(const ada_subtype *subtype);

const ada_discriminant *ada_find_discriminant(const ada_type *type, const char *name);
const char *ada_suggest_discriminant(const ada_type *type, const char *name);
const ada_member *ada_storage_of(const ada_discriminant *discriminant);

bool ada_is_big_endian(const ada_member *member);

/* The values that a member's bits can hold. */
ada_choices ada_capacity_of(const ada_member *member);

/* What must be live for the member of VARIANT to be used. */
const ada_variant *ada_reach_of(const ada_variant *variant);

/* The variant that holds the variant part of VARIANT. */
const ada_variant *ada_enclosing_variant(const ada_variant *variant);
const ada_variant *ada_select_variant(const ada_variant_part *part, ada_value value);
/* The variant for `others`, if that stands for any value. */
const ada_variant *ada_others_variant(const ada_variant_part *part);

/* Whether FIELD is a flexible array, or GNU C's older form of one: a last member of length zero. */
bool ada_is_open_ended(const ada_field *field);

/* Whether FIELD is a component that is or holds a followed pointer. */
bool ada_holds_followed(const ada_field *field);

/* What a followed pointer designates. Asking freezes that type. */
const ada_subtype *ada_target_of(const ada_follow *follow);

/* A component of TYPE whose subtype has TRAIT, as a path; null if there is none. */
const char *ada_find_trait(const ada_type *type, unsigned trait, const ada_member **found);

/* NAME is null for an anonymous member. */
const char *ada_join_path(const char *prefix, const char *name);

/* A field's path, or a stand-in if it is anonymous. */
const char *ada_field_name(const ada_field *field);

/* The first member that C can name inside an anonymous one; LEVELS counts the steps down. */
const ada_member *ada_first_named(const ada_member *member, size_t *levels);

#endif
