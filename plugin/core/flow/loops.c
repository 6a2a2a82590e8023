#include "core/flow/loops.h"

/* A block is followed in this many enclosing loops. */
enum { MOST_NESTED_LOOPS = 16 };

typedef struct node {
  ADA_VECTOR(size_t) predecessors;
  size_t last_head; /* plus one */
  unsigned depth;
} node;

/* Walks back from the edges that return to HEAD. Returns false if that leaves the loop. */
static bool find_body(node *nodes, size_t head, ada_loop *loop) {
  for (size_t next = 0; next <= loop->body.count; next++) {
    size_t block = next ? loop->body.items[next - 1] : head;
    if (next && block == head)
      continue;
    ADA_EACH (i, nodes[block].predecessors) {
      size_t earlier = nodes[block].predecessors.items[i];
      if ((!next && earlier < head) || nodes[earlier].last_head == head + 1)
        continue;
      if (earlier < head || nodes[earlier].depth == MOST_NESTED_LOOPS)
        return false;
      nodes[earlier].depth++;
      nodes[earlier].last_head = head + 1;
      ADA_PUSH(loop->body, earlier);
    }
  }
  return true;
}

/* A variable with one assignment, outside every loop, has one value wherever it has any. */
static void find_varying(const ada_flow_block *block, bool is_repeated) {
  ADA_EACH (i, block->steps) {
    ada_variable *variable = block->steps.items[i].variable;
    if (!variable || variable->is_temporary)
      continue;
    variable->varies |= variable->is_assigned || variable->is_parameter || is_repeated;
    variable->is_assigned = true;
  }
}

const ada_loop *ada_find_loops(ada_graph *graph) {
  node *nodes = ADA_NEW_ARRAY(node, graph->blocks.count);
  ada_loop *loops = ADA_NEW_ARRAY(ada_loop, graph->blocks.count);
  ADA_EACH (i, graph->blocks)
    ADA_EACH (j, graph->blocks.items[i].edges)
      ADA_PUSH(nodes[graph->blocks.items[i].edges.items[j].target].predecessors, i);
  bool has_unknown = false;
  for (size_t head = graph->blocks.count; head-- > 0;) {
    loops[head].is_unknown = !find_body(nodes, head, &loops[head]);
    has_unknown |= loops[head].is_unknown;
  }
  ADA_EACH (i, graph->blocks)
    find_varying(&graph->blocks.items[i], has_unknown || nodes[i].depth);
  return loops;
}
