#include "verify/layouts.h"

#include "base/status.h"
#include "verify/names.h"

#include <inttypes.h>

/* Some bits of the Ada record. */
typedef struct piece {
  const component *component;
  int64_t base; /* where the record that has the component starts */
  byte_order order;
} piece;

const char *size_image(int64_t bits) {
  return bits % 8 ? counted((size_t)bits, "bit", "bits")
                  : counted((size_t)bits / 8, "byte", "bytes");
}

const char *place_image(int64_t offset) {
  return offset % 8 ? ada_format("byte %" PRId64 ", bit %" PRId64, offset / 8, offset % 8)
                    : ada_format("byte %" PRId64, offset / 8);
}

static const char *name_of(const node *member) {
  return member->member->name ? ada_format("`%s`", member->path) : "the anonymous member";
}

void report_component(const matching *all, findings *found, const char *tag, const component *one,
                      const node *member, const char *text) {
  finding *made =
      add_finding(found, tag, all->in_ada->full_name, one->position,
                  ada_format("component `%s` of `%s` %s", one->name, all->in_ada->name, text));
  add_remark(made, member->member->position,
             ada_format("%s of `%s` has %s at %s", name_of(member), all->spelling,
                        size_image(member->size), place_image(member->offset)));
}

static void report_record(const matching *all, findings *found, const char *tag, const char *text) {
  finding *made = add_finding(found, tag, all->in_ada->full_name, all->in_ada->position, text);
  add_remark(made, all->in_c->position, ada_format("`%s` is declared here", all->spelling));
}

static bool is_flexible(const node *member) {
  return member->member->is_array && !member->size;
}

static bool has_open_end(const matching *all) {
  ADA_EACH (i, all->claims) {
    const claim *one = &all->claims.items[i];
    if (one->node && is_flexible(one->node) && one->component->size)
      return true;
  }
  return false;
}

static void compare_wholes(const matching *all, findings *found) {
  const ada_record *in_ada = all->in_ada;
  if (in_ada->size != UNKNOWN && in_ada->size != all->in_c->size && !has_open_end(all))
    report_record(all, found, "verify-size",
                  ada_format("`%s` has %s, but `%s` has %s", in_ada->name, size_image(in_ada->size),
                             all->spelling, size_image(all->in_c->size)));
  bool is_alike = in_ada->alignment == UNKNOWN;
  ADA_EACH (i, all->in_c->alignments)
    is_alike |= all->in_c->alignments.items[i] == in_ada->alignment;
  if (!is_alike)
    report_record(all, found, "verify-alignment",
                  ada_format("`%s` has an alignment of %" PRId64 ", but `%s` has %" PRId64,
                             in_ada->name, in_ada->alignment, all->spelling,
                             all->in_c->alignments.items[0]));
}

/* Whether components that stand for no other member take all the bits of LEAF. */
static bool is_split(const matching *all, const node *leaf) {
  int64_t taken = 0;
  ADA_EACH (i, all->claims) {
    const claim *one = &all->claims.items[i];
    if (!one->node && one->offset >= leaf->offset &&
        one->offset + one->component->size <= leaf->offset + leaf->size)
      taken += one->component->size;
  }
  return taken >= leaf->size;
}

/* Bytes may stand for anything, a word for bit-fields, and bits or an element for part of a member.
 */
static bool fits_leaf(const matching *all, piece bits, const node *leaf) {
  const component *one = bits.component;
  const c_member *member = leaf->member;
  int64_t start = offset_as_in_c(one, bits.base, bits.order, member);
  int64_t end = start + one->size;
  if (end <= leaf->offset || start >= leaf->offset + leaf->size)
    return true;
  if (start <= leaf->offset && end >= leaf->offset + leaf->size)
    return one->size == leaf->size || one->is_composite || member->is_bit_field || member->is_array;
  if (start < leaf->offset || end > leaf->offset + leaf->size)
    return member->is_array && one->is_array;
  if (member->is_array)
    return one->is_composite || member->record || member->element_size <= 8 ||
           (one->size == member->element_size && (start - leaf->offset) % one->size == 0);
  return member->record || (one->size < 8 && !member->is_bit_field) || is_split(all, leaf);
}

/* A member of WHOLE whose bounds BITS do not respect, or null. One reading of a union is enough. */
static const node *find_misfit(const matching *all, piece bits, const node *whole) {
  int64_t start = bits.base + bits.component->offset;
  if (whole->is_spare || !whole->size)
    return NULL;
  if (!whole->children.count)
    return !whole->member || fits_leaf(all, bits, whole) ? NULL : whole;
  const node *first = NULL;
  ADA_EACH (i, whole->children) {
    const node *child = whole->children.items[i];
    if (start / 8 > (child->offset + child->size - 1) / 8 ||
        (start + bits.component->size - 1) / 8 < child->offset / 8)
      continue;
    const node *misfit = find_misfit(all, bits, child);
    if (!misfit && whole->is_union &&
        (start + bits.component->size <= child->offset + child->size || child->size == whole->size))
      return NULL;
    first = first ? first : misfit;
  }
  return first;
}

