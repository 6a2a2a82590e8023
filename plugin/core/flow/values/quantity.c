#include "core/flow/values/quantity.h"

static size_t hash_of(const ada_quantity *quantity) {
  uint64_t parts[] = {quantity->kind | quantity->bits << 8, (uintptr_t)quantity->left,
                      (uintptr_t)quantity->right ^ (uintptr_t)quantity->root,
                      (uint64_t)quantity->number + (quantity->mask << 1),
                      quantity->value ? (uint64_t)mpz_get_si(quantity->value) : quantity->key};
  uint64_t hash = 0;
  for (size_t i = 0; i < ADA_COUNT(parts); i++) {
    hash = (hash ^ parts[i]) * UINT64_C(0x9e3779b97f4a7c15);
    hash ^= hash >> 32;
  }
  return (size_t)hash;
}

static bool are_same(const ada_quantity *a, const ada_quantity *b) {
  return a->kind == b->kind && a->left == b->left && a->right == b->right && a->bits == b->bits &&
         a->is_signed == b->is_signed && a->condition == b->condition && a->number == b->number &&
         a->mask == b->mask && a->key == b->key && a->root == b->root &&
         (!a->value || mpz_cmp(a->value, b->value) == 0);
}

static ada_quantity **entry_for(const ada_numbers *numbers, const ada_quantity *model) {
  for (size_t i = hash_of(model);; i++) {
    ada_quantity **entry = &numbers->items[i & (numbers->capacity - 1)];
    if (!*entry || are_same(*entry, model))
      return entry;
  }
}

static void grow(ada_numbers *numbers) {
  ada_numbers old = *numbers;
  numbers->capacity = old.capacity ? 4 * old.capacity : 128;
  numbers->items = ADA_NEW_ARRAY(ada_quantity *, numbers->capacity);
  for (size_t i = 0; i < old.capacity; i++)
    if (old.items[i])
      *entry_for(numbers, old.items[i]) = old.items[i];
}

ada_quantity *ada_numbered(ada_numbers *numbers, ada_quantity model) {
  if (2 * numbers->count >= numbers->capacity)
    grow(numbers);
  ada_quantity **entry = entry_for(numbers, &model);
  if (!*entry) {
    *entry = ADA_NEW(ada_quantity);
    **entry = model;
    numbers->count++;
  }
  return *entry;
}

ada_quantity *ada_operation(ada_numbers *numbers, ada_quantity model) {
  const ada_quantity *operands[] = {model.left, model.right, model.condition};
  model.size = 1;
  model.is_entry = true;
  for (size_t i = 0; i < ADA_COUNT(operands) && operands[i]; i++) {
    model.size += operands[i]->size;
    model.is_entry &= operands[i]->is_entry;
    model.is_tag |= operands[i]->is_tag;
    model.is_exposed |= operands[i]->is_exposed && (i == 0 || (i == 1 && model.condition));
  }
  if (model.size > ADA_MOST_OPERATORS) {
    model.key = model.kind;
    model.kind = ADA_T_UNKNOWN;
    model.size = 0;
    model.is_entry = false;
  }
  return ada_numbered(numbers, model);
}

ada_quantity *ada_fresh(unsigned bits, bool is_signed) {
  ada_quantity *quantity = ADA_NEW(ada_quantity);
  quantity->bits = bits;
  quantity->is_signed = is_signed;
  quantity->is_exposed = true;
  return quantity;
}

ada_quantity *ada_derived(ada_quantity *first, ada_quantity *second) {
  ada_quantity *quantity = ada_fresh(first->bits, first->is_signed);
  quantity->left = first;
  quantity->right = second;
  quantity->is_exposed = first->is_exposed || (second && second->is_exposed);
  quantity->is_tag = first->is_tag || (second && second->is_tag);
  return quantity;
}

ada_quantity *ada_known(ada_numbers *numbers, unsigned bits, bool is_signed, ada_value value) {
  return ada_numbered(
      numbers, (ada_quantity){ADA_T_CONSTANT, bits, is_signed, .value = value, .is_entry = true});
}

