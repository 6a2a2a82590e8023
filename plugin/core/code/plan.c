#include "core/code/plan.h"

/* Beyond this, a membership test is a switch in a routine of its own. */
enum { MOST_INLINE_RANGES = 3 };

static ada_table routines;

ada_mode ada_integer_mode(uint64_t bytes, bool is_signed) {
  return (ada_mode){is_signed ? ADA_MODE_SIGNED : ADA_MODE_UNSIGNED, bytes, NULL};
}

ada_mode ada_unsigned_mode(uint64_t bytes) {
  return ada_integer_mode(bytes, false);
}

ada_mode ada_mode_of(const ada_type *discrete) {
  return ada_integer_mode(discrete->size, discrete->is_signed);
}

ada_mode ada_raw_mode_of(const ada_discriminant *discriminant) {
  const ada_member *storage = ada_storage_of(discriminant);
  const ada_type *declared = discriminant->subtype->type;
  if (storage)
    return ada_integer_mode(storage->subtype->type->size, storage->is_signed);
  return ada_mode_of(declared->kind == ADA_BOOLEAN ? declared
                                                   : discriminant->computation->subtype->type);
}

ada_mode ada_void_mode(void) {
  return (ada_mode){ADA_MODE_VOID, 0, NULL};
}

ada_mode ada_bool_mode(void) {
  return (ada_mode){ADA_MODE_BOOL, 1, NULL};
}

ada_mode ada_int_mode(void) {
  return ada_integer_mode(ada_host.int_bytes, true);
}

ada_mode ada_size_mode(void) {
  return ada_unsigned_mode(ada_host.pointer_bytes);
}

ada_mode ada_pointer_mode(void) {
  return (ada_mode){ADA_MODE_POINTER, ada_host.pointer_bytes, NULL};
}

ada_routine *ada_find_routine(ada_key key) {
  return ada_table_get(&routines, key);
}

ada_routine *ada_new_routine(ada_key key, const char *name, ada_mode result, unsigned flags) {
  ada_routine *routine = ADA_NEW(ada_routine);
  *routine = (ada_routine){.name = name, .flags = flags, .result = result};
  if (key)
    ada_table_put(&routines, key, routine);
  return routine;
}

static ada_expr *new_expr(ada_operator op, ada_mode mode, ada_expr *left, ada_expr *right) {
  ada_expr *expr = ADA_NEW(ada_expr);
  *expr = (ada_expr){.op = op, .mode = mode, .left = left, .right = right};
  return expr;
}

ada_expr *ada_new_parameter(ada_routine *routine, ada_mode mode) {
  ada_expr *parameter = new_expr(ADA_OP_VARIABLE, mode, NULL, NULL);
  ADA_PUSH(routine->parameters, parameter);
  return parameter;
}

ada_expr *ada_new_variable(ada_routine *routine, ada_mode mode) {
  ada_expr *variable = new_expr(ADA_OP_VARIABLE, mode, NULL, NULL);
  ADA_PUSH(routine->locals, variable);
  return variable;
}

ada_expr *ada_new_buffer(ada_routine *routine, uint64_t size, uint64_t alignment) {
  ada_expr *buffer = ada_new_variable(routine, ada_pointer_mode());
  buffer->op = ADA_OP_BUFFER;
  buffer->offset = size ? size : 1;
  buffer->alignment = alignment;
  return buffer;
}

ada_expr *ada_let(ada_routine *routine, ada_block *block, ada_expr *value) {
  if (ada_is_constant(value))
    return value;
  ada_expr *variable = ada_new_variable(routine, value->mode);
  ada_assign(block, variable, value);
  return variable;
}

/* The value wraps as it would at run time, or a later cast would widen bits that MODE lacks. */
ada_expr *ada_constant(ada_mode mode, ada_value value) {
  ada_expr *constant = new_expr(ADA_OP_CONSTANT, mode, NULL, NULL);
  bool is_signed = mode.kind == ADA_MODE_SIGNED;
  bool may_wrap = (is_signed || mode.kind == ADA_MODE_UNSIGNED) &&
                  (mpz_sgn(value) < 0 || mpz_sizeinbase(value, 2) >= 8 * mode.bytes);
  constant->value = may_wrap ? ada_value_wrap(value, 8 * mode.bytes, is_signed) : value;
  return constant;
}

ada_expr *ada_number(ada_mode mode, int64_t value) {
  return ada_constant(mode, ada_value_of(value));
}

ada_expr *ada_size(uint64_t value) {
  return ada_constant(ada_size_mode(), ada_value_of_unsigned(value));
}

ada_expr *ada_truth(bool value) {
  return ada_number(ada_bool_mode(), value);
}

ada_expr *ada_symbol(ada_operator op, const char *string) {
  ada_expr *symbol = new_expr(op, ada_pointer_mode(), NULL, NULL);
  symbol->string = string;
  return symbol;
}

