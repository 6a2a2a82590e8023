/* C's side of right.ads and wrong.ads. */
#include <ada/annotations.h>

#include <stdint.h>

enum kind { KEY = 1,
            WHEEL = 4,
            QUIT = 9 };

typedef struct {
  int32_t x, y;
} point_t;

typedef struct lib_KeyEvent {
  uint32_t time;
  int pressed;
  uint8_t repeat, padding1, padding2, padding3;
  const char *text;
} lib_KeyEvent;

struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(kind)) event {
  enum kind kind;
  union ADA_CASE(kind) ADA_NULL_WHEN(QUIT) {
    lib_KeyEvent key ADA_WHEN(KEY);
    float turn ADA_WHEN(WHEEL);
  } u;
};

union ADA_UNCHECKED_UNION(ADA_DISCRIMINANT(letter, char)) cell {
  int number ADA_WHEN('n', '\xe9');
  double real ADA_WHEN(ADA_OTHERS);
};

union any {
  lib_KeyEvent key;
  point_t at;
  char bytes[32];
};

struct box {
  int left, top;
  short size[2];
  unsigned flags;
  unsigned is_open : 1, depth : 7;
  int reserved[2];
};

struct __attribute__((scalar_storage_order("big-endian"))) header {
  uint16_t port;
  uint8_t version : 4, length : 4;
  uint8_t rest;
};

struct list {
  long count;
  point_t items[];
};

struct address {
  union {
    int ipv4;
    int ipv6[4];
  };
};

struct handle {
  int secret;
};
