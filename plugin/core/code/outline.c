#include "core/code/outline.h"

enum { MOST_CASES = 64, SLOT_BYTES = 16 };

/* A variable or buffer of the caller that was there before the switch. It travels in a frame. */
typedef struct shared {
  ada_expr *outer, *inner;
  bool is_assigned;
} shared;

typedef struct outlined {
  ada_routine *routine;
  const ada_table *is_outer;
  ada_table renamed;
  ADA_VECTOR(shared *) shared;
} outlined;

static shared *renamed(outlined *part, ada_expr *variable) {
  shared *known = ada_table_get(&part->renamed, variable);
  if (known)
    return known;
  bool is_outer = ada_table_get(part->is_outer, variable) != NULL;
  known = ADA_NEW(shared);
  known->outer = variable;
  known->inner = variable->op == ADA_OP_BUFFER && !is_outer
                     ? ada_new_buffer(part->routine, variable->offset, variable->alignment)
                     : ada_new_variable(part->routine, variable->mode);
  ada_table_put(&part->renamed, variable, known);
  if (is_outer)
    ADA_PUSH(part->shared, known);
  return known;
}

/* A copy, since the caller may have the same expression elsewhere. */
static ada_expr *moved(outlined *part, ada_expr *expr) {
  if (!expr)
    return NULL;
  if (expr->op == ADA_OP_VARIABLE || expr->op == ADA_OP_BUFFER)
    return renamed(part, expr)->inner;
  ada_expr *copy = ADA_NEW(ada_expr);
  *copy = *expr;
  copy->left = moved(part, expr->left);
  copy->right = moved(part, expr->right);
  copy->arguments = (ada_exprs){0};
  ADA_EACH (i, expr->arguments) {
    ada_expr *argument = moved(part, expr->arguments.items[i]);
    ADA_PUSH(copy->arguments, argument);
  }
  return copy;
}

static void move_block(outlined *part, ada_block block) {
  ADA_EACH (i, block) {
    ada_statement *statement = block.items[i];
    if (statement->target && statement->target->op == ADA_OP_VARIABLE)
      renamed(part, statement->target)->is_assigned = true;
    statement->target = moved(part, statement->target);
    statement->value = moved(part, statement->value);
    move_block(part, statement->body);
    ADA_EACH (j, statement->cases)
      move_block(part, *statement->cases.items[j].body);
  }
}

/* All parts use one FRAME, since the caller may recurse. */
static void call_part(ada_routine *caller, ada_block *block, outlined *part, ada_block body,
                      ada_expr *frame) {
  ada_routine *routine = part->routine;
  ada_expr *success = ada_number(routine->result, routine->result.kind == ADA_MODE_BOOL);
  if (frame->offset < part->shared.count * SLOT_BYTES)
    frame->offset = part->shared.count * SLOT_BYTES;
  ada_expr *parameter = ada_new_parameter(routine, ada_pointer_mode());
  ada_block after = {0};
  ADA_EACH (i, part->shared) {
    const shared *item = part->shared.items[i];
    ada_expr *there = ada_load_at(item->outer->mode, frame, i * SLOT_BYTES);
    ada_expr *here = ada_load_at(item->outer->mode, parameter, i * SLOT_BYTES);
    ada_assign(block, there, item->outer);
    ada_assign(&routine->body, item->inner, here);
    if (item->is_assigned) {
      ada_assign(&body, here, item->inner);
      ada_assign(&after, item->outer, there);
    }
  }
  ada_splice(&routine->body, &body);
  ada_return(&routine->body, success);
  ada_expr *result =
      ada_let(caller, block, ADA_CALL(routine->result, ada_routine_address(routine), frame));
  ada_return(ada_if(block, ada_binary(ADA_OP_UNEQUAL, result, success)), result);
  ada_splice(block, &after);
}

void ada_outline_cases(ada_routine *routine, ada_statement *dispatch, size_t earlier_locals) {
  if (dispatch->cases.count <= MOST_CASES)
    return;
  ada_table is_outer = {0};
  ADA_EACH (i, routine->parameters)
    ada_table_put(&is_outer, routine->parameters.items[i], routine);
  for (size_t i = 0; i < earlier_locals; i++)
    ada_table_put(&is_outer, routine->locals.items[i], routine);
  ada_expr *frame = ada_new_buffer(routine, 0, ada_host.word_bytes);
  ada_statement whole = *dispatch;
  dispatch->cases.items = NULL;
  dispatch->cases.count = 0;
  for (size_t first = 0; first < whole.cases.count; first += MOST_CASES) {
    outlined part = {ada_new_routine(NULL, "variants", routine->result, ADA_ROUTINE_OUT_OF_LINE),
                     &is_outer,
                     {0},
                     {0}};
    ada_block body = {0};
    ada_statement *inner = ada_switch(&body, whole.value);
    ada_ranges choices = {0};
    for (size_t i = first; i < whole.cases.count && i < first + MOST_CASES; i++) {
      ADA_PUSH(inner->cases, whole.cases.items[i]);
      ADA_EACH (j, whole.cases.items[i].choices)
        ADA_PUSH(choices, whole.cases.items[i].choices.items[j]);
    }
    move_block(&part, body);
    call_part(routine, ada_add_case(dispatch, ada_choices_of(choices)), &part, body, frame);
  }
}
