/* The shapes for rpcgen. XDR has no bit-fields, and makes every scalar at least four bytes. */
struct scalars_first { bool flag; int count; };
struct scalars_third { unsigned char red; float level; };
union scalars_u switch (int kind) {
  case 0: scalars_first first;
  case 1: double second;
  case 2: scalars_third third;
};
struct rpc_scalars { unsigned short id; scalars_u u; };

struct adjoining_first { int a; int b; int c; int d; int e; int f; };
struct adjoining_second { short a; short b; short c; short d; int e; int f; };
struct adjoining_third { unsigned char a; unsigned char b; unsigned char c; unsigned char d; int e; };
union adjoining_u switch (int kind) {
  case 0: adjoining_first first;
  case 1: adjoining_second second;
  case 2: adjoining_third third;
};
struct rpc_adjoining { int id; adjoining_u u; };

struct bits_first { unsigned opcode; unsigned source; unsigned target; int offset; };
struct bits_second { unsigned opcode; unsigned address; };
union bits_u switch (int kind) {
  case 0: bits_first first;
  case 1: bits_second second;
  case 2: unsigned third;
};
struct rpc_bits { unsigned mode; bits_u u; };

union array_u switch (int kind) {
  case 0: opaque first[256];
  case 1: hyper second;
  case 2: opaque third[64];
};
struct rpc_array { int id; array_u u; };

union nested_real switch (bool is_wide) {
  case 0: float narrow;
  case 1: double wide;
};
struct nested_first { int scale; nested_real as; };
union nested_second switch (bool is_wide) {
  case 0: short narrow;
  case 1: hyper wide;
};
union rpc_nested switch (int kind) {
  case 0: nested_first first;
  case 1: nested_second second;
  case 2: bool is_wide;
};
