#include "core/code/words.h"

typedef struct word {
  uint64_t offset;
  ada_expr *variable;
} word;

typedef struct image {
  ada_routine *routine;
  ada_expr *target;
  ADA_VECTOR(word) words;
} image;

ada_runs ada_cut_at_words(ada_runs runs) {
  uint64_t word_bits = UINT64_C(8) * ada_host.word_bytes;
  ada_runs pieces = {0};
  ADA_EACH (i, runs)
    for (uint64_t done = 0; done < runs.items[i].bit_size;) {
      uint64_t room = word_bits - (runs.items[i].bit_offset + done) % word_bits;
      uint64_t rest = runs.items[i].bit_size - done;
      ADA_PUSH(pieces, ada_part_of_run(runs.items[i], done, rest < room ? rest : room));
      done += room;
    }
  return pieces;
}

static bool is_access(const image *image, const ada_expr *expr) {
  return expr && expr->op == ADA_OP_LOAD && expr->left == image->target;
}

static bool escapes_in(const image *image, const ada_expr *expr) {
  if (!expr || is_access(image, expr))
    return false;
  ADA_EACH (i, expr->arguments)
    if (escapes_in(image, expr->arguments.items[i]))
      return true;
  return expr == image->target || escapes_in(image, expr->left) || escapes_in(image, expr->right);
}

static bool escapes(const image *image, ada_block block) {
  ADA_EACH (i, block) {
    const ada_statement *statement = block.items[i];
    if (escapes_in(image, statement->target) || escapes_in(image, statement->value) ||
        escapes(image, statement->body))
      return true;
    ADA_EACH (j, statement->cases)
      if (escapes(image, *statement->cases.items[j].body))
        return true;
  }
  return false;
}

/* The bytes that FROM, at FROM_OFFSET, shares with a value of MODE at OFFSET, each in its place in
   that value. Null if there are none. */
static ada_expr *shared_bytes(ada_mode mode, uint64_t offset, ada_expr *from,
                              uint64_t from_offset) {
  uint64_t start = offset > from_offset ? offset : from_offset;
  if (start >= offset + mode.bytes || start >= from_offset + from->mode.bytes)
    return NULL;
  uint64_t here = ada_shift_of(start - offset, mode.bytes);
  uint64_t there = ada_shift_of(start - from_offset, from->mode.bytes);
  return here > there
             ? ada_binary(ADA_OP_SHIFT_LEFT, ada_cast(mode, from), ada_size(here - there))
             : ada_cast(mode, ada_binary(ADA_OP_SHIFT_RIGHT, from, ada_size(there - here)));
}

static ada_expr *without_loads(const image *image, ada_expr *expr) {
  if (is_access(image, expr)) {
    ada_expr *value = ada_number(expr->mode, 0);
    ADA_EACH (i, image->words) {
      word from = image->words.items[i];
      ada_expr *part = shared_bytes(expr->mode, expr->offset, from.variable, from.offset);
      value = part ? ada_binary(ADA_OP_OR, value, part) : value;
    }
    return value;
  }
  if (expr && expr->left) {
    expr->left = without_loads(image, expr->left);
    expr->right = without_loads(image, expr->right);
  }
  return expr;
}

/* No bit is stored twice, but for being stored again as it was, so an `or` will do. */
static ada_block store_in_words(const image *image, uint64_t offset, ada_expr *value) {
  ada_block block = {0};
  value = ada_let(image->routine, &block, value);
  ADA_EACH (i, image->words) {
    word to = image->words.items[i];
    ada_expr *part = shared_bytes(to.variable->mode, to.offset, value, offset);
    if (part)
      ada_assign(&block, to.variable, ada_binary(ADA_OP_OR, to.variable, part));
  }
  return block;
}

static void rewrite(const image *image, ada_block block) {
  ADA_EACH (i, block) {
    ada_statement *statement = block.items[i];
    rewrite(image, statement->body);
    ADA_EACH (j, statement->cases)
      rewrite(image, *statement->cases.items[j].body);
    if (is_access(image, statement->target))
      *statement = (ada_statement){.kind = ADA_DO_BLOCK,
                                   .body = store_in_words(image, statement->target->offset,
                                                          without_loads(image, statement->value))};
  }
}

bool ada_build_in_words(ada_routine *routine, ada_expr *target, uint64_t size) {
  image image = {routine, target, {0}};
  if (escapes(&image, routine->body))
    return false;
  ada_block body = {0};
  for (uint64_t offset = 0, bytes = ada_host.word_bytes; offset < size; offset += bytes) {
    while (offset + bytes > size)
      bytes /= 2;
    ada_expr *variable = ada_new_variable(routine, ada_unsigned_mode(bytes));
    ada_assign(&body, variable, ada_size(0));
    ADA_PUSH(image.words, (word){offset, variable});
  }
  rewrite(&image, routine->body);
  ada_splice(&body, &routine->body);
  ADA_EACH (i, image.words) {
    word from = image.words.items[i];
    ada_assign(&body, ada_load_at(from.variable->mode, target, from.offset), from.variable);
  }
  routine->body = body;
  return true;
}
