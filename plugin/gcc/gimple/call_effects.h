/* What a call does with its arguments, by the table of the C library or else by their types. */
#ifndef ADA_GCC_GIMPLE_CALL_EFFECTS_H
#define ADA_GCC_GIMPLE_CALL_EFFECTS_H

#include "gcc/base/library.h"

class call_effects {
public:
  explicit call_effects(const gcall *call);

  bool is(ada_library_kind kind) const {
    return m_function && m_function->kind == kind;
  }

  ada_argument_use use(unsigned index) const {
    return index < m_uses.length() ? m_uses[index] : ADA_USE_ANY;
  }

  /* The first argument with that use, or null. */
  tree argument(ada_argument_use use) const;

  /* Null for a variadic argument. */
  tree parameter_type(unsigned index) const;

  bool touches_only_arguments() const;
  bool only_reads(unsigned index) const;
  bool fills_with_zeros() const;

  /* The bytes of the block at INDEX as an expression, or null. */
  tree size_of_block(unsigned index) const;

private:
  bool fits(const ada_library_function *function) const;
  void read_format(unsigned index);

  const gcall *m_call;
  const ada_library_function *m_function = nullptr;
  bool m_has_format = false;
  auto_vec<ada_argument_use, 8> m_uses;
};

#endif
