#include "gcc/sanitizer/tag_stores.h"

extern "C" {
#include "core/sanitizer/tags.h"
}

static const unsigned most_statements = 128;

/* The sanitizer will split blocks, so the graph is taken now, as indices. */
tag_stores::tag_stores(const vec<gimple *> &statements) : m_statements(statements) {
  hash_map<basic_block, unsigned> starts;
  for (unsigned i = statements.length(); i-- > 0;) {
    starts.put(gimple_bb(statements[i]), i);
    tree target = gimple_get_lhs(statements[i]);
    if (const ada_name *name = target ? name_of_tag(target) : nullptr)
      m_stored.put(statements[i], ada_tag_named(name));
  }
  for (unsigned i = 0; i < statements.length() && !m_stored.is_empty(); i++) {
    basic_block block = gimple_bb(statements[i]);
    m_first_successor.safe_push(m_successors.length());
    if (i + 1 < statements.length() && gimple_bb(statements[i + 1]) == block) {
      m_successors.safe_push(i + 1);
      continue;
    }
    for (unsigned j = 0; j < EDGE_COUNT(block->succs); j++) {
      basic_block next = EDGE_SUCC(block, j)->dest;
      for (unsigned hops = 0; !starts.get(next) && single_succ_p(next) && hops < most_statements;
           hops++)
        next = single_succ(next);
      if (unsigned *start = starts.get(next))
        m_successors.safe_push(*start);
    }
  }
  m_first_successor.safe_push(m_successors.length());
}

void tag_stores::list_to_come(unsigned index, ada_event *event) {
  event->tags_to_come.count = 0;
  if (m_stored.is_empty())
    return;
  auto_vec<unsigned, most_statements> found;
  found.quick_push(index);
  for (unsigned i = 0; i < found.length(); i++) {
    if (const ada_discriminant **tag = m_stored.get(m_statements[found[i]]))
      ADA_PUSH(event->tags_to_come, *tag);
    for (unsigned j = m_first_successor[found[i]]; j < m_first_successor[found[i] + 1]; j++)
      if (found.length() < most_statements && !found.contains(m_successors[j]))
        found.quick_push(m_successors[j]);
  }
}
