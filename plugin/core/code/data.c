#include "core/code/data.h"

static ada_expr *address_of(ada_key key, ada_data data) {
  static ada_table known;
  ada_expr *address = ada_table_get(&known, key);
  if (!address) {
    address = ada_symbol(ADA_OP_DATA, NULL);
    address->data = ADA_NEW(ada_data);
    *address->data = data;
    ada_table_put(&known, key, address);
  }
  return address;
}

ada_expr *ada_static_text(const char *name) {
  return address_of(ada_named_key(name), (ada_data){.name = name});
}

ada_expr *ada_runtime(const char *name) {
  return ada_symbol(ADA_OP_SUPPORT, ada_format("__ada_rt_%s", name));
}

ada_expr *ada_static_constant(ada_key key, const char *name, ada_exprs members) {
  return address_of(key, (ada_data){.name = name, .members = members});
}

/* The high half is folded into the low. */
uint64_t ada_hash_of(const char *text) {
  uint64_t hash = ada_hash_of_string(text);
  return hash ^ hash >> 32;
}
