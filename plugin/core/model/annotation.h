/* Annotations as written: their kinds, where each may stand and the shape of its arguments. */
#ifndef ADA_CORE_MODEL_ANNOTATION_H
#define ADA_CORE_MODEL_ANNOTATION_H

#include "core/base/choices.h"
#include "core/base/host.h"

typedef enum ada_annotation_kind {
  ADA_A_UNCHECKED_UNION,
  ADA_A_VARIANT_RECORD,
  ADA_A_RANGE,
  ADA_A_CASE,
  ADA_A_WHEN,
  ADA_A_NULL_WHEN,
  ADA_A_OVERLAY,
  ADA_A_OVERLAY_WHEN,
  ADA_A_COMMON_PREFIX,
  ADA_A_COMPUTE,
  ADA_A_CONSTRAINT,
  ADA_A_DERIVE_CHECKED,
  ADA_A_DERIVE_UNCHECKED,
  ADA_A_DERIVED_FROM,
  ADA_A_CONTROLLED,
  ADA_A_KNOWN_DISCRIMINANTS,
  ADA_A_AT,
  ADA_A_SIZE,
  ADA_A_ALIGNMENT,
  ADA_A_OVERRIDE,
  ADA_A_SUPPRESS,
  ADA_A_LENGTH,
  ADA_A_DEFAULT,
  ADA_A_FLAGS,
  ADA_A_UNKNOWN_WHEN,
  ADA_A_STRING,
  ADA_A_COUNT,
  ADA_A_OWNED,
  ADA_ANNOTATION_COUNT
} ada_annotation_kind;

typedef enum ada_target {
  ADA_ON_STRUCT = 1 << 0,
  ADA_ON_UNION = 1 << 1,
  ADA_ON_ENUM = 1 << 2,
  ADA_ON_TYPEDEF = 1 << 3,
  ADA_ON_MEMBER = 1 << 4,
  ADA_ON_UNION_MEMBER = 1 << 5, /* a member whose type is a union */
  ADA_ON_OBJECT = 1 << 6,
  ADA_ON_FUNCTION = 1 << 7,
  ADA_ON_OTHER = 1 << 8
} ada_target;

typedef enum ada_argument_kind {
  ADA_ARG_STRING,
  ADA_ARG_INTEGER,
  ADA_ARG_TYPE, /* written as a null pointer to it */
  ADA_ARG_FUNCTION,
  ADA_ARG_REAL,       /* finite; only as a default */
  ADA_ARG_EXPRESSION, /* to be evaluated at run time */
  ADA_ARG_NOT_STATIC, /* anything else */
  ADA_ARG_ERRONEOUS   /* the host has reported it */
} ada_argument_kind;

typedef struct ada_argument {
  ada_argument_kind kind;
  const char *string;
  ada_value value;
  const struct ada_subtype *subtype; /* of an integer or a type; null if it cannot be read */
  ada_handle function;
  ada_handle expression;
  bool has_side_effects;
  ada_handle number; /* the host's constant, for an integer or a real */
  const char *image; /* of a real, as "-1.5e+0" */
} ada_argument;

typedef struct ada_annotation {
  ada_annotation_kind kind;
  ada_location location;
  ADA_VECTOR(ada_argument) arguments;
  const char *path;  /* of the member that it was given for, from outside a type that holds it */
  bool is_malformed; /* and reported: whatever depends on it stays silent */
  bool is_claimed;   /* by an annotated type that encloses it */
} ada_annotation;

typedef ADA_VECTOR(ada_annotation *) ada_annotations;

const char *ada_attribute_name(ada_annotation_kind kind);

ada_annotation *ada_find_annotation(ada_annotations annotations, ada_annotation_kind kind);

/* These report what they refuse. */
bool ada_check_placement(ada_annotation_kind kind, ada_target target, ada_location location);
bool ada_check_arguments(const ada_annotation *annotation);
void ada_report_repeated(ada_annotation_kind kind, ada_location location, ada_location first);
void ada_report_frozen(ada_annotation_kind kind, ada_location location, const char *type,
                       ada_location frozen_at);

/* Whether one entity may carry several annotations of this kind. */
bool ada_is_repeatable(ada_annotation_kind kind);

/* What an annotation from outside says of one path alone. Another path may say otherwise. */
typedef enum ada_topic { ADA_NO_TOPIC, ADA_TOPIC_CHOICES, ADA_TOPIC_VARIANT_PART } ada_topic;
ada_topic ada_topic_of(ada_annotation_kind kind);

/* Whether it means something only inside an annotated type. */
bool ada_needs_enclosing_type(const ada_annotation *annotation);
void ada_report_unclaimed(const ada_annotation *annotation);

#endif
