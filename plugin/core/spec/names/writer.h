/* What the parts of the spec writer share: the text so far, and the names that it declares. */
#ifndef ADA_CORE_SPEC_NAMES_WRITER_H
#define ADA_CORE_SPEC_NAMES_WRITER_H

#include "core/spec/names/identifiers.h"
#include "core/model/unit.h"

typedef enum ada_rank {
  ADA_RANK_ANNOTATED,
  ADA_RANK_TYPE,
  ADA_RANK_TYPEDEF,
  ADA_RANK_OTHER
} ada_rank;

typedef enum ada_dependency {
  ADA_NEEDS_INTERFACES = 1 << 0,
  ADA_NEEDS_C = 1 << 1,
  ADA_NEEDS_USE_C = 1 << 2,
  ADA_NEEDS_STRINGS = 1 << 3,
  ADA_NEEDS_SYSTEM = 1 << 4,
  ADA_NEEDS_USE_INTERFACES = 1 << 5,
  ADA_NEEDS_QUIET_DISCRIMINANTS = 1 << 6,
  ADA_NEEDS_QUIET_PADDING = 1 << 7,
  ADA_NEEDS_QUIET_NULL_RANGE = 1 << 8,
  ADA_NEEDS_QUIET_ORDER = 1 << 9,
  ADA_NEEDS_STREAMS = 1 << 10,
  ADA_NEEDS_2022 = 1 << 11,
  ADA_NEEDS_CONVERSION = 1 << 12,
  ADA_NEEDS_STORAGE_ELEMENTS = 1 << 13,
  ADA_NEEDS_QUIET_UNUSED = 1 << 14,
  ADA_NEEDS_QUIET_LARGE = 1 << 15,
  ADA_NEEDS_QUIET_CLAUSES = 1 << 16
} ada_dependency;

/* What a use of a type, which may come late in the package, means for its declaration. */
typedef enum ada_fact {
  ADA_IS_ENCLOSED,  /* it is the type of a component */
  ADA_IS_MISPLACED, /* somewhere it lies off its alignment */
  ADA_IS_USED,      /* some component, parameter, result or variable has it */
  ADA_IS_GOVERNOR,  /* a discriminant has it */
  ADA_NAMES_NUMBERS /* its enumerators are choices of an integer discriminant */
} ada_fact;

/* The Ada record that an operation is for. */
typedef struct ada_operand {
  struct ada_spec *spec;
  const ada_type *type;
  const char *name;
  bool is_twin;      /* it is TYPE's `_Mutable` */
  bool is_from_base; /* it derives from its parent's `_Base`, and so inherits no operation */
} ada_operand;

typedef struct ada_spec {
  const ada_unit *unit;
  const ada_binding *binding;
  const char *package;
  const struct ada_spec
      *supplier;    /* the last package of `ada-spec-with`, which links to the rest */
  bool is_supplier; /* it is written only to learn its names, so they carry the package's */
  bool is_final;
  ada_scope *names;
  ada_table *facts;                       /* the first round fills it */
  ada_table declared;                     /* from a key of the writer's choice to a name */
  ADA_VECTOR(const ada_type *) postponed; /* records with only an incomplete declaration so far */
  ADA_VECTOR(const ada_type *) supplied;  /* the records of suppliers that it uses */
  ada_text body;
  ada_text operations; /* the body of the package beside it */
  unsigned needs;
  /* A record's operations must come right after it (13.14). PARENT is its parent in Ada, or null.
   */
  void (*after_record)(ada_operand record, const ada_type *parent);
} ada_spec;

/* Where a name is used: LOCAL's components or parameters hide the package's names. HINT names a
   type that has no name in C. */
typedef struct ada_context {
  ada_spec *spec;
  const ada_scope *local;
  const char *hint;
  bool is_outside; /* in the package of operations */
} ada_context;

/* Whether `ada-spec-from` or `ada-spec-with` is given. A change that could break a program written
   against a released spec needs that. */
bool ada_binds_headers(void);

/* "KIND" and the type's identity. */
ada_key ada_type_key(const char *kind, const ada_type *type);

/* Also looks in the suppliers. */
const char *ada_declared(const ada_spec *spec, ada_key key);
const char *ada_remember(ada_spec *spec, ada_key key, const char *name);
bool ada_is_supplied(const ada_spec *spec, ada_key key);

void ada_learn(ada_spec *spec, ada_fact fact, const ada_type *type);
bool ada_knows(const ada_spec *spec, ada_fact fact, const ada_type *type);

/* Names in the package: one that C gave, which has a rank, and one of the writer's making. */
const char *ada_ranked_name(ada_spec *spec, ada_key key, const char *wanted, ada_rank rank);
const char *ada_helper_name(ada_spec *spec, const char *wanted);
const char *ada_type_name(ada_context context, const ada_type *type);

/* A name of the package, of Interfaces.C or of Standard, qualified if it is hidden. */
const char *ada_from_standard(ada_context context, const char *name);
const char *ada_own(ada_context context, const char *name);
const char *ada_from_c(ada_context context, const char *name);
const char *ada_address_mark(ada_context context);

/* The last identifier of a subtype indication's mark. */
const char *ada_stem_of(const char *indication);

/* A comment for the end of a line, where a binding has another name than C; or "". */
const char *ada_remark_on_name(const char *given, const char *in_c);
const char *ada_remark_on_type(const char *given, const ada_type *type);

/* Adds to TEXT a comment that says why NAME has no binding. */
void ada_leave_out(ada_text *text, const char *name, const char *why);

/* FIRST, then ITEMS with SEPARATOR between them, on lines that are not too long. */
const char *ada_filled(const char *first, ada_strings items, const char *separator, int indent);

#endif
