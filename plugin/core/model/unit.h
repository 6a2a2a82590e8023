/* What a translation unit declares. */
#ifndef ADA_CORE_MODEL_UNIT_H
#define ADA_CORE_MODEL_UNIT_H

#include "core/model/model.h"

typedef enum ada_declaration_kind {
  ADA_D_TYPE, /* a tag or a typedef */
  ADA_D_FUNCTION,
  ADA_D_VARIABLE,
  ADA_D_INTEGER, /* this and the next four are constants */
  ADA_D_CHARACTER,
  ADA_D_REAL,
  ADA_D_STRING,
  ADA_D_POINTER,
  ADA_D_PLACED,      /* an object at the address `value` */
  ADA_D_DESIGNATED,  /* what the result of a function designates, as for errno */
  ADA_D_INITIALIZER, /* a constant whose bytes are `text` */
  ADA_D_LEFT_OUT
} ada_declaration_kind;

typedef struct ada_declaration {
  ada_declaration_kind kind;
  const char *name; /* null for a type */
  ada_location location;
  const ada_subtype *subtype; /* of a constant, only if that is an enum or a pointer */
  uint64_t alignment;         /* of a typedef */

  const char *symbol;          /* null if no other unit can reach it */
  ada_strings parameter_names; /* null where one has none; there may be fewer than parameters */
  bool is_constant, is_volatile, is_atomic, is_thread_local;
  bool is_weak, never_returns;
  const char *deprecation;     /* its message, which may be empty; or null */
  uint64_t nonnull_parameters; /* a bit for each of the first 64 */
  const char *wrapper;         /* the C definition of `symbol`, if the plugin must write one */

  /* The first release of whole bindings left it out, so it must not disturb that release's names.
   */
  bool is_addition;

  ada_value value;
  const char *text; /* a real in decimal, the bytes of a string, or why it is left out */
  size_t length;    /* of a string */
  bool hides_enumerator;
  const ada_type *combines; /* the enum whose enumerators it ORs, or null */
} ada_declaration;

typedef ADA_VECTOR(const ada_declaration *) ada_declarations;

/* All that some headers declare, in order. */
typedef struct ada_binding {
  const char *package; /* the one that has them already, or null */
  ada_declarations declarations;
} ada_binding;

/* The choices of one annotation, as they were written. */
typedef struct ada_written_choices {
  ada_location location;
  const char *text;
} ada_written_choices;

typedef struct ada_unit {
  const char *file;
  ADA_VECTOR(const ada_type *) types;       /* those with discriminants, in order */
  ADA_VECTOR(const ada_subtype *) typedefs; /* of those types */
  ada_declarations functions;               /* that take or return them, or pointers to them */

  /* The rest is read only for a spec. */
  ada_binding own;                   /* by `ada-spec-from` */
  ADA_VECTOR(ada_binding) suppliers; /* by `ada-spec-with` */
  ADA_VECTOR(ada_written_choices) written_choices;
  const ada_declaration *(*function_of)(ada_handle overrider);
  bool (*designates_volatile)(const ada_type *pointer);
  bool (*is_constant)(const ada_member *member);

  /* Whether C declares NAME, and as another value or type than OTHER. */
  bool (*means_another)(const char *name, const char *other);

  /* What the declarators of a function type call them: null if none says, empty if they differ. */
  ada_strings (*parameter_names)(const ada_type *function);

  /* "sys/wait.h:80" in printable ASCII, or null. */
  const char *(*place_of)(ada_location location);

  /* How the file of wrappers starts, and whether that brings in what is declared at LOCATION. */
  const char *wrappers_preamble;
  bool (*is_included)(ada_location location);
} ada_unit;

#endif
