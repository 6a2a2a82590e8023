/* A function as the flow analysis sees it: a graph of blocks whose steps assign integers and
   pointers, read and write places, and call. The host builds it. */
#ifndef ADA_CORE_FLOW_IR_GRAPH_H
#define ADA_CORE_FLOW_IR_GRAPH_H

#include "core/flow/ir/members.h"
#include "core/model/name.h"

typedef struct ada_term ada_term;
typedef struct ada_access ada_access;
typedef struct ada_body ada_body;

/* Which unions the guards of a graph are for. A function may have a graph of each kind, so that
   neither changes what is known of the other. */
typedef enum ada_focus { ADA_ANNOTATED_UNIONS, ADA_BARE_UNIONS, ADA_FOCUS_COUNT } ada_focus;

/* A declared object or a temporary. */
typedef struct ada_variable {
  const char *name; /* only for a dump */
  bool is_shared;   /* a pointer or a call can reach it */
  bool is_global;
  bool is_scalar;    /* so it is no part of a record */
  bool is_temporary; /* it has one assignment, which comes before every use */
  size_t parameter;  /* counted from 1 */

  /* The analysis's own. */
  bool is_assigned, varies;
  bool may_be_old; /* it may point to what the function has not allocated itself */
  struct ada_quantity *value;
} ada_variable;

typedef enum ada_term_kind {
  ADA_T_UNKNOWN,
  ADA_T_CONSTANT,
  ADA_T_VARIABLE, /* a scalar whose address is not taken */
  ADA_T_OBJECT,   /* the address of any other variable */
  ADA_T_SELF,     /* in the term of a discriminant, the address of the object that has it */
  ADA_T_LOAD,
  ADA_T_LOOKUP, /* the entry of TABLE at LEFT; RIGHT is the same as a load */
  ADA_T_ADDRESS,
  ADA_T_CALL,    /* of a function that changes nothing */
  ADA_T_SELECT,  /* CONDITION ? LEFT : RIGHT */
  ADA_T_ADVANCE, /* a pointer by a number of bytes */
  ADA_T_CAST,
  ADA_T_OPAQUE, /* any other operation: all that is known is that it gives the same each time */
  ADA_T_ADD,
  ADA_T_MULTIPLY,
  ADA_T_SHIFT_LEFT,
  ADA_T_SHIFT_RIGHT,
  ADA_T_AND,
  ADA_T_OR,
  ADA_T_XOR,
  ADA_T_EQUAL,
  ADA_T_UNEQUAL,
  ADA_T_LESS,
  ADA_T_AT_MOST,

  /* Only quantities are of these kinds. */
  ADA_T_PARAMETER,
  ADA_T_SLICE, /* the bits of LEFT under a mask, in their places */
  ADA_T_MOVED  /* a slice, shifted with no loss */
} ada_term_kind;

/* The bits of each entry of a constant array. */
typedef ADA_VECTOR(uint64_t) ada_lookup_table;

struct ada_term {
  ada_term_kind kind;
  unsigned bits; /* zero unless it is an integer or a pointer */
  bool is_signed, is_pointer;
  union {
    ada_value value;
    ada_variable *variable;
    const ada_access *access;
    const struct ada_call *call;
    const ada_term *condition;
    const ada_lookup_table *table;
  };
  const ada_term *left, *right;
};

#define ADA_UNKNOWN_SIZE (INT64_MAX / 2)

typedef struct ada_place {
  const ada_term *address;
  int64_t bit_offset, bit_size;
} ada_place;

typedef struct ada_flow_guard {
  ada_guard guard;
  ada_place object;
  unsigned union_number;
  const ada_term *discriminant; /* null unless it is stored, computed or dynamic */
  ada_place self;               /* of one that is stored or computed */
  bool is_cast;                 /* the object is reached through a pointer to another record */
  bool needs_check;
} ada_flow_guard;

/* A discriminant of an object, or of a record that lies so far inside it. */
typedef struct ada_inner_tag {
  const ada_term *discriminant;
  int64_t bit_offset;
} ada_inner_tag;

typedef ADA_VECTOR(ada_inner_tag) ada_inner_tags;

struct ada_access {
  ada_place place;
  bool is_member; /* it names one, as opposed to bytes that a pointer designates */
  bool is_volatile;
  bool is_text; /* it is of plain `char`, through a pointer */
  bool is_unchecked;
  unsigned member;        /* the number of a scalar member, or zero */
  ada_member_set touches; /* of a write: the members inside it, and the unions around it */
  const ada_name *name;   /* null unless it lies in a type of the graph's focus */
  ADA_VECTOR(ada_flow_guard) guards;
  ada_place owner;     /* of a discriminant */
  ada_inner_tags tags; /* of a record that is read whole */
};