ada_quantity *ada_located(ada_quantity *quantity, ada_location location) {
  if (!quantity->value || !location)
    return quantity;
  ada_quantity *copy = ADA_NEW(ada_quantity);
  *copy = *quantity;
  copy->location = location;
  return copy;
}

void ada_locate_bits(ada_quantity *tag, ada_location location) {
  for (; tag->kind == ADA_T_CAST || tag->kind == ADA_T_SLICE || tag->kind == ADA_T_OR ||
         tag->kind == ADA_T_ADD || tag->kind == ADA_T_MOVED;
       tag = tag->left)
    tag->location = location;
}

ada_quantity *ada_object_address(ada_numbers *numbers, const ada_variable *variable) {
  bool is_by_value = variable->parameter && !variable->is_scalar;
  return ada_numbered(numbers,
                      (ada_quantity){ADA_T_OBJECT, 8 * ada_host.pointer_bytes, .root = variable,
                                     .is_entry = variable->is_global || is_by_value,
                                     .is_exposed = variable->is_global});
}

/* Never numbered: two members of a union have one address, but not the same claims. */
ada_quantity *ada_address_in(ada_region region, ada_claims claims) {
  ada_quantity *address = ada_derived(region.base, NULL);
  address->kind = ADA_T_ADDRESS;
  address->bits = 8 * ada_host.pointer_bytes;
  address->number = region.bit_offset;
  address->mask = region.is_member ? (uint64_t)region.bit_size : 0;
  address->claims = claims;
  address->size = region.base->size + 1;
  address->is_entry = region.base->is_entry;
  return address;
}

bool ada_may_be_pointer(const ada_quantity *quantity) {
  return quantity->bits == 8 * ada_host.pointer_bytes;
}

bool ada_has_two_origins(const ada_quantity *pointer) {
  return pointer->right && (pointer->kind == ADA_T_SELECT || pointer->kind == ADA_T_UNKNOWN);
}

void ada_set_matters(ada_quantity *quantity) {
  for (; quantity && !quantity->matters; quantity = quantity->left) {
    quantity->matters = true;
    if (quantity->kind != ADA_T_UNKNOWN)
      ada_set_matters(quantity->right);
  }
}

bool ada_is_relevant(const ada_quantity *quantity) {
  return quantity->is_tag || quantity->implied || (quantity->is_entry && !quantity->value);
}

ada_region ada_region_at(ada_quantity *pointer, int64_t bit_offset, int64_t bit_size) {
  if (pointer->kind == ADA_T_ADDRESS)
    return (ada_region){pointer->left, pointer->number + bit_offset, bit_size, false, 0};
  return (ada_region){pointer, bit_offset, bit_size, false, 0};
}

bool ada_same_region(ada_region a, ada_region b) {
  return a.base == b.base && a.bit_offset == b.bit_offset && a.bit_size == b.bit_size;
}

bool ada_encloses(ada_region outer, ada_region inner) {
  return outer.base == inner.base && outer.bit_offset <= inner.bit_offset &&
         inner.bit_offset + inner.bit_size <= outer.bit_offset + outer.bit_size;
}

bool ada_overlaps(ada_region a, ada_region b) {
  return a.base == b.base && a.bit_offset < b.bit_offset + b.bit_size &&
         b.bit_offset < a.bit_offset + a.bit_size;
}

ada_region ada_span_of(ada_region a, ada_region b) {
  if (ada_same_region(a, b))
    return a;
  int64_t end = a.bit_offset + a.bit_size;
  int64_t other_end = b.bit_offset + b.bit_size;
  a.bit_offset = b.bit_offset < a.bit_offset ? b.bit_offset : a.bit_offset;
  a.bit_size = (end > other_end ? end : other_end) - a.bit_offset;
  a.member = 0;
  return a;
}

bool ada_is_shared(ada_region region) {
  return !region.base->root || region.base->root->is_shared;
}

const ada_variant *ada_variant_of(const ada_claim *claim) {
  return claim->flow->guard.variant;
}
