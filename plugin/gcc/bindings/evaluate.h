/* C's constant expressions (C11 6.6), read from the tokens of a macro. GCC's parser cannot be
   asked: the file's scope has ended, and it would report each macro that is no expression. */
#ifndef ADA_GCC_BINDINGS_EVALUATE_H
#define ADA_GCC_BINDINGS_EVALUATE_H

#include "gcc/base/trees.h"

/* From identifiers to what they mean at the end of the unit. */
struct file_scope {
  hash_map<tree, tree> tags;        /* a type */
  hash_map<tree, tree> names;       /* a typedef, function or variable */
  hash_map<tree, tree> enumerators; /* an item of TYPE_VALUES */
  hash_map<tree, tree> enums;       /* an enumerator's type */
};

struct operand {
  tree type;    /* null if the tokens are no expression */
  tree value;   /* null if it is not constant */
  tree address; /* of an lvalue that is reached through a constant pointer */
  tree of_enum; /* if it is just an enumerator, which C gives the type int */
  bool is_character;
};

/* TOKENS end with CPP_EOF. */
operand evaluate(file_scope &scope, const cpp_token *tokens);

/* Null unless all of TOKENS are a type name. */
tree evaluate_type(file_scope &scope, const cpp_token *tokens);

/* Null unless it is a name. */
tree identifier_of(const cpp_token &token);

#endif
