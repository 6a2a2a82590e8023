/* All that the core asks of the compiler it runs in. */
#ifndef ADA_CORE_BASE_HOST_H
#define ADA_CORE_BASE_HOST_H

#include "core/base/severity.h"

/* Something of the host's that the core only passes back. */
typedef void *ada_handle;

typedef struct ada_position {
  const char *file;
  int line, column;
} ada_position;

/* A type for which `annotations=FILE` has an ADA_COMPLETE_ macro. */
typedef struct ada_complete_type {
  const char *macro, *spelling;
  uint32_t shape; /* the macro's value, which tells types of one name apart */
} ada_complete_type;

struct ada_type;
struct ada_member;

typedef struct ada_host_interface {
  /* Returns whether the diagnostic was shown. */
  bool (*report)(ada_severity severity, ada_location location, const char *message);
  void (*dump)(const char *text);
  ada_position (*position)(ada_location location);

  /* Says which function the next diagnostics are in; null for none. */
  void (*enter_function)(ada_handle function);
  const char *(*function_name)(void);

  /* Null if the type has no such macro. */
  const ada_complete_type *(*complete_type)(const struct ada_type *type);

  /* As in core/flow/ir/members.h. */
  unsigned (*number_of)(const struct ada_member *member);

  /* Reads what a pointer designates. Doing so on demand keeps that type unfrozen (13.14). */
  const struct ada_subtype *(*designated)(const struct ada_type *pointer);

  /* Likewise under the constraint of the pointer MEMBER; null if that has none. */
  const struct ada_subtype *(*constrained_target)(ada_handle member);

  /* The byte offset of a member of ada_stream. */
  uint64_t (*stream_offset)(const char *member);

  /* The source text of the one list of choices at LOCATION, or null. */
  const char *(*written_choices)(ada_location location);

  /* The type `unsigned`, for the implicit discriminant. */
  const struct ada_subtype *(*unsigned_subtype)(void);

  bool is_big_endian;
  bool is_hosted;
  unsigned int_bytes, pointer_bytes, word_bytes, long_double_bits;
} ada_host_interface;

extern ada_host_interface ada_host;

#endif
