/* rpcgen's routines on the tree, over xdrmem. GCC only, since rpc_tree.h is generated. */
#include "rpc_tree.h"
#include "tree.h"

#include <stdlib.h>
#include <string.h>

static rpc_node original, loaded;

static rpc_node *import_all(const struct node *from, size_t count);

static void import(rpc_node *to, const struct node *from) {
  __typeof__(to->u.rpc_variant_u) *u = &to->u.rpc_variant_u;
  to->name = strdup(from->name ? from->name : "");
  switch (to->u.kind = from->kind) {
  case NUMBER: u->number = from->u.number; break;
  case TEXT: u->text = strdup(from->u.text); break;
  case ARRAY:
    u->items.items_val = import_all(from->u.array.items, u->items.items_len = from->u.array.count);
    break;
  default:
    u->pair = (rpc_pair){import_all(from->u.pair.left, 1), import_all(from->u.pair.right, 1)};
  }
}

static rpc_node *import_all(const struct node *from, size_t count) {
  rpc_node *to = from ? calloc(count, sizeof *to) : NULL;
  for (size_t i = 0; to && i < count; i++)
    import(&to[i], &from[i]);
  return to;
}

uint64_t rpc_import(const struct job *job) {
  import(&original, job->tree);
  return true;
}

static uint64_t move(const struct job *job, rpc_node *tree, enum xdr_op direction) {
  XDR xdr;
  xdrmem_create(&xdr, (char *)job->bytes, (unsigned)job->room, direction);
  return xdr_rpc_node(&xdr, tree) ? xdr_getpos(&xdr) : 0;
}

uint64_t rpc_write(const struct job *job) {
  return move(job, &original, XDR_ENCODE);
}

uint64_t rpc_read(const struct job *job) {
  return move(job, &loaded, XDR_DECODE);
}

uint64_t rpc_free(const struct job *job) {
  (void)job;
  xdr_free((xdrproc_t)xdr_rpc_node, &loaded);
  memset(&loaded, 0, sizeof loaded);
  return true;
}
