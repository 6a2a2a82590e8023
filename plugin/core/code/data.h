/* Static objects that plans refer to. */
#ifndef ADA_CORE_CODE_DATA_H
#define ADA_CORE_CODE_DATA_H

#include "core/code/plan.h"

typedef struct ada_data {
  const char *name;
  ada_exprs members; /* of a constant: integers and addresses, each after the last */
  const char *text;  /* or SIZE bytes that are known only at the end of the unit */
  uint64_t size;
  ada_handle handle; /* the host's to set */
} ada_data;

/* These return the object's address. One name, or one KEY, always gives the same object. */
ada_expr *ada_static_text(const char *name);
ada_expr *ada_static_constant(ada_key key, const char *name, ada_exprs members);

/* The address of rt_NAME in runtime/builtin/. It exists only once the unit has been parsed. */
ada_expr *ada_runtime(const char *name);

/* The same in every unit and on every host. */
uint64_t ada_hash_of(const char *text);

#endif
