/* What happens at the edges of a function: its locals begin and end, and values pass to and from
   the functions that it calls. */
#ifndef ADA_GCC_SANITIZER_FRAME_H
#define ADA_GCC_SANITIZER_FRAME_H

#include "gcc/sanitizer/places.h"

class frame {
public:
  frame(function *body, const vec<gimple *> &statements);

  /* Nothing may be inserted after such a call. */
  bool is_jump(gimple *statement) {
    return m_jumps.contains(statement);
  }

  /* Whether CALL has a result with granules, whose entries come from the callee. */
  static bool receives_result(gcall *call);

  void note_address_of(tree reference);
  void on_call(gcall *call, ada_event *event);
  void on_return(tree value, ada_event *event);

  /* After all statements, when the locals that need it are known. */
  void insert_entry();

private:
  bool is_in_table(tree local);
  bool has_locals_in_table();
  bool may_jump(gcall *call);
  void forget_parameters(ada_block *block);
  void forget_lent_locals(ada_block *block);

  function *m_body;
  shadowed_locals m_locals;
  auto_vec<tree> m_lent_locals;
  hash_set<gimple *> m_jumps;
};

/* Null if FUNCTION is null or has none. */
const char *name_of_function(tree function);

#endif
