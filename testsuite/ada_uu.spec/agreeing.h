/* Types and functions on which GNAT, left to itself, would disagree with C in silence. */
#include <ada/unchecked_union.h>

#define RECORD(...) struct ADA_VARIANT_RECORD(__VA_ARGS__)
#define D ADA_DISCRIMINANT

RECORD(D(k, int, 0))
loose {
  int k;
  int ignored;
};
bool same_kind(const struct loose *a, const struct loose *b);
ada_status write_loose(ada_stream *stream, const struct loose *item);
ada_status read_loose(ada_stream *stream, struct loose *item);
ADA_OVERRIDE(struct loose, equal, same_kind);
ADA_OVERRIDE(struct loose, write, write_loose);
ADA_OVERRIDE(struct loose, read, read_loose);

RECORD(D(k, short))
framed {
  short k;
  short body;
};
ada_status output_framed(ada_stream *stream, const struct framed *item);
ada_status input_framed(ada_stream *stream, struct framed *item);
ADA_OVERRIDE(struct framed, output, output_framed);
ADA_OVERRIDE(struct framed, input, input_framed);

RECORD(D(k, char, 'a'))
holder {
  char k;
  struct loose one, many[2];
  struct framed frame;
};

union ADA_UNCHECKED_UNION(D(k, int, 0)) bare {
  int whole ADA_WHEN(0);
  double real ADA_WHEN(ADA_OTHERS);
};
RECORD(D(k, int, 0))
holds_bare {
  int k;
  union bare bare;
};

RECORD(D(length, unsigned char, 0))
word {
  unsigned char length;
  char text[16] ADA_LENGTH(length) ADA_DEFAULT("hi");
  const char *name ADA_DEFAULT("\"x\"\n");
  void *data ADA_DEFAULT((void *)0);
  bool is_set ADA_DEFAULT(true);
};

/* GNAT places these arrays with clauses for the other components, without any, and packed. */
RECORD(D(count, int))
samples {
  short scale;
  int count;
  double values[] ADA_LENGTH(count);
};
RECORD(D(count, int, 0))
message {
  int count;
  char flag;
  char text[] ADA_LENGTH(count);
};
struct __attribute__((packed)) ADA_VARIANT_RECORD(D(count, unsigned short)) packet {
  char kind;
  unsigned short count;
  unsigned char bytes[] ADA_LENGTH(count);
};

RECORD(D(k, int, 0))
box {
  int k;
  volatile int ready;
  _Atomic int users;
};

/* Nothing gives `inner` its discriminant when the second part is made. */
RECORD(D(k, int))
picked {
  int k;
  union ADA_CASE(k) ADA_NULL_WHEN(ADA_OTHERS) {
    int number ADA_WHEN(7);
  } u;
};
RECORD(D(k, int, 0))
two_parts {
  int k;
  union ADA_CASE(k) ADA_NULL_WHEN(ADA_OTHERS) {
    int first ADA_WHEN(1);
  } a;
  union ADA_CASE(k) ADA_NULL_WHEN(ADA_OTHERS) {
    struct picked inner ADA_WHEN(1) ADA_CONSTRAINT(7);
  } b;
};

/* Most of its components have clauses, so GNAT asks for the rest. */
struct ADA_UNCHECKED_UNION(D(k, int)) mostly_common {
  int a, b, c, d;
  union ADA_CASE(k) ADA_NULL_WHEN(ADA_OTHERS) {
    struct ADA_WHEN(0) {
      unsigned short some[3], last;
    };
  };
};

/* The bytes that C and Ada last exchanged. */
extern unsigned char wire[64];

size_t c_writes_holder(const struct holder *item, bool is_xdr);
size_t c_writes_word(const struct word *item);
bool c_inputs_tails(size_t size, struct samples *a, struct message *b, struct packet *c);
bool c_reads_word(struct word *item);
size_t c_outputs_tails(const struct samples *a, const struct message *b, const struct packet *c);
struct box *ring_soon(void);
struct box doubled(int before, struct box box);
#ifdef __x86_64__
__attribute__((ms_abi))
#endif
int
plus(struct loose small, struct holder large, double real, int last);
