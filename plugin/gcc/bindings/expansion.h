/* Expands macros as they stand at the end of the unit. */
#ifndef ADA_GCC_BINDINGS_EXPANSION_H
#define ADA_GCC_BINDINGS_EXPANSION_H

#include "gcc/bindings/evaluate.h"

/* While one exists nobody hears of the preprocessor's work, and the builtin macros, whose values
   would not last, are plain names. */
class expander {
public:
  expander();
  ~expander();

  /* The tokens of NAME, up to a CPP_EOF. A macro with parameters gets `placeholder`s for them.
     Returns false if there are too many tokens. */
  bool expand(tree name, auto_vec<cpp_token> &tokens);

  /* Whether the last expansion, or a literal read from it, was malformed or made a string of a
     builtin macro or a placeholder. */
  bool has_failed(const vec<cpp_token> &tokens) const;

private:
  cpp_callbacks usual;
  auto_vec<cpp_hashnode *> builtins;
};

tree placeholder(unsigned index);

/* Null unless NAME is a macro that is not builtin. */
const cpp_macro *macro_named(tree name);

/* The names of those macros for whose location IS_WANTED holds, in the order of definition. */
void list_macros(bool (*is_wanted)(location_t, void *), void *data, auto_vec<tree> &names);

#endif
