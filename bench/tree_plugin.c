/* The plugin's operations on the tree. */
#include "tree.h"

#include <ada/unchecked_union.h>

uint64_t plugin_equal(const struct job *job) {
  return ada_equal(*job->tree, *job->other);
}

uint64_t plugin_hash(const struct job *job) {
  return ada_hash(*job->tree);
}

uint64_t plugin_valid(const struct job *job) {
  return ada_valid(*job->tree);
}

uint64_t plugin_image(const struct job *job) {
  return (uint64_t)ada_image((char *)job->bytes, job->room, *job->tree);
}

uint64_t plugin_copy(const struct job *job) {
  return ada_copy(*job->other, *job->tree) == ADA_OK;
}

uint64_t plugin_free(const struct job *job) {
  ada_free(*job->other);
  return true;
}

#define STREAM(name, operation, format, operand)                                           \
  uint64_t name(const struct job *job) {                                                   \
    ada_stream stream = ada_memory_stream(job->bytes, job->room);                          \
    ada_stream_set_format(&stream, format);                                                \
    return operation(&stream, *job->operand) == ADA_OK ? ada_stream_position(&stream) : 0; \
  }
STREAM(plugin_write, ada_write, ADA_FORMAT_NATIVE, tree)
STREAM(plugin_read, ada_read, ADA_FORMAT_NATIVE, other)
STREAM(plugin_write_xdr, ada_write, ADA_FORMAT_XDR, tree)
STREAM(plugin_read_xdr, ada_read, ADA_FORMAT_XDR, other)
