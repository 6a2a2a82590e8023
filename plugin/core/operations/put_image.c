/* The image of a value (4.10), as an aggregate on one line. <ada/image_support.h> has the commas.
 */
#include "core/operations/referents.h"

enum { STATE_WORDS = 4, HALF_BYTES = 8 };

typedef struct printer {
  ada_walk walk; /* first, so that a step can get from the walk to this */
  ada_expr *state;
  bool has_others;
} printer;

static ada_expr *state_of(ada_walk *walk) {
  return ((printer *)walk)->state;
}

static void put_text(ada_block *block, const char *function, ada_expr *state, const char *text,
                     bool ends_item) {
  ada_perform(block, ADA_CALL(ada_void_mode(), ada_symbol(ADA_OP_SUPPORT, function), state,
                              ada_symbol(ADA_OP_STRING, text), ada_truth(ends_item)));
}

static void put_item(ada_block *block, ada_expr *state, const char *text, bool ends_item) {
  put_text(block, "__ada_image_item", state, text, ends_item);
}

static void append(ada_block *block, ada_expr *state, const char *text, bool ends_item) {
  put_text(block, "__ada_image_append", state, text, ends_item);
}

static void put_number(ada_block *block, ada_expr *state, ada_expr *value, int base) {
  ada_mode half = ada_unsigned_mode(HALF_BYTES);
  ada_expr *is_negative = ada_binary(ADA_OP_LESS, value, ada_number(value->mode, 0));
  ada_expr *high = value->mode.bytes > HALF_BYTES
                       ? ada_binary(ADA_OP_SHIFT_RIGHT, value, ada_size(UINT64_C(8) * HALF_BYTES))
                       : ada_binary(ADA_OP_SUBTRACT, ada_number(half, 0), is_negative);
  ada_perform(block, ADA_CALL(ada_void_mode(), ada_symbol(ADA_OP_SUPPORT, "__ada_image_number"),
                              state, ada_cast(half, high), ada_cast(half, value), is_negative,
                              ada_number(ada_int_mode(), base)));
}

static void put_quoted(ada_block *block, ada_expr *state, ada_expr *text, ada_expr *size,
                       char quote, bool is_padded) {
  ada_perform(block,
              ADA_CALL(ada_void_mode(), ada_symbol(ADA_OP_SUPPORT, "__ada_image_quoted"), state,
                       text, size, ada_number(ada_int_mode(), quote), ada_truth(is_padded)));
}

/* Names the enumerators that VALUE has, and leaves in it the bits that none of them had. */
static void put_flags(ada_routine *routine, ada_expr *state, ada_expr *value,
                      const ada_type *type) {
  ADA_EACH (i, type->literals) {
    ada_literal literal = type->literals.items[i];
    if (!mpz_sgn(literal.value))
      continue;
    ada_expr *bits = ada_constant(value->mode, literal.value);
    ada_block *has =
        ada_if(&routine->body, ada_binary(ADA_OP_EQUAL, ada_binary(ADA_OP_AND, value, bits), bits));
    put_item(has, state, literal.name, true);
    ada_assign(has, value, ada_binary(ADA_OP_XOR, value, bits));
    ada_return(ada_if(has, ada_unary(ADA_OP_NOT, ada_is_nonzero(value))), NULL);
    append(has, state, " | ", false);
  }
}

static void put_literal(ada_routine *routine, ada_expr *state, ada_expr *value,
                        const ada_type *type) {
  static const char *const truths[] = {"false", "true"};
  ada_expr *name = ada_new_variable(routine, ada_pointer_mode());
  ada_assign(&routine->body, name, ada_number(name->mode, 0));
  ada_statement *names = ada_switch(&routine->body, value);
  for (size_t i = 0; i < (type->kind == ADA_BOOLEAN ? ADA_COUNT(truths) : type->literals.count);
       i++) {
    ada_literal literal = type->kind == ADA_BOOLEAN
                              ? (ada_literal){truths[i], ada_value_of_unsigned(i), i}
                              : type->literals.items[i];
    if (ada_choices_contain(
            ada_choices_of_width(8 * value->mode.bytes, value->mode.kind == ADA_MODE_SIGNED),
            literal.value))
      ada_assign(ada_add_case(names, ada_choices_range(literal.value, literal.value)), name,
                 ada_symbol(ADA_OP_STRING, literal.name));
  }
  ada_block *found = ada_if(&routine->body, ada_is_nonzero(name));
  ada_perform(found, ADA_CALL(ada_void_mode(), ada_symbol(ADA_OP_SUPPORT, "__ada_image_item"),
                              state, name, ada_truth(true)));
  ada_return(found, NULL);
}