ada_expr *ada_from_host(ada_operator op, ada_mode mode, ada_handle handle) {
  ada_expr *expr = new_expr(op, mode, NULL, NULL);
  expr->handle = handle;
  return expr;
}

ada_expr *ada_computed_at(ada_expr *address, const ada_type *type,
                          const ada_discriminant *discriminant) {
  ada_expr *value = new_expr(ADA_OP_COMPUTED, ada_raw_mode_of(discriminant), address, NULL);
  value->discriminant = discriminant;
  value->handle = type->handle;
  return value;
}

ada_expr *ada_call_computation(ada_expr *address, const ada_type *type,
                               const ada_discriminant *discriminant) {
  ada_key key = ADA_KEY("compute", ADA_PART(discriminant));
  ada_routine *routine = ada_find_routine(key);
  if (!routine) {
    routine = ada_new_routine(key, "compute", ada_raw_mode_of(discriminant), ADA_ROUTINE_PURE);
    ada_return(&routine->body,
               ada_computed_at(ada_new_parameter(routine, ada_pointer_mode()), type, discriminant));
  }
  return ADA_CALL(routine->result, ada_routine_address(routine), address);
}

ada_expr *ada_routine_address(ada_routine *routine) {
  ada_expr *address = new_expr(ADA_OP_ROUTINE, ada_pointer_mode(), NULL, NULL);
  address->routine = routine;
  return address;
}

ada_expr *ada_load_at(ada_mode mode, ada_expr *base, uint64_t offset) {
  ada_expr *load = new_expr(ADA_OP_LOAD, mode, base, NULL);
  load->offset = offset;
  return load;
}

ada_expr *ada_advance(ada_expr *base, uint64_t offset) {
  return offset ? ada_binary(ADA_OP_ADVANCE, base, ada_size(offset)) : base;
}

ada_expr *ada_cast(ada_mode mode, ada_expr *value) {
  if (mode.kind == value->mode.kind && mode.bytes == value->mode.bytes)
    return value;
  if (ada_is_constant(value))
    return ada_constant(mode, value->value);
  return new_expr(ADA_OP_CAST, mode, value, NULL);
}

bool ada_is_constant(const ada_expr *expr) {
  return expr->op == ADA_OP_CONSTANT;
}

bool ada_is_truth(const ada_expr *expr, bool value) {
  return ada_is_constant(expr) && (mpz_sgn(expr->value) != 0) == value;
}

ada_expr *ada_unary(ada_operator op, ada_expr *operand) {
  if (op == ADA_OP_NOT && ada_is_constant(operand))
    return ada_truth(ada_is_truth(operand, false));
  if ((op == ADA_OP_UNLIKELY && ada_is_constant(operand)) ||
      (op == ADA_OP_SWAP && operand->mode.bytes == 1))
    return operand;
  return new_expr(op, operand->mode, operand, NULL);
}

static ada_expr *comparison(ada_operator op, ada_expr *left, ada_expr *right) {
  if (ada_is_constant(left) && ada_is_constant(right) && op <= ADA_OP_UNEQUAL)
    return ada_truth((mpz_cmp(left->value, right->value) == 0) == (op == ADA_OP_EQUAL));
  ada_mode mode = right->mode.bytes > left->mode.bytes ? right->mode : left->mode;
  return new_expr(op, ada_bool_mode(), ada_cast(mode, left), ada_cast(mode, right));
}

ada_expr *ada_binary(ada_operator op, ada_expr *left, ada_expr *right) {
  if (op == ADA_OP_AND_THEN || op == ADA_OP_OR_ELSE) {
    bool is_neutral = op == ADA_OP_AND_THEN;
    if (ada_is_constant(left))
      return ada_is_truth(left, is_neutral) ? right : left;
    if (ada_is_constant(right))
      return ada_is_truth(right, is_neutral) ? left : right;
  } else if (op >= ADA_OP_EQUAL) {
    return comparison(op, left, right);
  }
  return new_expr(op, left->mode, left, op == ADA_OP_ADVANCE ? right : ada_cast(left->mode, right));
}

ada_expr *ada_is_nonzero(ada_expr *value) {
  return ada_binary(ADA_OP_UNEQUAL, value, ada_number(value->mode, 0));
}

static ada_expr *is_in_range(ada_expr *value, ada_range range) {
  if (mpz_cmp(range.low, range.high) == 0)
    return ada_binary(ADA_OP_EQUAL, value, ada_constant(value->mode, range.low));
  ada_mode mode = ada_unsigned_mode(value->mode.bytes);
  ada_expr *rank =
      ada_binary(ADA_OP_SUBTRACT, ada_cast(mode, value), ada_constant(mode, range.low));
  return ada_binary(ADA_OP_AT_MOST, rank,
                    ada_constant(mode, ada_value_subtract(range.high, range.low)));
}

