/* rpcgen's routines over xdrmem. They have types of their own, which are filled before the clock
   starts. GCC only, since records.h is generated. */
#include "contenders.h"
#include "records.h"

#include <string.h>

#define COPY(shape, member) (to->u.shape##_u_u.member = from->u.member)
#define COPY_BYTES(shape, member) \
  memcpy(&to->u.shape##_u_u.member, &from->u.member, sizeof from->u.member)

static void import_scalars(rpc_scalars *to, const struct scalars *from) {
  to->id = from->id;
  switch (to->u.kind = from->kind) {
  case FIRST: COPY(scalars, first.flag), COPY(scalars, first.count); break;
  case SECOND: COPY(scalars, second); break;
  default: COPY(scalars, third.red), COPY(scalars, third.level);
  }
}

static void import_adjoining(rpc_adjoining *to, const struct adjoining *from) {
  to->id = from->id;
  switch (to->u.kind = from->kind) {
  case FIRST: COPY_BYTES(adjoining, first); break;
  case SECOND: COPY_BYTES(adjoining, second); break;
  default: COPY_BYTES(adjoining, third);
  }
}

static void import_bits(rpc_bits *to, const struct bits *from) {
  to->mode = from->mode;
  switch (to->u.kind = from->kind) {
  case FIRST:
    COPY(bits, first.opcode), COPY(bits, first.source), COPY(bits, first.target),
        COPY(bits, first.offset);
    break;
  case SECOND: COPY(bits, second.opcode), COPY(bits, second.address); break;
  default: to->u.bits_u_u.third = from->u.third.code;
  }
}

static void import_array(rpc_array *to, const struct array *from) {
  to->id = from->id;
  switch (to->u.kind = from->kind) {
  case FIRST: COPY_BYTES(array, first); break;
  case SECOND: COPY(array, second); break;
  default: COPY_BYTES(array, third);
  }
}

static void import_nested(rpc_nested *to, const struct nested *from) {
  nested_first *first = &to->rpc_nested_u.first;
  nested_second *second = &to->rpc_nested_u.second;
  switch (to->kind = from->kind) {
  case FIRST:
    first->scale = from->u.first.scale;
    first->as.is_wide = from->is_wide;
    memcpy(&first->as.nested_real_u, &from->u.first.as,
           from->is_wide ? sizeof(double) : sizeof(float));
    break;
  case SECOND:
    second->is_wide = from->is_wide;
    memcpy(&second->nested_second_u, &from->u.second,
           from->is_wide ? sizeof(int64_t) : sizeof(int16_t));
    break;
  default: to->rpc_nested_u.is_wide = from->is_wide;
  }
}

#define MOVE(name, shape, records, bytes, direction)                   \
  size_t name(const void *from, void *to, size_t count, size_t room) { \
    XDR xdr;                                                           \
    xdrmem_create(&xdr, (char *)(bytes), (unsigned)room, direction);   \
    for (size_t i = 0; i < count; i++)                                 \
      if (!xdr_rpc_##shape(&xdr, (rpc_##shape *)(records) + i))        \
        return 0;                                                      \
    return xdr_getpos(&xdr);                                           \
  }

#define DEFINE(shape)                                                                \
  size_t rpc_import_##shape(const void *from, void *to, size_t count, size_t room) { \
    (void)room;                                                                      \
    for (size_t i = 0; i < count; i++)                                               \
      import_##shape((rpc_##shape *)to + i, (const struct shape *)from + i);         \
    return count * sizeof(rpc_##shape);                                              \
  }                                                                                  \
  MOVE(rpc_write_##shape, shape, from, to, XDR_ENCODE)                               \
  MOVE(rpc_read_##shape, shape, to, from, XDR_DECODE)

EACH_SHAPE(DEFINE)
