/* The tree of tree.h, for rpcgen. Its strings cannot be null, so a node with no name has "". */
struct rpc_pair {
  struct rpc_node *left;
  struct rpc_node *right;
};

union rpc_variant switch (int kind) {
case 0: int number;
case 1: string text<>;
case 2: struct rpc_node items<>;
case 3: rpc_pair pair;
};

struct rpc_node {
  string name<>;
  rpc_variant u;
};