/* A value that has no name is shown as a number. */
static ada_routine *enumeration_routine(const ada_type *type, ada_mode mode) {
  ada_key key = ADA_KEY("literal", ADA_PART(type), mode.kind, mode.bytes);
  ada_routine *routine = ada_find_routine(key);
  if (routine)
    return routine;
  routine = ada_new_routine_for(key, "image", type, ada_void_mode());
  routine->flags |= ADA_ROUTINE_OUT_OF_LINE;
  ada_expr *state = ada_new_parameter(routine, ada_pointer_mode());
  ada_expr *value = ada_let(routine, &routine->body, ada_new_parameter(routine, mode));
  put_literal(routine, state, value, type);
  if (type->is_flags)
    put_flags(routine, state, value, type);
  put_number(&routine->body, state, value, 10);
  return routine;
}

static void put_discrete(ada_walk *walk, const ada_type *type, ada_expr *value) {
  if (type->kind == ADA_ENUM || type->kind == ADA_BOOLEAN) {
    ada_perform(walk->block, ADA_CALL(ada_void_mode(),
                                      ada_routine_address(enumeration_routine(type, value->mode)),
                                      state_of(walk), value));
  } else if (type->kind == ADA_CHARACTER) {
    ada_expr *byte = ada_new_buffer(walk->routine, 1, 1);
    ada_assign(walk->block, ada_load_at(ada_unsigned_mode(1), byte, 0), value);
    put_quoted(walk->block, state_of(walk), byte, ada_size(1), '\'', false);
  } else {
    put_number(walk->block, state_of(walk), value, 10);
  }
}

static void put_scalar(ada_walk *walk, ada_pair pair) {
  const ada_type *type = pair.self.subtype->type;
  if (type->kind == ADA_FLOAT) {
    ada_expr *value = ada_load_float(walk->routine, walk->block, pair.self);
    ada_perform(walk->block,
                ADA_CALL(ada_void_mode(), ada_symbol(ADA_OP_SUPPORT, "__ada_image_real"),
                         state_of(walk), value, ada_size(type->size)));
    return;
  }
  ada_expr *value = ada_let(walk->routine, walk->block, ada_load(pair.self));
  if (type->kind != ADA_POINTER) {
    put_discrete(walk, type, value);
    return;
  }
  put_number(ada_if(walk->block, ada_is_nonzero(value)), state_of(walk), value, 16);
  put_item(ada_if(walk->block, ada_unary(ADA_OP_NOT, ada_is_nonzero(value))), state_of(walk),
           "null", true);
}

static ada_expr *call_image(ada_routine *caller, ada_expr *state, ada_slot slot);

static bool put_whole(ada_walk *walk, ada_pair pair) {
  const ada_type *type = pair.self.subtype->type;
  if (ada_is_record(type)) {
    ada_perform(walk->block, call_image(walk->routine, state_of(walk), pair.self));
  } else if (type->element->type->kind == ADA_CHARACTER) {
    put_quoted(walk->block, state_of(walk), ada_slot_address(pair.self), ada_live_size(pair.self),
               '"', !pair.self.length);
  } else {
    put_item(walk->block, state_of(walk), "[", false);
    ada_walk_elements(walk, pair);
    append(walk->block, state_of(walk), "]", true);
  }
  return true;
}

static void put_name(ada_walk *walk, const char *name) {
  put_item(walk->block, state_of(walk), ada_format("%s => ", name), false);
}

static bool begin_component(ada_walk *walk, const ada_field *field, ada_pair pair) {
  (void)pair;
  put_name(walk, field->key);
  return true;
}

static void note_unknown(ada_walk *walk, const ada_frame *frame, const ada_variant_part *part) {
  (void)frame;
  (void)part;
  ((printer *)walk)->has_others = true;
}

static const char *image_of_nothing(const ada_follow *follow) {
  if (follow->kind != ADA_FOLLOW_COUNTED)
    return "null";
  return ada_target_of(follow)->type->kind == ADA_CHARACTER ? "\"\"" : "[]";
}

static void put_pointer(ada_walk *walk, ada_pair pair) {
  ada_referent referent = ada_referent_at(walk, pair.self);
  put_item(ada_if(walk->block, ada_unary(ADA_OP_NOT, referent.exists)), state_of(walk),
           image_of_nothing(pair.self.follow), true);
  if (pair.self.follow->kind == ADA_FOLLOW_STRING)
    put_quoted(ada_if(walk->block, referent.exists), state_of(walk), referent.address,
               ada_text_length(referent), '"', false);
  else
    ada_walk_referent(walk, pair.self, referent);
}

