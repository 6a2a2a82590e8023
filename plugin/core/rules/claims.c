#include "core/rules/claims.h"

#include "core/rules/clauses.h"
#include "core/rules/depth.h"

static void claim(ada_annotations annotations) {
  ADA_EACH (i, annotations)
    annotations.items[i]->is_claimed = true;
}

void ada_claim_all(ada_type *type) {
  type = (ada_type *)ada_innermost(type);
  if (type->is_claimed)
    return;
  type->is_claimed = true;
  claim(type->annotations);
  claim(type->path_annotations);
  ADA_EACH (i, type->members) {
    claim(type->members.items[i]->annotations);
    ada_claim_all(type->members.items[i]->subtype->type);
  }
}

void ada_settle_unclaimed(ada_annotation *annotation, ada_type *type, bool is_on_type,
                          bool is_last_call) {
  bool is_reusable = type->name && !type->is_annotated;
  /* A type that was too deep to read could not claim what it encloses. */
  if (annotation->is_claimed || ada_was_too_deep())
    return;
  if (is_reusable && annotation->kind == ADA_A_AT && !is_on_type) {
    ada_check_component_clauses(type);
  } else if (is_reusable && ada_find_annotation(type->annotations, ADA_A_CASE)) {
    ada_claim_all(type); /* the type that encloses it may be in a header that is not included */
  } else if (is_last_call || annotation->kind == ADA_A_CASE) {
    ada_report_unclaimed(annotation);
    ada_claim_all(type);
  }
}
