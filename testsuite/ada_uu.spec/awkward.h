/* What -fdump-ada-spec gets wrong, and names that Ada does not take as they are. */
#include <ada/unchecked_union.h>

#include <stdint.h>
#include <stdio.h>

union ADA_UNCHECKED_UNION() anonymous_structs {
  struct {
    int x, y;
  };
  struct {
    char z;
  };
};
union ADA_UNCHECKED_UNION() cases {
  int a;
  float A;
};
union ADA_UNCHECKED_UNION() has_discr {
  int discr;
  char other;
};
union ADA_UNCHECKED_UNION() empty {};
union ADA_UNCHECKED_UNION() __attribute__((aligned(16))) over_aligned {
  int i;
};

enum kind { BEGIN,
            END = -3,
            FINISH = END,
            KIND = 7,
            _stray__ = 8,
            TRUE = 9,
};
typedef enum kind early ADA_RANGE(END, BEGIN);
typedef char lower ADA_RANGE('a', 'z');

struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(kind, enum kind), ADA_DISCRIMINANT(is, bool)) record {
  int type, café, awkward, _, __, unsigned_;
  unsigned size_t;
  size_t length;
  union ADA_CASE(kind) {
    int begin ADA_WHEN(BEGIN, TRUE);
    enum { INNER } end ADA_WHEN(ADA_OTHERS);
  };
  union ADA_CASE(is) {
    lower letter ADA_WHEN(true);
    early when : 5 ADA_WHEN(false);
  } second;
  enum kind kind;
  bool is;
};
typedef struct record begun ADA_CONSTRAINT(BEGIN, true);
ADA_DERIVE_UNCHECKED(bare_record, struct record);

union ADA_UNCHECKED_UNION(ADA_DISCRIMINANT(k, enum kind)) payload {
  __int128 huge ADA_WHEN(BEGIN);
  _Complex double z ADA_WHEN(ADA_OTHERS);
};

struct opaque;
struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(k, enum kind, KIND)) holder {
  enum kind k;
  union payload own ADA_CONSTRAINT(ADA_OWN(k));
  union {
    int plain;
    void *address;
  };
  struct holder *next, **links[2];
  const char *text;
  FILE *file;
  struct opaque *opaque;
  int (*visit)(struct holder, const struct record *);
  void (*log)(const char *, ...);
  int (*rows)[3];
  int none[0];
};

struct __attribute__((scalar_storage_order("big-endian"))) ADA_VARIANT_RECORD(ADA_DISCRIMINANT(code, uint16_t, 0)) mixed {
  uint16_t code;
  int32_t big[2];
  union ADA_CASE(code) {
    int32_t native ADA_WHEN(ADA_OTHERS);
  };
};

/* The variants start before the common components end on their own alignment. */
struct ADA_UNCHECKED_UNION(ADA_DISCRIMINANT(d, int, 0)) snug {
  int wide;
  short narrow;
  union ADA_CASE(d) {
    char one ADA_WHEN(0);
    short many[2] ADA_WHEN(ADA_OTHERS);
  };
};

int snug_sum(struct snug);
struct mixed make_mixed(void);
void in(struct record *record, int out, begun, ...);
int renamed(const struct holder *) __asm__("other_symbol");
int déjà(union cases cases) __asm__("deja");
static inline int has_no_symbol(union cases cases) { return cases.a; }
int unrelated(int);