static void visit(ada_walk start, ada_pair pair);

/* It carries the number of the chain's records that are still open. */
static void close_chain(const ada_descent *descent, ada_block *block) {
  ada_block *body = ada_while(block, ada_is_nonzero(descent->carried));
  append(body, descent->other, ")", true);
  ada_assign(body, descent->carried, ada_binary(ADA_OP_SUBTRACT, descent->carried, ada_size(1)));
}

static const ada_follower follower = {
    .name = "image", .has_state = true, .visit = visit, .finish = close_chain};

static void put_holder(ada_walk *walk, ada_pair pair) {
  ada_descend(walk, &follower, ada_with_needed_constraint(pair), state_of(walk));
}

static const ada_steps steps = {.whole = put_whole,
                                .scalar = put_scalar,
                                .pointer = put_pointer,
                                .holder = put_holder,
                                .sees_all = true,
                                .component = begin_component,
                                .unknown = note_unknown};

static void put_record(printer *out, ada_pair pair) {
  ada_walk *walk = &out->walk;
  const ada_type *type = pair.self.subtype->type;
  ada_frame frame = {pair, ada_discriminants_at(walk->routine, walk->block, pair.self)};
  put_item(walk->block, out->state,
           type->list.components.count || type->discriminants.count ? "(" : "(null record", false);
  ADA_EACH (i, frame.discriminants) {
    put_name(walk, type->discriminants.items[i]->name);
    put_discrete(walk, type->discriminants.items[i]->subtype->type, frame.discriminants.items[i]);
  }
  ada_walk_list(walk, &frame, &type->list);
  if (out->has_others)
    put_item(walk->block, out->state, "others => <>", true);
  const ada_descent *descent = walk->descent;
  if (descent && descent->chain)
    ada_assign(walk->block, descent->carried,
               ada_binary(ADA_OP_ADD, descent->carried, ada_size(1)));
  else
    append(walk->block, out->state, ")", true);
}

static void put_value(ada_walk start, ada_expr *state, ada_pair pair) {
  printer out = {start, state, false};
  out.walk.steps = &steps;
  if (ada_is_record(pair.self.subtype->type))
    put_record(&out, pair);
  else
    ada_walk_value(&out.walk, pair);
}

static void visit(ada_walk start, ada_pair pair) {
  put_value(start, start.descent->other, pair);
}

static ada_routine *new_image(ada_key key, ada_slot operand) {
  ada_routine *routine = ada_new_routine_for(key, "image", operand.subtype->type, ada_int_mode());
  routine->flags |= ADA_ROUTINE_OUT_OF_LINE;
  ada_expr *state = ada_new_parameter(routine, ada_pointer_mode());
  ada_pair pair = {ada_slot_parameter(routine, operand), {0}};
  pair.self.constraint = ada_constraint_parameters(routine, operand);
  put_value((ada_walk){.routine = routine, .block = &routine->body}, state, pair);
  ada_return(&routine->body, ada_status(ADA_STATUS_OK));
  return routine;
}

static ada_expr *call_image(ada_routine *caller, ada_expr *state, ada_slot slot) {
  ada_pair pair = ada_with_needed_constraint((ada_pair){slot, {0}});
  if (slot.subtype->type->traits & ADA_HAS_FOLLOWED_POINTER)
    return ada_call_follower(caller, &follower, pair, state);
  slot = pair.self;
  ada_key key = ada_routine_key(ada_named_key("image"), slot);
  ada_routine *routine = ada_find_routine(key);
  return ada_call_routine(caller, routine ? routine : new_image(key, slot),
                          ADA_LIST(state, ada_slot_address(slot)), slot.constraint);
}

ada_expr *ada_plan_image(ada_routine *caller, ada_block *block, ada_expr *buffer, ada_expr *size,
                         ada_slot slot, ada_expr **length) {
  uint64_t word = ada_host.pointer_bytes;
  ada_expr *state = ada_new_buffer(caller, STATE_WORDS * word, word);
  ada_perform(block, ADA_CALL(ada_void_mode(), ada_symbol(ADA_OP_SUPPORT, "__ada_image_start"),
                              state, buffer, size));
  ada_expr *status = ada_let(caller, block, call_image(caller, state, slot));
  *length =
      ada_let(caller, block,
              ADA_CALL(ada_int_mode(), ada_symbol(ADA_OP_SUPPORT, "__ada_image_finish"), state));
  return status;
}
