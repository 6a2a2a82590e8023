/* The bytes of a stream as a routine sees them: bounds checks, and scalars in either format.

   A routine takes (stream, object, constraint) and has one of two forms. A direct one makes every
   check before its first store, so that it changes nothing if it fails. It calls nothing either:
   short of bytes, it returns minus the number it needs and is run again. A type that does not allow
   that gets a stepwise routine, which moves one segment of fixed size after the other. */
#ifndef ADA_CORE_OPERATIONS_WIRE_H
#define ADA_CORE_OPERATIONS_WIRE_H

#include "core/operations/routines.h"

/* A routine for either format asks the stream. It is always direct, and never calls or is called by
   another: it stands in for two, to save compile time. */
typedef enum ada_wire_format { ADA_WIRE_NATIVE, ADA_WIRE_XDR, ADA_WIRE_EITHER } ada_wire_format;

typedef struct ada_wire {
  ada_walk walk; /* first, so that a step can get from the walk to the wire */
  ada_wire_format format;
  bool is_writing, is_direct;
  bool needs_steps; /* the direct form has proved impossible */
  ada_expr *stream, *cursor, *end, *length, *reversing;

  /* The segment that is held back. */
  uint64_t offset, available;
  ada_block checks, stores;
  bool is_committed;
} ada_wire;

void ada_wire_open(ada_wire *wire);
void ada_wire_close(ada_wire *wire);

/* The next bytes of the stream, as a slot for SUBTYPE. */
ada_slot ada_wire_take(ada_wire *wire, const ada_subtype *subtype);
void ada_wire_scalar(ada_wire *wire, ada_slot slot);
void ada_wire_block(ada_wire *wire, ada_slot slot);

/* Moves a Boolean, and ends the segment. A read ignores VALUE, and yields what it finds. */
ada_expr *ada_wire_truth(ada_wire *wire, ada_expr *value);

/* Returns Constraint_Error unless CONDITION holds, once the segment's bytes are there. */
void ada_wire_require(ada_wire *wire, ada_expr *condition);
void ada_wire_flush(ada_wire *wire);
void ada_wire_variant(ada_wire *wire, const ada_frame *frame, const ada_component_list *list);

/* Ends the segment, before code that uses the stream itself. */
void ada_wire_step(ada_wire *wire);

/* Returns STATUS unless it is zero. */
void ada_wire_pass_on(ada_wire *wire, ada_expr *status);

#endif
