#include "gcc/unit.h"

#include "gcc/base/diagnostics.h"
#include "gcc/frontend/merging.h"
#include "gcc/base/registry.h"
#include "gcc/declarations/encoding.h"
#include "gcc/declarations/spelling.h"
#include "gcc/declarations/types.h"
#include "gcc/expressions/markers.h"
#include "gcc/outputs/files.h"
#include "gcc/flow/bodies.h"
#include "gcc/flow/functions.h"
#include "gcc/declarations/attributes.h"
#include "gcc/inference/constants.h"
#include "gcc/inference/uses.h"
#include "gcc/operations/constraints.h"
#include "gcc/flow/members.h"
#include "gcc/sanitizer/sanitize.h"
#include "gcc/declarations/decoding.h"

extern "C" {
#include "core/flow/verdicts/findings.h"
#include "core/inference/subjects.h"
#include "core/base/options.h"
#include "core/rules/claims.h"
#include "core/rules/clauses.h"
#include "core/rules/constraints.h"
#include "core/rules/legality.h"
}

static tree annotated_type_around(tree target) {
  return TYPE_P(target) ? target : DECL_CONTEXT(target);
}

static void check_subtypes(registry list) {
  auto_vec<tree> items;
  enrolled_in_order(list, items);
  for (tree item : items) {
    tree type = TREE_VALUE(item);
    ada_annotation *annotation = decode_annotation(TREE_PURPOSE(item), type);
    ada_annotations alone = {};
    ADA_PUSH(alone, annotation);
    if (!COMPLETE_TYPE_P(strip_array_types(type)))
      continue;
    const ada_subtype *subtype = read_subtype(type);
    if (annotation->kind == ADA_A_KNOWN_DISCRIMINANTS)
      ada_check_known_discriminants(subtype->type, annotation->location, list == INCOMPLETE_VIEWS);
    else if (annotation->kind == ADA_A_SIZE || annotation->kind == ADA_A_ALIGNMENT)
      ada_check_size_clauses(alone, ada_spelling_of(subtype), subtype->type->size,
                             TYPE_ALIGN_UNIT(type));
    else
      ada_declare_subtype(subtype, nullptr, annotation->location, alone, ADA_ON_TYPEDEF);
  }
}

/* Annotations that no annotated type encloses. The outermost come first, and speak for the rest. */
static void check_unclaimed() {
  for (int round = 0; round < 2; round++)
    for (tree item = enrolled(ENCLOSED); item; item = TREE_CHAIN(item)) {
      tree target = TREE_VALUE(item);
      ada_annotation *annotation = decode_annotation(TREE_PURPOSE(item), target);
      tree type = annotated_type_around(target);
      /* A member of a template has no place; its instances have. */
      bool is_laid_out =
          TYPE_P(target) ? COMPLETE_TYPE_P(target) : DECL_FIELD_OFFSET(target) != NULL_TREE;
      if (!annotation->is_claimed && is_laid_out && type)
        ada_settle_unclaimed(annotation, read_type(type), TYPE_P(target), round == 1);
    }
}

void check_redeclaration(tree variable) {
  report_scope reports;
  ada_annotations annotations = annotations_of(variable);
  if (annotations.count > 1)
    ada_declare_subtype(read_subtype(TREE_TYPE(variable)), nullptr, location_of_entity(variable),
                        annotations, ADA_ON_OBJECT);
}

static tree find_judged(tree *node, int *enter, void *) {
  *enter = !TYPE_P(*node);
  tree field = TREE_CODE(*node) == COMPONENT_REF ? TREE_OPERAND(*node, 1) : NULL_TREE;
  bool is_judged =
      field && (original_field(field) != field || has_annotations(field) ||
                has_annotations(TREE_TYPE(TREE_OPERAND(*node, 0))) ||
                (tag_members() && ada_has_member(tag_members(), number_of_member(field))));
  return is_judged ? *node : NULL_TREE;
}

/* Only now is it known which functions use no annotated type and no tag. */
static void merge_unjudged_members() {
  if (!were_members_kept_apart() || ada_options.sanitize_all || ada_options.observe || pch_file)
    return;
  cgraph_node *node;
  FOR_EACH_FUNCTION(node)
  if (DECL_SAVED_TREE(node->decl) && !DECL_ARTIFICIAL(node->decl) &&
      !walk_tree_without_duplicates(&DECL_SAVED_TREE(node->decl), find_judged, nullptr))
    merge_members(node->decl);
}

void analyze_unit() {
  report_scope reports;
  analyze_functions(ADA_ANNOTATED_UNIONS, tag_members());
  analyze_functions(ADA_BARE_UNIONS, ada_candidate_members());
  ada_report_findings();
  if (ada_options.observe)
    name_constants();
  prepare_record();
}

void finish_unit() {
  report_scope reports;
  set_freezing_point(UNKNOWN_LOCATION);
  auto_vec<tree> constrained;
  annotate_parameters(constrained);
  for (tree function : constrained)
    elaborate_parameter_constraints(function);
  auto_vec<tree> items;
  enrolled_in_order(ANNOTATED_TYPES, items);
  for (tree item : items)
    read_type(TREE_VALUE(item));
  check_subtypes(DEFERRED_SUBTYPES);
  check_subtypes(INCOMPLETE_VIEWS);
  check_unclaimed();
  prepare_outputs();
  if (!is_cxx() && !seen_error() && !pch_file)
    start_sanitizer();
  if (is_cxx() || seen_error())
    return;
  auto_vec<tree> computing;
  for (tree item : items)
    note_tags_of(read_type(TREE_VALUE(item)), computing);
  merge_unjudged_members();
  if (!items.is_empty() || ada_options.dump_flow) {
    start_reading_functions(ADA_ANNOTATED_UNIONS);
    for (tree function : computing)
      note_computing_function(function);
    check_bodies();
  }
  if (ada_wants_flow(ADA_BARE_UNIONS) && enrolled(UNION_HOLDERS)) {
    start_reading_functions(ADA_BARE_UNIONS);
    find_bare_unions();
  }
  if (ada_options.observe)
    keep_macros();
  if (flag_syntax_only) {
    lower_without_compiling();
    analyze_unit();
  }
}
