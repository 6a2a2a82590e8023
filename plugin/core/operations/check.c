#include "core/operations/check.h"

#include "core/operations/operation.h"
#include "core/operations/raise.h"

enum { MESSAGE_BYTES = 512, NUMBER_BYTES = 48, LONG_LONG_BYTES = 8 };

static ada_expr *text(const char *string) {
  return ada_symbol(ADA_OP_STRING, string);
}

/* Yields the name of an enum's value, or "". */
static ada_routine *literal_routine(const ada_type *type, ada_mode mode) {
  const char *key =
      ada_format("literal %p %d %d", (const void *)type, (int)mode.kind, (int)mode.bytes);
  ada_routine *routine = ada_find_routine(key);
  if (routine)
    return routine;
  routine =
      ada_new_routine(key, "literal", ada_pointer_mode(), ADA_ROUTINE_COLD | ADA_ROUTINE_PURE);
  ada_statement *dispatch = ada_switch(&routine->body, ada_new_parameter(routine, mode));
  ada_choices possible = ada_choices_of_width(8 * mode.bytes, mode.kind == ADA_MODE_SIGNED);
  ADA_EACH (i, type->literals) {
    ada_literal literal = type->literals.items[i];
    if (ada_choices_contain(possible, literal.value))
      ada_return(ada_add_case(dispatch, ada_choices_range(literal.value, literal.value)),
                 text(ada_format(" (%s)", literal.name)));
  }
  ada_return(&routine->body, text(""));
  return routine;
}

static ada_expr *number_image(ada_routine *routine, ada_expr *value) {
  ada_expr *image = ada_new_buffer(routine, NUMBER_BYTES, 1);
  bool is_signed = value->mode.kind == ADA_MODE_SIGNED;
  ada_mode mode = ada_integer_mode(LONG_LONG_BYTES, is_signed);
  ada_exprs arguments = ADA_LIST(image, ada_size(NUMBER_BYTES), text(is_signed ? "%lld" : "%llu"));
  if (value->mode.bytes > LONG_LONG_BYTES) {
    arguments.items[2] = text("0x%llx%016llx");
    ADA_PUSH(arguments, ada_cast(mode, ada_binary(ADA_OP_SHIFT_RIGHT, value,
                                                  ada_size((uint64_t)8 * LONG_LONG_BYTES))));
  }
  ADA_PUSH(arguments, ada_cast(mode, value));
  ada_perform(&routine->body,
              ada_call_with(ada_int_mode(), ada_symbol(ADA_OP_BUILTIN, "snprintf"), arguments));
  return image;
}

static ada_expr *live_member(ada_routine *routine, const ada_variant_part *part, ada_expr *value) {
  ada_choices possible =
      ada_choices_of_width(8 * value->mode.bytes, value->mode.kind == ADA_MODE_SIGNED);
  ada_expr *live = ada_let(routine, &routine->body, text("no member"));
  ada_statement *dispatch = ada_switch(&routine->body, value);
  ADA_EACH (i, part->variants) {
    const ada_variant *variant = part->variants.items[i];
    ada_choices choices = ada_choices_intersect(variant->choices, possible);
    if (variant->is_others || choices.count)
      ada_assign(
          variant->is_others ? &dispatch->body : ada_add_case(dispatch, choices), live,
          text(variant->field ? ada_format("'%s'", ada_field_name(variant->field)) : "no member"));
  }
  return live;
}

static ada_expr *describe(ada_routine *routine, const ada_variant_part *part, ada_expr *value,
                          ada_expr *member) {
  const ada_type *type = part->discriminant->subtype->type;
  ada_expr *message = ada_new_buffer(routine, MESSAGE_BYTES, 1);
  ada_expr *number = number_image(routine, value);
  ada_expr *live = live_member(routine, part, value);
  ada_expr *literal = type->literals.count
                          ? ADA_CALL(ada_pointer_mode(),
                                     ada_routine_address(literal_routine(type, value->mode)), value)
                          : text("");
  const char *format =
      ada_format("discriminant check failed: '%%s' is read, but '%s' is %%s%%s and %%s is live",
                 part->discriminant->name);
  ada_perform(&routine->body,
              ADA_CALL(ada_int_mode(), ada_symbol(ADA_OP_BUILTIN, "snprintf"), message,
                       ada_size(MESSAGE_BYTES), text(format), member, number, literal, live));
  return message;
}

/* Both routines take the discriminant, a file, a line and the member that is read. */
static ada_routine *new_routine(const char *key, const char *name, ada_mode mode, unsigned flags) {
  ada_routine *routine = ada_new_routine(key, name, ada_void_mode(), flags);
  ada_new_parameter(routine, mode);
  ada_new_parameter(routine, ada_pointer_mode());
  ada_new_parameter(routine, ada_int_mode());
  ada_new_parameter(routine, ada_pointer_mode());
  return routine;
}

static ada_routine *failure_routine(const ada_variant_part *part, ada_mode mode) {
  const char *key =
      ada_format("fail %p %d %d", (const void *)part, (int)mode.kind, (int)mode.bytes);
  ada_routine *routine = ada_find_routine(key);
  if (routine)
    return routine;
  routine = new_routine(key, "check_failed", mode, ADA_ROUTINE_COLD | ADA_ROUTINE_NO_RETURN);
  ada_expr **given = routine->parameters.items;
  /* Without a C library, the handler gets only the member. */
  ada_expr *message = ada_host.is_hosted ? describe(routine, part, given[0], given[3]) : given[3];
  ada_raise_with(&routine->body, ADA_DISCRIMINANT_CHECK, given[1], given[2], message);
  return routine;
}

static ada_routine *check_routine(const ada_variant *variant, ada_mode mode) {
  const char *key =
      ada_format("check %p %d %d", (const void *)variant, (int)mode.kind, (int)mode.bytes);
  ada_routine *routine = ada_find_routine(key);
  if (routine)
    return routine;
  routine = new_routine(key, "check", mode, ADA_ROUTINE_INLINE);
  ada_expr *value = routine->parameters.items[0];
  ada_expr *is_dead =
      variant->is_others
          ? ada_is_member(
                value, ada_choices_subtract(variant->part->discriminant->values, variant->choices))
          : ada_unary(ADA_OP_NOT, ada_is_member(value, variant->choices));
  ada_perform(ada_if_rarely(&routine->body, is_dead),
              ada_call_with(ada_void_mode(),
                            ada_routine_address(failure_routine(variant->part, mode)),
                            routine->parameters));
  return routine;
}

ada_expr *ada_plan_check(ada_guard guard, const ada_name *name, ada_location location) {
  ada_expr *value = ada_source_value(guard.source, guard.variant->part->discriminant);
  ada_position position = ada_host.position(location);
  return ADA_CALL(ada_void_mode(), ada_routine_address(check_routine(guard.variant, value->mode)),
                  value, text(position.file), ada_number(ada_int_mode(), position.line),
                  text(ada_member_path(name)));
}
