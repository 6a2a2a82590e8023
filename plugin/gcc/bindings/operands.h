/* What C's operators make of their operands (C11 6.3, 6.5). A result with no type stands for an
   expression that is invalid, or that is not understood. */
#ifndef ADA_GCC_BINDINGS_OPERANDS_H
#define ADA_GCC_BINDINGS_OPERANDS_H

#include "gcc/base/trees.h"

struct operand {
  tree type;    /* null if the tokens are no expression */
  tree value;   /* null if it is not constant */
  tree address; /* of an lvalue that is reached through a constant pointer */
  tree of_enum; /* if it is just an enumerator, which C gives the type int */
  bool is_character;
  bool is_lvalue = false;
  bool is_dynamic = false;   /* the whole expression names a variable or a function */
  tree combines = NULL_TREE; /* the enum whose enumerators it ORs */
};

struct binary_operator {
  cpp_ttype symbol;
  int precedence;
  tree_code on_integers, on_reals;
};

operand of_type(tree type, tree value = NULL_TREE);
operand constant(tree value);
operand lvalue_at(tree type, tree base, tree offset);
bool is_integer(operand x);
bool is_scalar(operand x);
bool has_size(tree type);

/* An array or a function as a pointer. */
operand decayed(operand x);
operand converted(tree type, operand x);

/* Whether X may be assigned to an object of TYPE, or passed as one. */
bool is_assignable(tree type, operand x);

operand member_of(operand record, tree name);
operand element_of(operand array, operand index);
operand result_of_call(operand callee, const vec<operand> &arguments);
operand modified(operand target);
operand apply(cpp_ttype symbol, operand x);
operand apply(const binary_operator &op, operand a, operand b);
operand chosen(operand condition, operand a, operand b);

/* Null if TOKEN is none, or binds more loosely. */
const binary_operator *operator_at(const cpp_token &token, int least_precedence);

#endif
