/* A tree interpreter, built with and without `check`. NAME is the function that it becomes. */
#include "contenders.h"

#include <stdlib.h>

enum type { INTEGER, REAL, TRUTH };

struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(type, enum type)) value {
  enum type type;
  union ADA_CASE(type) {
    long integer ADA_WHEN(INTEGER);
    double real ADA_WHEN(REAL);
    bool truth ADA_WHEN(TRUTH);
  };
};

enum form { LITERAL, VARIABLE, ADD, SUBTRACT, LESS, IF, CALL };

struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(form, enum form)) node {
  enum form form;
  union ADA_CASE(form) {
    struct value literal ADA_WHEN(LITERAL);
    int slot ADA_WHEN(VARIABLE);
    struct {
      const struct node *left, *right;
    } binary ADA_WHEN(ADD, SUBTRACT, LESS);
    struct {
      const struct node *test, *then, *otherwise;
    } choice ADA_WHEN(IF);
    struct {
      const struct node *body, *argument;
    } call ADA_WHEN(CALL);
  };
};

static double as_real(struct value value) {
  if (value.type == TRUTH)
    abort();
  return value.type == REAL ? value.real : (double)value.integer;
}

static struct value arithmetic(enum form form, struct value a, struct value b) {
  if (a.type == INTEGER && b.type == INTEGER)
    return form == LESS ? (struct value){TRUTH, .truth = a.integer < b.integer}
                        : (struct value){INTEGER, .integer = form == ADD ? a.integer + b.integer
                                                                         : a.integer - b.integer};
  double x = as_real(a);
  double y = as_real(b);
  return form == LESS ? (struct value){TRUTH, .truth = x < y}
                      : (struct value){REAL, .real = form == ADD ? x + y : x - y};
}

static struct value evaluate(const struct node *node, const struct value *frame) {
  switch (node->form) {
  case LITERAL: return node->literal;
  case VARIABLE: return frame[node->slot];
  case ADD:
  case SUBTRACT:
  case LESS: {
    struct value left = evaluate(node->binary.left, frame);
    struct value right = evaluate(node->binary.right, frame);
    return arithmetic(node->form, left, right);
  }
  case IF: {
    struct value test = evaluate(node->choice.test, frame);
    return evaluate(test.truth ? node->choice.then : node->choice.otherwise, frame);
  }
  case CALL: {
    struct value argument = evaluate(node->call.argument, frame);
    return evaluate(node->call.body, &argument);
  }
  }
  abort();
}

#define NODE(...) (&(const struct node){__VA_ARGS__})
#define NUMBER(n) NODE(LITERAL, .literal = {INTEGER, .integer = (n)})
#define BINARY(form, a, b) NODE(form, .binary = {a, b})
#define ARGUMENT NODE(VARIABLE, .slot = 0)
#define RECUR(step) NODE(CALL, .call = {&fibonacci, BINARY(SUBTRACT, ARGUMENT, NUMBER(step))})

static const struct node fibonacci = {
    IF, .choice = {BINARY(LESS, ARGUMENT, NUMBER(2)), ARGUMENT, BINARY(ADD, RECUR(1), RECUR(2))}};

size_t NAME(const void *from, void *to, size_t count, size_t room) {
  const struct node *volatile program = &fibonacci;
  struct value whole = {INTEGER, .integer = 10};
  struct value real = {REAL, .real = 10};
  double sum = 0;
  (void)from, (void)to, (void)room;
  for (size_t i = 0; i < count / 100; i++)
    sum += as_real(evaluate(program, i % 4 ? &whole : &real));
  return (size_t)sum;
}
