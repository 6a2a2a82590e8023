#include "core/flow/quantity.h"

/* A larger expression becomes opaque, which bounds the work of each question about it. */
enum { MOST_OPERATORS = 24, MOST_OFFSET_BITS = 40 };

ada_quantity *ada_fresh(unsigned bits, bool is_signed) {
  ada_quantity *quantity = ADA_NEW(ada_quantity);
  quantity->bits = bits;
  quantity->is_signed = is_signed;
  return quantity;
}

static ada_quantity *numbered(ada_map *numbers, const char *key, ada_quantity model) {
  ada_quantity *quantity = ada_map_get(numbers, key);
  if (!quantity) {
    quantity = ADA_NEW(ada_quantity);
    *quantity = model;
    ada_map_put(numbers, key, quantity);
  }
  return quantity;
}

ada_quantity *ada_known(ada_map *numbers, unsigned bits, bool is_signed, ada_value value) {
  return numbered(numbers, ada_format("%u %d %s", bits, is_signed, ada_value_image(value)),
                  (ada_quantity){ADA_T_CONSTANT, bits, is_signed, .value = value});
}

ada_quantity *ada_object_address(ada_variable *variable) {
  if (!variable->address) {
    variable->address = ada_fresh(8 * ada_host.pointer_bytes, false);
    variable->address->root = variable;
  }
  return variable->address;
}

/* Never numbered: two members of a union have one address, but not the same claims. */
ada_quantity *ada_address_in(ada_region region, ada_claims claims) {
  ada_quantity *address = ada_fresh(8 * ada_host.pointer_bytes, false);
  address->kind = ADA_T_ADDRESS;
  address->left = region.base;
  address->bit_offset = region.bit_offset;
  address->claims = claims;
  address->size = region.base->size + 1;
  return address;
}

static ada_quantity *operation(ada_map *numbers, ada_quantity model) {
  model.size = 1 + model.left->size + (model.right ? model.right->size : 0);
  const char *key = ada_format("%d %u %d %p %p", (int)model.kind, model.bits, model.is_signed,
                               (void *)model.left, (void *)model.right);
  if (model.size > MOST_OPERATORS)
    model = (ada_quantity){ADA_T_UNKNOWN, model.bits, model.is_signed, .root = model.root};
  return numbered(numbers, key, model);
}

static ada_quantity *advance(ada_map *numbers, ada_quantity *pointer, ada_quantity *bytes) {
  ada_region region = ada_region_at(pointer, 0, 0);
  ada_value step = bytes->value ? ada_value_wrap(bytes->value, bytes->bits, true) : NULL;
  if (step && mpz_sizeinbase(step, 2) < MOST_OFFSET_BITS)
    region.bit_offset += 8 * (int64_t)ada_value_bits(step);
  else
    region.base =
        operation(numbers, (ada_quantity){ADA_T_ADVANCE, pointer->bits, .left = region.base,
                                          .right = bytes, .root = region.base->root});
  return ada_address_in(region, pointer->claims);
}

ada_quantity *ada_combine(ada_map *numbers, ada_term_kind kind, unsigned bits, bool is_signed,
                          ada_quantity *left, ada_quantity *right) {
  if (!bits || !left->bits || (right && !right->bits))
    return ada_fresh(bits, is_signed);
  if (!right && left->bits == bits && left->is_signed == is_signed)
    return left;
  if (!right && left->value)
    return ada_known(numbers, bits, is_signed, ada_value_wrap(left->value, bits, is_signed));
  if (right && kind == ADA_T_ADVANCE)
    return advance(numbers, left, right);
  return operation(numbers, (ada_quantity){kind, bits, is_signed, .left = left, .right = right});
}

void ada_set_matters(ada_quantity *quantity) {
  while (quantity && !quantity->matters) {
    quantity->matters = true;
    ada_set_matters(quantity->right);
    quantity = quantity->left ? quantity->left : quantity->loaded_from;
  }
}

ada_region ada_region_at(ada_quantity *pointer, int64_t bit_offset, int64_t bit_size) {
  if (pointer->kind == ADA_T_ADDRESS)
    return (ada_region){pointer->left, pointer->bit_offset + bit_offset, bit_size, false};
  return (ada_region){pointer, bit_offset, bit_size, false};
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

bool ada_is_shared(ada_region region) {
  return !region.base->root || region.base->root->is_shared;
}

static bool may_be_reached(const ada_variable *variable, ada_region through_pointer) {
  return !variable || (variable->is_shared && !(variable->is_scalar && through_pointer.is_member));
}

bool ada_may_alias(ada_region a, ada_region b) {
  if (a.base == b.base)
    return ada_overlaps(a, b);
  if (a.base->root && b.base->root)
    return a.base->root == b.base->root;
  return may_be_reached(a.base->root, b) && may_be_reached(b.base->root, a);
}