static void report_difference(const matching *all, findings *found, const component *one,
                              int64_t offset, const node *member, const char *name) {
  component named = *one;
  named.name = name;
  if (offset != member->offset)
    report_component(
        all, found, "verify-place", &named, member,
        ada_format("is at %s, but in C at %s", place_image(offset), place_image(member->offset)));
  else
    report_component(
        all, found, "verify-width", &named, member,
        ada_format("has %s, but in C %s", size_image(one->size), size_image(member->size)));
}

/* A record that only groups some members is compared by its own components, as far as the first
 * that differs. */
static void compare_by_place(const matching *all, findings *found, piece bits, const char *name) {
  const component *one = bits.component;
  if (one->offset == UNKNOWN || one->size <= 0)
    return;
  const node *misfit = find_misfit(all, bits, all->root);
  if (misfit) {
    report_difference(all, found, one, offset_as_in_c(one, bits.base, bits.order, misfit->member),
                      misfit, name);
    return;
  }
  size_t before = found->count;
  for (size_t i = 0;
       one->record && !one->is_array && i < one->record->components.count && found->count == before;
       i++) {
    const component *inner = &one->record->components.items[i];
    if (!inner->variant && !is_spare_name(inner->name))
      compare_by_place(all, found, (piece){inner, bits.base + one->offset, one->record->order},
                       ada_format("%s.%s", name, inner->name));
  }
}

static int64_t end_of_data(const node *member) {
  int64_t end = member->children.count ? member->offset : member->offset + member->size;
  ADA_EACH (i, member->children) {
    int64_t own = member->children.items[i]->is_spare ? 0 : end_of_data(member->children.items[i]);
    end = own > end ? own : end;
  }
  return end;
}

static bool has_width_of(const matching *all, const claim *one) {
  const component *own = one->component;
  const node *member = one->node;
  if (own->size == UNKNOWN || own->size == member->size || is_flexible(member))
    return true;
  /* The comparison of the two types tells of that, and an array or a record may go on to group
   * more. */
  if (own->record && member->children.count && own->size == own->record->size)
    return true;
  if (own->size > member->size)
    return own->is_composite && !find_misfit(all, (piece){own, 0, all->in_ada->order}, all->root) &&
           !own->record == !member->member->record && own->is_array != member->member->is_array;
  return member->children.count && one->offset + own->size >= end_of_data(member);
}

/* Ada needs a record around a scalar to give it another order than its neighbours. */
static byte_order order_of(const component *one) {
  const ada_record *wrapper = one->is_array ? NULL : one->record;
  return wrapper && wrapper->components.count == 1 ? wrapper->components.items[0].order
                                                   : one->order;
}

static void compare_scalars(const matching *all, findings *found, const claim *one) {
  const component *own = one->component;
  const c_member *member = one->node->member;
  int64_t size = member->is_array ? member->element_size : member->size;
  if (member->record || own->is_array != member->is_array ||
      (own->is_array && (own->element_size == 8 || own->record)))
    return;
  if (own->is_array && size > 8 && own->element_size != UNKNOWN && own->element_size != size)
    report_component(all, found, "verify-width", own, one->node,
                     ada_format("has elements of %s, but in C of %s", size_image(own->element_size),
                                size_image(size)));
  else if (one->offset % 8 + size > 8 && order_of(own) != ORDER_UNKNOWN &&
           (order_of(own) == ORDER_BIG) != member->is_big_endian)
    report_component(all, found, "verify-byte-order", own, one->node,
                     member->is_big_endian ? "is little-endian, but in C big-endian"
                                           : "is big-endian, but in C little-endian");
}

/* One mistake moves all that follows it, and only the first of those is worth a finding. */
static size_t count_moved_alike(const matching *all, size_t first) {
  const claim *leader = &all->claims.items[first];
  size_t count = 0;
  for (const claim *one = leader + 1; one < all->claims.items + all->claims.count; one++, count++)
    if (!one->node || one->component->variant != leader->component->variant ||
        !has_width_of(all, one) ||
        one->offset - one->node->offset != leader->offset - leader->node->offset)
      break;
  return count;
}

void compare_layouts(const matching *all, findings *found) {
  compare_wholes(all, found);
  ADA_EACH (i, all->claims) {
    const claim *one = &all->claims.items[i];
    const component *own = one->component;
    if (one->is_spare || one->by == BY_GUESS || own->offset == UNKNOWN)
      continue;
    if (!one->node) {
      compare_by_place(all, found, (piece){own, 0, all->in_ada->order}, own->name);
    } else if (one->offset != one->node->offset &&
               (own->size || one->node->size || own->is_array)) {
      size_t more = count_moved_alike(all, i);
      report_difference(all, found, own, one->offset, one->node, own->name);
      if (more)
        add_remark(found->items[found->count - 1], all->claims.items[i + 1].component->position,
                   ada_format("the next %s off by as much",
                              more == 1 ? "component is" : ada_format("%zu components are", more)));
      i += more;
    } else if (!has_width_of(all, one)) {
      report_difference(all, found, own, one->offset, one->node, own->name);
    } else {
      compare_scalars(all, found, one);
    }
  }
}
