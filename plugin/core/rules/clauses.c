#include "core/rules/clauses.h"

#include "core/model/extents.h"
#include "core/rules/steps.h"

#include <inttypes.h>

static bool confirm(const ada_annotation *clause, const char *name, const char *aspect,
                    uint64_t actual, const char *unit) {
  if (!clause || ada_value_equals(clause->arguments.items[0].value, actual))
    return true;
  ada_error(clause->location, "13.3", "%s of `%s` is declared as %s %s but is %" PRIu64, aspect,
            name, ada_value_image(clause->arguments.items[0].value), unit, actual);
  return false;
}

bool ada_check_size_clauses(ada_annotations annotations, const char *name, uint64_t size,
                            uint64_t alignment) {
  bool size_holds =
      confirm(ada_find_annotation(annotations, ADA_A_SIZE), name, "size", 8 * size, "bits");
  bool alignment_holds = confirm(ada_find_annotation(annotations, ADA_A_ALIGNMENT), name,
                                 "alignment", alignment, "bytes");
  return size_holds && alignment_holds;
}

/* First_bit may exceed a byte, so a place has several spellings (13.5.1). */
static bool confirm_place(const ada_annotation *clause, const char *path, uint64_t offset,
                          uint64_t size) {
  const ada_argument *given = clause->arguments.items;
  mpz_t position;
  mpz_init(position);
  mpz_mul_ui(position, given[0].value, 8);
  bool holds =
      mpz_sgn(given[0].value) >= 0 && mpz_sgn(given[1].value) >= 0 &&
      ada_value_equals(ada_value_add(position, given[1].value), offset) &&
      ada_value_equals(ada_value_plus(ada_value_add(position, given[2].value), 1), offset + size);
  mpz_clear(position);
  if (!holds)
    ada_error(clause->location, "13.5.1", "`%s` is declared at %s range %s .. %s but is at %s",
              path, ada_value_image(given[0].value), ada_value_image(given[1].value),
              ada_value_image(given[2].value), ada_place_image((ada_extent){offset, size}));
  return holds;
}

static bool check_members(const ada_type *type, const char *prefix, uint64_t offset) {
  bool all_hold = true;
  ADA_EACH (i, type->members) {
    const ada_member *member = type->members.items[i];
    const ada_type *inner = member->subtype->type;
    ada_annotation *clause = ada_member_annotation(member, ADA_A_AT);
    if (!clause && !(inner->traits & ADA_HAS_CLAUSE))
      continue;
    const char *path = ada_join_path(prefix, member->name);
    if (clause) {
      clause->is_claimed = true;
      all_hold &= confirm_place(clause, member->name ? path : "the anonymous member",
                                offset + member->bit_offset, member->bit_size);
    }
    /* Stopping at a wrong struct keeps one that is held many times over from a flood. */
    if (!inner->is_annotated && !check_members(inner, path, offset + member->bit_offset))
      return false;
  }
  return all_hold;
}

bool ada_check_component_clauses(const ada_type *type) {
  /* The clauses that such a type shares with its parent describe the parent. Those of a type
     with an error may be malformed. */
  return type->is_laid_out_by_plugin ||
         (!(type->traits & ADA_HAS_ERROR) && check_members(type, "", 0));
}
