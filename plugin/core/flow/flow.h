/* A function as the flow analysis sees it: a graph of blocks whose steps assign integers and
   pointers, and read and write places. The host builds it; ada_analyze finds which variants are
   live, warns, and says which reads need a run-time check. */
#ifndef ADA_CORE_FLOW_FLOW_H
#define ADA_CORE_FLOW_FLOW_H

#include "core/model/name.h"

typedef struct ada_term ada_term;
typedef struct ada_access ada_access;

/* A declared object or a temporary. */
typedef struct ada_variable {
  bool is_shared;    /* a pointer or a call can reach it */
  bool is_scalar;    /* so it is no part of a record */
  bool is_temporary; /* it has one assignment, which comes before every use */
  bool is_parameter;

  /* The analysis's own. */
  bool is_assigned, varies;
  struct ada_quantity *address, *value;
} ada_variable;

typedef enum ada_term_kind {
  ADA_T_UNKNOWN,
  ADA_T_CONSTANT,
  ADA_T_VARIABLE, /* a scalar whose address is not taken */
  ADA_T_OBJECT,   /* the address of any other variable */
  ADA_T_LOAD,
  ADA_T_ADDRESS,
  ADA_T_ADVANCE, /* a pointer by a number of bytes */
  ADA_T_CAST,
  ADA_T_ADD,
  ADA_T_MULTIPLY,
  ADA_T_AND,
  ADA_T_OR,
  ADA_T_XOR,
  ADA_T_EQUAL,
  ADA_T_UNEQUAL,
  ADA_T_LESS,
  ADA_T_AT_MOST
} ada_term_kind;

struct ada_term {
  ada_term_kind kind;
  unsigned bits; /* zero unless it is an integer or a pointer */
  bool is_signed;
  ada_value value;
  ada_variable *variable;
  const ada_term *left, *right;
  const ada_access *access;
};

#define ADA_UNKNOWN_SIZE (INT64_MAX / 2)

typedef struct ada_place {
  const ada_term *address;
  int64_t bit_offset, bit_size;
} ada_place;

typedef struct ada_flow_guard {
  ada_guard guard;
  ada_place object;
  const ada_term *discriminant; /* null unless it is stored or dynamic */
  bool needs_check;
} ada_flow_guard;

/* A discriminant among the bits of a wider load, as a compiler makes to test several fields. */
typedef struct ada_packed_tag {
  const ada_term *discriminant;
  unsigned shift, bits;
} ada_packed_tag;

struct ada_access {
  ada_place place;
  bool is_member; /* it names one, as opposed to bytes that a pointer designates */
  bool is_volatile;
  bool is_unchecked;
  const ada_name *name; /* null unless it lies in an annotated type */
  ADA_VECTOR(ada_flow_guard) guards;
  ada_place owner; /* of a stored discriminant */
  ADA_VECTOR(ada_packed_tag) tags;
};

typedef enum ada_step_kind {
  ADA_STEP_ASSIGN, /* VARIABLE = VALUE */
  ADA_STEP_STORE,  /* ACCESS = VALUE */
  ADA_STEP_CLEAR,  /* ACCESS is filled with zeros */
  ADA_STEP_READ,
  ADA_STEP_SHOW, /* ACCESS goes to a function that can only read it, and may not */
  ADA_STEP_LEND, /* likewise to one that may write it */
  ADA_STEP_CALL  /* anything that is shared may change */
} ada_step_kind;

typedef struct ada_step {
  ada_step_kind kind;
  ada_location location;
  ada_handle handle;
  ada_variable *variable;
  ada_access *access;
  const ada_term *value;
} ada_step;

typedef struct ada_edge {
  size_t target;
  const ada_term *condition; /* if any, it has one of VALUES on this edge */
  ada_choices values;
  ada_location location;
  bool is_abnormal; /* nothing is known after it, as after a longjmp */
} ada_edge;

typedef struct ada_flow_block {
  ADA_VECTOR(ada_step) steps;
  ADA_VECTOR(ada_edge) edges;
} ada_flow_block;

typedef struct ada_graph {
  ADA_VECTOR(ada_flow_block) blocks; /* in reverse postorder */
  ADA_VECTOR(ada_variable *) variables;
} ada_graph;

/* Whether the options ask for anything that needs the analysis. */
bool ada_wants_flow(void);

/* Under `check`, sets needs_check on the guards of the steps that read. */
void ada_analyze(ada_graph *graph);

#endif
