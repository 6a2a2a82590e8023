#include "core/flow/state/aliasing.h"

/* A pointer's ancestors are followed no further. Past that, it may come from anything. */
enum { MOST_ANCESTORS = 48 };

static bool may_be_reached(const ada_quantity *object, ada_region through_pointer) {
  const ada_variable *variable = object->root;
  /* A pointer that the caller had is older than any local, or anything allocated since. */
  if ((variable ? !variable->is_global : object->is_new) && through_pointer.base->is_entry)
    return false;
  return !variable || (variable->is_shared && !(variable->is_scalar && through_pointer.is_member));
}

bool ada_may_alias(ada_region a, ada_region b) {
  if (a.base == b.base)
    return ada_overlaps(a, b);
  if (a.base->root && b.base->root)
    return a.base->root == b.base->root;
  return !(a.base->is_new && b.base->is_new) && may_be_reached(a.base, b) &&
         may_be_reached(b.base, a);
}

/* Whether REGION lies in WAY, or is found by following pointers from there. */
static bool leads_to(ada_region way, ada_region region, int *budget) {
  for (const ada_quantity *at = region.base; at; at = at->left) {
    if (at == way.base)
      return ada_overlaps(way, region);
    if (--*budget < 0 ||
        (ada_has_two_origins(at) &&
         leads_to(way, (ada_region){at->right, .bit_size = ADA_UNKNOWN_SIZE}, budget)))
      return true;
    region = (ada_region){at->left, .bit_size = ADA_UNKNOWN_SIZE};
    if (at->kind == ADA_T_LOAD)
      region = (ada_region){at->left, at->number, .bit_size = (int64_t)at->mask};
  }
  return false;
}

/* The address of a member leads only into that member, unless it is the first: C casts such a
   pointer to the whole. Any other pointer leads to the whole of what it was derived from. */
static bool is_way_to(const ada_quantity *pointer, ada_region region, int *budget) {
  const int64_t far = ADA_UNKNOWN_SIZE / 2;
  if (pointer->kind == ADA_T_ADDRESS && pointer->mask && (pointer->number || pointer->claims.count))
    return leads_to(
        (ada_region){pointer->left, pointer->number, .bit_size = (int64_t)pointer->mask}, region,
        budget);
  for (; pointer && !pointer->value; pointer = pointer->kind == ADA_T_LOAD ? NULL : pointer->left)
    if (leads_to((ada_region){(ada_quantity *)pointer, -far, .bit_size = 2 * far}, region,
                 budget) ||
        (ada_has_two_origins(pointer) && is_way_to(pointer->right, region, budget)))
      return true;
  return false;
}

static bool has_way_to(const ada_quantity *const *pointers, size_t count, ada_region region) {
  for (size_t i = 0; i < count; i++) {
    int budget = MOST_ANCESTORS;
    if (is_way_to(pointers[i], region, &budget))
      return true;
  }
  return false;
}

bool ada_is_exposed(const ada_escaped *escaped, ada_region region) {
  return region.base->is_exposed || escaped->count > ADA_MOST_ESCAPED ||
         has_way_to(escaped->items, escaped->count, region);
}

bool ada_is_aimed_at(const ada_change *change, ada_region region) {
  if (!region.base)
    return false;
  if (change->written.base)
    return ada_overlaps(change->written, region);
  return has_way_to((const ada_quantity *const *)change->given.items, change->given.count, region);
}

size_t ada_count_ways(const ada_change *call, ada_region region) {
  size_t count = 0;
  ADA_EACH (i, call->given)
    count += has_way_to((const ada_quantity *const *)&call->given.items[i], 1, region);
  return count;
}

static bool may_be_stored_to(const ada_change *store, ada_region region) {
  ada_region written = store->written;
  const ada_claim *innermost =
      store->claims.count ? &store->claims.items[store->claims.count - 1] : NULL;
  if (region.base == written.base)
    return ada_overlaps(region, written) || (!written.is_member && !innermost);
  /* A write stays inside the variant part that it names, whatever its index. */
  if (!ada_may_alias(region, written) || (innermost && !ada_may_alias(region, innermost->part)))
    return false;
  for (size_t i = 0; innermost && store->is_unproved && i < store->claims.count; i++)
    if (store->claims.items[i].tag.base && store->claims.items[i].tag.member == region.member)
      return true;
  if (ada_has_member(store->members, region.member))
    return true;
  if (written.member && region.member)
    return written.member == region.member;
  /* One of them is reached through a plain pointer. C lets only characters stand for any type. */
  if (written.member || (store->members && region.member))
    return !region.member &&
           (region.bit_size == written.bit_size || region.bit_size == 8 || region.is_member);
  return region.bit_size == written.bit_size || written.bit_size == 8 || written.is_member ||
         written.bit_size > 64 || region.bit_size > 64 || region.bit_size == 8;
}

bool ada_is_out_of_the_way(const ada_change *store, const ada_escaped *escaped, ada_region region) {
  const ada_quantity *pointer = store->written.base;
  return store->is_text && !store->claims.count && region.member && region.bit_size > 8 &&
         pointer != region.base && !has_way_to(&pointer, 1, region) &&
         !ada_is_exposed(escaped, region);
}

bool ada_any_points_into(ada_quantities pointers, ada_region region) {
  ADA_EACH (i, pointers)
    if (ada_region_at(pointers.items[i], 0, 0).base == region.base)
      return true;
  return false;
}

/* A function that is given nothing to write does not find its way back to what it is shown. */
static bool is_only_shown(const ada_change *call, ada_region region) {
  return !call->given.count && ada_any_points_into(call->shown, region);
}

bool ada_may_change(const ada_change *change, ada_region region) {
  if (!region.base)
    return false;
  if (change->written.base)
    return may_be_stored_to(change, region);
  if (!ada_is_shared(region))
    return false;
  return change->is_barrier ||
         (ada_has_member(change->members, region.member) && !is_only_shown(change, region)) ||
         (!region.member && (change->given.count || change->escaped ||
                             (change->members && mpz_sgn(change->members)))) ||
         ada_is_aimed_at(change, region) ||
         (change->escaped && ada_is_exposed(change->escaped, region));
}