typedef struct ada_actual {
  const ada_term *value; /* for a record, its address */
  bool is_writable;      /* it is a pointer to what is not const */
  bool is_untyped;       /* the callee takes it for a pointer to another type */
} ada_actual;

typedef struct ada_call {
  const ada_body *callee; /* null for a call through a pointer */
  ADA_VECTOR(ada_actual) actuals;
  ada_member_set reaches; /* what the types of the arguments let it write */
  bool is_pure, is_const;
  bool is_allocation, is_unfilled; /* it returns new memory; and has not set it */
  bool is_barrier;                 /* anything that is shared may change */
} ada_call;

typedef enum ada_step_kind {
  ADA_STEP_ASSIGN, /* VARIABLE = VALUE */
  ADA_STEP_STORE,  /* ACCESS = VALUE */
  ADA_STEP_CLEAR,  /* ACCESS is filled with zeros */
  ADA_STEP_READ,
  ADA_STEP_SHOW,       /* ACCESS goes to a function that can only read it, and may not */
  ADA_STEP_LEND,       /* likewise to one that may write it */
  ADA_STEP_DUMP,       /* ACCESS goes to a function that takes it as so many bytes */
  ADA_STEP_SHORT_ZERO, /* ACCESS is a union, and `{0}` initializes a member that is smaller */
  ADA_STEP_CALL        /* its result, if any, goes to VARIABLE, and has the type of VALUE */
} ada_step_kind;

typedef struct ada_step {
  ada_step_kind kind;
  bool stores_zero;
  bool may_go_unused; /* the address is a variadic argument, perhaps only to be printed */
  ada_location location;
  ada_handle handle; /* where a check can go; null if there is no such place */
  ada_variable *variable;
  ada_access *access;
  const ada_term *value;
  const ada_call *call;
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

typedef struct ada_formal {
  const ada_term *value; /* a variable, a load of one, or the address of a record */
  ada_inner_tags tags;   /* of what that designates */
} ada_formal;

typedef struct ada_graph {
  ADA_VECTOR(ada_flow_block) blocks; /* in reverse postorder; each return leads to the last */
  ADA_VECTOR(ada_variable *) variables;
  ADA_VECTOR(ada_formal) formals;
  const ada_term *result; /* in the last block; of an annotated record, its address; or null */
  bool has_union_access;  /* in its focus */
  bool has_pun;           /* it takes an annotated object for one of another type */
  bool has_input;         /* it takes a result from the C library that may differ each time */

  /* The analysis's own. */
  const struct ada_loop *loops;
  const size_t *control_equivalents;
} ada_graph;

/* What a function may do, itself or by its calls. */
typedef struct ada_writes {
  mpz_t members, cleared;
  bool is_raw;      /* it writes where the numbers of members do not tell, or fills a variant */
  bool runs_unseen; /* code that is not in the unit */
  bool is_barrier;
  bool is_nondeterministic; /* it allocates or has input, so no two calls are alike */
} ada_writes;

/* A function of the unit, or one that the unit calls. */
struct ada_body {
  ada_handle handle;
  const char *name;
  ada_graph *graph;    /* null if it is not seen */
  bool is_replaceable; /* another definition may run in its place */
  bool is_open;        /* it has callers that the unit does not show */
  bool is_inline, is_suppressed;
  size_t order; /* in the source */

  /* The analysis's own. */
  enum { ADA_NOT_VISITED, ADA_BEING_VISITED, ADA_VISITED } state;
  bool is_called, returns_own_object;
  ADA_VECTOR(ada_body *) callees;
  ada_writes writes;
  const struct ada_summary *summary; /* under the memory model of the present run */
};

typedef ADA_VECTOR(ada_body *) ada_bodies;

/* Whether the unit shows what CALL runs. */
static inline bool ada_is_seen(const ada_call *call) {
  return call->callee && call->callee->graph && !call->callee->is_replaceable;
}

/* Whether a step with an access reads or writes it, or lets a function do so. */
static inline bool ada_is_use(const ada_step *step) {
  return step->kind != ADA_STEP_DUMP && step->kind != ADA_STEP_SHORT_ZERO;
}

static inline bool ada_is_store(const ada_step *step) {
  return step->kind == ADA_STEP_STORE || step->kind == ADA_STEP_CLEAR;
}

#endif