static ada_routine *membership_routine(ada_mode mode, ada_choices choices) {
  ada_key key = ADA_KEY("member", ADA_PART(choices.items), choices.count, mode.kind, mode.bytes);
  ada_routine *routine = ada_find_routine(key);
  if (routine)
    return routine;
  routine = ada_new_routine(key, "member", ada_bool_mode(), ADA_ROUTINE_PURE);
  ada_statement *test = ada_switch(&routine->body, ada_new_parameter(routine, mode));
  ada_return(ada_add_case(test, choices), ada_truth(true));
  ada_return(&routine->body, ada_truth(false));
  return routine;
}

ada_expr *ada_is_member(ada_expr *value, ada_choices choices) {
  if (ada_is_constant(value))
    return ada_truth(ada_choices_contain(choices, value->value));
  ada_choices all =
      ada_choices_of_width(8 * value->mode.bytes, value->mode.kind == ADA_MODE_SIGNED);
  if (ada_choices_within(all, choices))
    return ada_truth(true);
  choices = ada_choices_intersect(all, choices);
  if (choices.count > MOST_INLINE_RANGES)
    return ADA_CALL(ada_bool_mode(), ada_routine_address(membership_routine(value->mode, choices)),
                    value);
  ada_expr *test = ada_truth(false);
  ADA_EACH (i, choices)
    test = ada_binary(ADA_OP_OR_ELSE, test, is_in_range(value, choices.items[i]));
  return test;
}

ada_exprs ada_list_of(ada_expr *const *items) {
  ada_exprs list = {0};
  for (; *items; items++)
    ADA_PUSH(list, *items);
  return list;
}

ada_expr *ada_call_with(ada_mode result, ada_expr *function, ada_exprs arguments) {
  ada_expr *call = new_expr(ADA_OP_CALL, result, function, NULL);
  call->arguments = arguments;
  return call;
}

static ada_statement *add(ada_block *block, ada_statement_kind kind, ada_expr *value) {
  ada_statement *statement = ADA_NEW(ada_statement);
  statement->kind = kind;
  statement->value = value;
  ADA_PUSH(*block, statement);
  return statement;
}

void ada_assign(ada_block *block, ada_expr *target, ada_expr *value) {
  add(block, ADA_DO_ASSIGN, ada_cast(target->mode, value))->target = target;
}

void ada_perform(ada_block *block, ada_expr *call) {
  add(block, ADA_DO_CALL, call);
}

void ada_return(ada_block *block, ada_expr *value) {
  add(block, ADA_DO_RETURN, value);
}

void ada_refuse(const ada_routine *routine, ada_block *block) {
  ada_return(block, ada_number(routine->result,
                               routine->result.kind == ADA_MODE_BOOL ? false : ADA_REFUSED));
}

ada_block *ada_nested_block(ada_block *block) {
  return &add(block, ADA_DO_BLOCK, NULL)->body;
}

ada_block *ada_if(ada_block *block, ada_expr *condition) {
  if (ada_is_constant(condition))
    return ada_is_truth(condition, true) ? ada_nested_block(block) : ADA_NEW(ada_block);
  return &add(block, ADA_DO_IF, condition)->body;
}

ada_block *ada_while(ada_block *block, ada_expr *condition) {
  return &add(block, ADA_DO_WHILE, condition)->body;
}

ada_block *ada_if_rarely(ada_block *block, ada_expr *condition) {
  return ada_if(block, ada_unary(ADA_OP_UNLIKELY, condition));
}

ada_block *ada_repeat(ada_routine *routine, ada_block *block, uint64_t count) {
  return ada_repeat_for(routine, block, ada_size(count));
}

ada_block *ada_repeat_for(ada_routine *routine, ada_block *block, ada_expr *count) {
  ada_expr *done = ada_new_variable(routine, ada_size_mode());
  ada_assign(block, done, ada_size(0));
  ada_block *body = &add(block, ADA_DO_WHILE, ada_binary(ADA_OP_LESS, done, count))->body;
  ada_assign(body, done, ada_binary(ADA_OP_ADD, done, ada_size(1)));
  return body;
}

ada_statement *ada_switch(ada_block *block, ada_expr *value) {
  return add(block, ADA_DO_SWITCH, value);
}

ada_block *ada_add_case(ada_statement *statement, ada_choices choices) {
  ada_block *body = ADA_NEW(ada_block);
  ADA_PUSH(statement->cases, (ada_case){choices, body});
  return body;
}

void ada_splice(ada_block *to, ada_block *from) {
  ADA_EACH (i, *from)
    ADA_PUSH(*to, from->items[i]);
  *from = (ada_block){0};
}
