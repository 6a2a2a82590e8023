/* Finds the discriminants that a function is about to store. Until it has, they may be out of date.
 */
#ifndef ADA_GCC_SANITIZER_TAG_STORES_H
#define ADA_GCC_SANITIZER_TAG_STORES_H

#include "gcc/sanitizer/watched.h"

class tag_stores {
public:
  explicit tag_stores(const vec<gimple *> &statements);

  /* Gives EVENT those that some path stores soon after STATEMENTS[INDEX], or with it. */
  void list_to_come(unsigned index, ada_event *event);

private:
  const vec<gimple *> &m_statements;
  hash_map<gimple *, const ada_discriminant *> m_stored;

  /* For each statement, those that may follow it. */
  auto_vec<unsigned> m_first_successor, m_successors;
};

#endif
