#include "core/flow/ir/shape.h"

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
    variable->varies |= variable->is_assigned || variable->parameter || is_repeated;
    variable->is_assigned = true;
  }
}

static int ascending(const void *left, const void *right) {
  size_t a = *(const size_t *)left;
  size_t b = *(const size_t *)right;
  return (a > b) - (a < b);
}

static const ada_loop *find_loops(ada_graph *graph) {
  node *nodes = ADA_NEW_ARRAY(node, graph->blocks.count);
  ada_loop *loops = ADA_NEW_ARRAY(ada_loop, graph->blocks.count);
  ADA_EACH (i, graph->blocks)
    ADA_EACH (j, graph->blocks.items[i].edges)
      ADA_PUSH(nodes[graph->blocks.items[i].edges.items[j].target].predecessors, i);
  bool has_unknown = false;
  for (size_t head = graph->blocks.count; head-- > 0;) {
    loops[head].is_unknown = !find_body(nodes, head, &loops[head]);
    ADA_SORT(loops[head].body, ascending);
    has_unknown |= loops[head].is_unknown;
  }
  ADA_EACH (i, graph->blocks)
    find_varying(&graph->blocks.items[i], has_unknown || nodes[i].depth);
  return loops;
}

static const size_t *find_control_equivalents(const ada_graph *graph) {
  size_t count = graph->blocks.count;
  size_t *control_equivalents = ADA_NEW_ARRAY(size_t, count);
  size_t *postdominators = ADA_NEW_ARRAY(size_t, count); /* the nearest; zero if no path returns */
  for (size_t block = count; block-- > 0;) {
    control_equivalents[block] = block;
    size_t postdominator = block == count - 1 ? count : 0;
    ADA_EACH (i, graph->blocks.items[block].edges) {
      size_t next = graph->blocks.items[block].edges.items[i].target;
      if (next <= block || !postdominators[next])
        continue;
      while (postdominator && postdominator != next)
        if (postdominator < next)
          postdominator = postdominators[postdominator];
        else
          next = postdominators[next];
      postdominator = next;
    }
    postdominators[block] = postdominator;
    if (postdominator && postdominator < count)
      control_equivalents[postdominator] = block;
  }
  return control_equivalents;
}

void ada_find_shape(ada_graph *graph) {
  if (graph->loops)
    return;
  graph->loops = find_loops(graph);
  graph->control_equivalents = find_control_equivalents(graph);
}
