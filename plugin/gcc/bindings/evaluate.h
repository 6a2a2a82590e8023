/* The types of C's expressions, and the values of constant ones (C11 6.6), read from the tokens of
   a macro. GCC's parser cannot be asked: the file's scope has ended, and it would report each macro
   that is no expression. */
#ifndef ADA_GCC_BINDINGS_EVALUATE_H
#define ADA_GCC_BINDINGS_EVALUATE_H

#include "gcc/bindings/operands.h"

/* From identifiers to what they mean at the end of the unit. */
struct file_scope {
  hash_map<tree, tree> tags;  /* a type */
  hash_map<tree, tree> names; /* a typedef, function or variable; artificial for a parameter */
  hash_map<tree, tree> enumerators; /* an item of TYPE_VALUES */
  hash_map<tree, tree> enums;       /* an enumerator's type */
};

/* TOKENS end with CPP_EOF. */
operand evaluate(file_scope &scope, const cpp_token *tokens);

/* Likewise, but a cast keeps its `const`. The first release dropped that from pointer constants. */
operand evaluate_exactly(file_scope &scope, const cpp_token *tokens);

/* Null unless all of TOKENS are a type name. */
tree evaluate_type(file_scope &scope, const cpp_token *tokens, bool keeps_const = false);

/* RID_MAX unless it is one. */
rid keyword_of(const cpp_token &token);

/* Null unless it is a name. */
tree identifier_of(const cpp_token &token);

#endif
