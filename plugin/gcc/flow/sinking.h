/* A load is judged where its value is used. Code may load a member first, and only then test the
   tag:

     long early = s->u.extent;
     return s->sort == GROUP ? early : 1;

   So the graph has such a read at the start of each branch that uses the value. */
#ifndef ADA_GCC_FLOW_SINKING_H
#define ADA_GCC_FLOW_SINKING_H

#include "gcc/base/trees.h"

struct sunk_read {
  gassign *load;
  basic_block block;
  bool is_past_call; /* so the tag may be another by then */
};

/* Returns whether LOAD moves, and adds where to. No statement is changed. */
bool sink_read(gassign *load, auto_vec<sunk_read> &reads);

#endif
