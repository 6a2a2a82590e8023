/* The plugin's operations. A stream comes from elsewhere, so its kind is not known in the loop. */
#include "contenders.h"

#define LOOP(name, shape, operation)                                                   \
  __attribute__((noipa)) static size_t name(ada_stream *stream, struct shape *records, \
                                            size_t count) {                            \
    for (size_t i = 0; i < count; i++)                                                 \
      if (operation(stream, records[i]) != ADA_OK)                                     \
        return 0;                                                                      \
    return ada_stream_position(stream);                                                \
  }

#define STREAMS(suffix, shape, format)                                                  \
  size_t plugin_write_##suffix(const void *from, void *to, size_t count, size_t room) { \
    ada_stream stream = ada_memory_stream(to, room);                                    \
    ada_stream_set_format(&stream, format);                                             \
    return write_##shape(&stream, (struct shape *)from, count);                         \
  }                                                                                     \
  size_t plugin_read_##suffix(const void *from, void *to, size_t count, size_t room) {  \
    ada_stream stream = ada_memory_stream(from, room);                                  \
    ada_stream_set_format(&stream, format);                                             \
    return read_##shape(&stream, to, count);                                            \
  }

#define COUNT(name, operands, test)                                    \
  size_t name(const void *from, void *to, size_t count, size_t room) { \
    operands;                                                          \
    size_t same = 0;                                                   \
    (void)room;                                                        \
    for (size_t i = 0; i < count; i++)                                 \
      same += (test);                                                  \
    return same;                                                       \
  }

/* Only an element of an array is known to have all its bytes. */
#define POINTERS(shape) const struct shape *a = from, *b = to
#define ARRAYS(shape) const struct shape(*a)[] = from, (*b)[] = to

#define DEFINE(shape)                                                                        \
  COUNT(plugin_equal_##shape, POINTERS(shape), ada_equal(a[i], b[i]))                        \
  COUNT(plugin_equal_elements_##shape, ARRAYS(shape), ada_equal((*a)[i], (*b)[i]))           \
  COUNT(plugin_hash_##shape, POINTERS(shape), ada_hash(a[i]) == ada_hash(b[i]))              \
  COUNT(plugin_hash_elements_##shape, ARRAYS(shape), ada_hash((*a)[i]) == ada_hash((*b)[i])) \
  size_t plugin_convert_##shape(const void *from, void *to, size_t count, size_t room) {     \
    const struct shape *a = from;                                                            \
    struct shape##_twin *b = to;                                                             \
    (void)room;                                                                              \
    for (size_t i = 0; i < count; i++)                                                       \
      b[i] = ada_convert(struct shape##_twin, a[i]);                                         \
    return count * sizeof *b;                                                                \
  }                                                                                          \
  LOOP(write_##shape, shape, ada_write)                                                      \
  LOOP(read_##shape, shape, ada_read)                                                        \
  STREAMS(shape, shape, ADA_FORMAT_NATIVE)                                                   \
  STREAMS(xdr_##shape, shape, ADA_FORMAT_XDR)

EACH_SHAPE(DEFINE)
