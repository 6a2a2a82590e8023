/* Each contender has a unit of its own, and does one kind of work on many records. */
#ifndef CONTENDERS_H
#define CONTENDERS_H

#include "shapes.h"

/* Returns how many records were equal or hashed alike, or how many bytes were moved; zero after a
 * failure. */
typedef size_t work(const void *from, void *to, size_t count, size_t room);

#define DECLARE(shape)                                                                             \
  work plugin_equal_##shape, plugin_convert_##shape, plugin_write_##shape, plugin_read_##shape,    \
      plugin_write_xdr_##shape, plugin_read_xdr_##shape, hand_equal_##shape, hand_convert_##shape, \
      hand_write_##shape, hand_read_##shape, in_ada__of_##shape##__equal,                          \
      in_ada__of_##shape##__write, in_ada__of_##shape##__read, rpc_write_##shape,                  \
      rpc_read_##shape, rpc_import_##shape, plugin_equal_elements_##shape, plugin_hash_##shape,    \
      plugin_hash_elements_##shape, hand_hash_##shape;
EACH_SHAPE(DECLARE)

#endif
