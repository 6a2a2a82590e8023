/* `dump=flow`: prints each function's steps and edges, the facts before each step where they have
   changed, and the summary. */
#include "core/flow/checkers/checkers.h"
#include "core/flow/ir/print.h"

#include <inttypes.h>

static ada_labels labels;
static const char *last_facts;

static const char *quantity_image(const ada_quantity *quantity) {
  if (quantity->value)
    return ada_value_image(quantity->value);
  switch (quantity->kind) {
  case ADA_T_PARAMETER: return ada_format("parameter%" PRId64, quantity->number + 1);
  case ADA_T_OBJECT: return ada_format("&%s", ada_variable_image(&labels, quantity->root));
  case ADA_T_UNKNOWN:
  case ADA_T_LOAD: return ada_format("v%zu", ada_label_of(&labels, quantity));
  default: break;
  }
  const char *left = quantity_image(quantity->left);
  switch (quantity->kind) {
  case ADA_T_CAST: return left;
  case ADA_T_LOOKUP: return ada_format("table[%s]", left);
  case ADA_T_ADDRESS: return ada_format("&[%s + %" PRId64 "]", left, quantity->number);
  case ADA_T_SLICE: return ada_format("(%s & 0x%" PRIx64 ")", left, quantity->mask);
  case ADA_T_MOVED: return ada_format("(%s << %" PRId64 ")", left, quantity->number);
  default: break;
  }
  const char *right = quantity_image(quantity->right);
  return quantity->kind == ADA_T_SELECT
             ? ada_format("(%s ? %s : %s)", quantity_image(quantity->condition), left, right)
             : ada_format("(%s %s %s)", left, ada_operator_image(quantity->kind), right);
}

static const char *region_image(ada_region region) {
  if (region.base->root && region.base->root->varies)
    return ada_variable_image(&labels, region.base->root);
  return ada_format("[%s + %" PRId64 "]", quantity_image(region.base), region.bit_offset);
}

static void put_cell(ada_text *text, const char *word, const ada_cell *cell) {
  const char *region = region_image(cell->region);
  ada_append(text, "      %s %s = %s\n", word, region, quantity_image(cell->content));
}

static void put_bound(ada_text *text, const char *word, const ada_bound *bound) {
  const char *quantity = quantity_image(bound->quantity);
  ada_append(text, "      %s %s %s %s\n", word, quantity, bound->same_as ? "=" : "in",
             bound->same_as ? quantity_image(bound->same_as) : ada_values_image(bound->values));
}

static void put_mark(ada_text *text, const ada_mark *mark) {
  static const char *const kinds[] = {"written", "read", "raw", "blank"};
  static const char *const certainties[] = {"stale", "possible", "certain"};
  ada_append(text, "      mark %s %s%s, %s\n", region_image(mark->region), kinds[mark->kind],
             ada_part_of(mark) ? ada_format(" as %s", ada_values_image(mark->choices)) : "",
             certainties[mark->certainty]);
}

static void print_facts(const ada_facts *facts) {
  ada_text text = {0};
  for (size_t i = 0; i < facts->cell_count; i++)
    put_cell(&text, "cell", &facts->cells[i]);
  for (size_t i = 0; i < facts->bound_count; i++)
    put_bound(&text, "bound", &facts->bounds[i]);
  for (size_t i = 0; i < facts->mark_count; i++)
    put_mark(&text, &facts->marks[i]);
  for (size_t i = 0; i < facts->former_count; i++)
    put_cell(&text, "former",
             &(ada_cell){facts->former[i].region, facts->former[i].content, false});
  if (facts->escaped.count > ADA_MOST_ESCAPED)
    ada_append(&text, "      escaped every pointer\n");
  else
    for (size_t i = 0; i < facts->escaped.count; i++)
      ada_append(&text, "      escaped %s\n", quantity_image(facts->escaped.items[i]));
  if (!ada_same_string(ada_string(&text), last_facts))
    ada_host.dump(text.length ? text.bytes : "      no facts\n");
  last_facts = ada_string(&text);
}

static void start(ada_analysis *analysis) {
  labels = (ada_labels){0};
  ada_host.dump(ada_format("function %s, under the %s model\n", analysis->body->name,
                           analysis->run->model->name));
  ADA_EACH (i, analysis->graph->blocks)
    ADA_EACH (j, analysis->graph->blocks.items[i].edges)
      ada_host.dump(
          ada_format("  block %zu: %s\n", i,
                     ada_edge_image(&labels, &analysis->graph->blocks.items[i].edges.items[j])));
}

static void enter_block(ada_analysis *analysis) {
  ada_host.dump(ada_format("  block %zu\n", analysis->block));
  last_facts = NULL;
  print_facts(&analysis->evaluator.facts);
}

static void before_step(ada_analysis *analysis, const ada_step *step) {
  print_facts(&analysis->evaluator.facts);
  ada_host.dump(ada_format("    line %d: %s\n", ada_host.position(step->location).line,
                           ada_step_image(&labels, step)));
}

static void after_change(ada_analysis *analysis, const ada_step *step, const ada_change *change) {
  (void)step, (void)change;
  print_facts(&analysis->evaluator.facts);
}

static void put_precondition(ada_text *text, const ada_precondition *precondition) {
  const ada_claim *claim = &precondition->claim;
  ada_append(text, "      %s %s of %s%s\n",
             precondition->use->is_dead ? "leaves untagged" : "requires",
             ada_member_path(claim->name), region_image(claim->part),
             precondition->is_optional ? " on some paths" : "");
  ADA_EACH (i, precondition->conditions)
    put_bound(text, "  if", &precondition->conditions.items[i]);
}

static void finish(ada_analysis *analysis) {
  const ada_summary *summary = analysis->summary;
  ada_text text = {0};
  ada_append(&text, "  summary\n      %s%s%s\n", summary->returns ? "returns" : "never returns",
             summary->result ? " " : "", summary->result ? quantity_image(summary->result) : "");
  ADA_EACH (i, summary->preconditions)
    put_precondition(&text, &summary->preconditions.items[i]);
  ADA_EACH (i, summary->bounds)
    put_bound(&text, "ensures", &summary->bounds.items[i]);
  ADA_EACH (i, summary->cells)
    put_cell(&text, "sets", &summary->cells.items[i]);
  ADA_EACH (i, summary->retagged)
    ada_append(&text, "      may set a tag in %s\n", region_image(summary->retagged.items[i]));
  ADA_EACH (i, summary->kept)
    ada_append(&text, "      keeps %s\n", region_image(summary->kept.items[i]));
  ada_host.dump(text.bytes);
}

const ada_checker ada_trace_checker = {.start = start,
                                       .enter_block = enter_block,
                                       .before_step = before_step,
                                       .after_change = after_change,
                                       .finish = finish};
