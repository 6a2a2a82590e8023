#include "core/operations/mixer.h"

/* The first bits of the fractions of the square roots of 3, 5, 7 and 11, and of the golden ratio.
 */
static const uint64_t keys[] = {0xbb67ae8584caa73bU, 0x3c6ef372fe94f82bU, 0xa54ff53a5f1d36f1U,
                                0x510e527fade682d1U};
static const uint64_t golden = 0x9e3779b97f4a7c15U;

enum { WORDS_IN_STEP = 4, BYTES_IN_STEP = WORDS_IN_STEP * ADA_HASH_BYTES };

ada_mode ada_hash_mode(void) {
  return ada_unsigned_mode(ADA_HASH_BYTES);
}

ada_expr *ada_hash_word(uint64_t value) {
  return ada_constant(ada_hash_mode(), ada_value_of_unsigned(value));
}

ada_expr *ada_hash_seed(void) {
  return ada_hash_word(0);
}

static ada_expr *fold(ada_expr *a, ada_expr *b) {
  return ADA_CALL(ada_hash_mode(), ada_symbol(ADA_OP_SUPPORT, "__ada_hash_fold"), a, b);
}

static ada_exprs packed(ada_exprs items) {
  ada_exprs words = {0};
  uint64_t used = 0;
  ADA_EACH (i, items) {
    ada_expr *item = items.items[i];
    ada_expr *word = ada_cast(ada_hash_mode(), item);
    if (words.count && used + item->mode.bytes <= ADA_HASH_BYTES) {
      ada_expr **last = &words.items[words.count - 1];
      *last = ada_binary(ADA_OP_OR, *last, ada_binary(ADA_OP_SHIFT_LEFT, word, ada_size(8 * used)));
      used += item->mode.bytes;
      continue;
    }
    ADA_PUSH(words, word);
    if (item->mode.bytes > ADA_HASH_BYTES)
      ADA_PUSH(words,
               ada_cast(ada_hash_mode(), ada_binary(ADA_OP_SHIFT_RIGHT, item,
                                                    ada_size(UINT64_C(8) * ADA_HASH_BYTES))));
    used = item->mode.bytes;
  }
  return words;
}

static ada_expr *keyed(ada_exprs words, size_t index) {
  ada_expr *key = ada_hash_word(keys[index % WORDS_IN_STEP]);
  return index < words.count ? ada_binary(ADA_OP_XOR, words.items[index], key) : key;
}

/* The two products of a step do not wait for each other. */
void ada_mix(ada_block *block, ada_expr *hash, ada_exprs *items) {
  ada_exprs words = packed(*items);
  *items = (ada_exprs){0};
  for (size_t i = 0; i < words.count; i += WORDS_IN_STEP) {
    ada_expr *mixed = fold(ada_binary(ADA_OP_XOR, keyed(words, i), hash), keyed(words, i + 1));
    if (i + 2 < words.count)
      mixed = ada_binary(ADA_OP_XOR, mixed, fold(keyed(words, i + 2), keyed(words, i + 3)));
    ada_assign(block, hash, mixed);
  }
}

static void mix_loop(ada_routine *routine, ada_expr *hash, ada_expr *next, ada_expr *size,
                     uint64_t step) {
  ada_block *body = ada_while(&routine->body, ada_binary(ADA_OP_AT_MOST, ada_size(step), size));
  ada_exprs words = {0};
  for (uint64_t offset = 0; offset < step; offset += ADA_HASH_BYTES)
    ADA_PUSH(words, ada_load_at(ada_hash_mode(), next, offset));
  ada_mix(body, hash, &words);
  ada_assign(body, next, ada_advance(next, step));
  ada_assign(body, size, ada_binary(ADA_OP_SUBTRACT, size, ada_size(step)));
}

static void mix_last_bytes(ada_routine *routine, ada_expr *hash, ada_expr *next, ada_expr *size) {
  ada_block *block = ada_if(&routine->body, ada_is_nonzero(size));
  ada_expr *last = ada_new_variable(routine, ada_hash_mode());
  ada_assign(block, last, ada_hash_word(0));
  for (uint64_t bytes = ADA_HASH_BYTES / 2; bytes; bytes /= 2) {
    ada_block *has = ada_if(block, ada_is_nonzero(ada_binary(ADA_OP_AND, size, ada_size(bytes))));
    ada_assign(has, last,
               ada_binary(ADA_OP_OR, ada_binary(ADA_OP_SHIFT_LEFT, last, ada_size(8 * bytes)),
                          ada_load_at(ada_unsigned_mode(bytes), next, 0)));
    ada_assign(has, next, ada_advance(next, bytes));
  }
  ada_exprs words = ADA_LIST(last);
  ada_mix(block, hash, &words);
}

/* The size is not mixed in: it is fixed, or a discriminant. */
ada_expr *ada_mix_bytes(ada_expr *hash, ada_expr *address, ada_expr *size) {
  const char *name = "hash.bytes";
  ada_routine *routine = ada_find_routine(ada_named_key(name));
  if (!routine) {
    routine = ada_new_routine(ada_named_key(name), name, ada_hash_mode(), ADA_ROUTINE_PURE);
    ada_block *body = &routine->body;
    ada_expr *mixed = ada_let(routine, body, ada_new_parameter(routine, ada_hash_mode()));
    ada_expr *next = ada_let(routine, body, ada_new_parameter(routine, ada_pointer_mode()));
    ada_expr *left = ada_let(routine, body, ada_new_parameter(routine, ada_size_mode()));
    mix_loop(routine, mixed, next, left, BYTES_IN_STEP);
    mix_loop(routine, mixed, next, left, ADA_HASH_BYTES);
    mix_last_bytes(routine, mixed, next, left);
    ada_return(body, mixed);
  }
  return ADA_CALL(ada_hash_mode(), ada_routine_address(routine), hash, address, size);
}

ada_expr *ada_finish_hash(ada_expr *hash) {
  return fold(hash, ada_hash_word(golden));
}
