// { dg-do run }
// { dg-plugin-options "sanitize=all" }
#include "reports.h"

#include <netinet/in.h>
#include <signal.h>
#include <stdint.h>

struct header {
  int marks;
};
struct string {
  struct header header;
  int length;
};
struct table {
  struct header header;
  double load;
};

static union {
  int32_t i;
  float f;
  double d;
  struct {
    int32_t id, count;
    float weight, height;
  } box;
  struct {
    int32_t id;
    float radius;
    int32_t rank;
  } disc;
  struct {
    unsigned low : 4, high : 4;
  } bits;
  struct {
    unsigned : 4, other : 4;
  } nibble;
  int16_t halves[8];
  uint16_t codes[8];
  int64_t large[600];
  unsigned char bytes[8];
  union {
    int32_t whole;
    float real;
  } inner;
} u;

static union node {
  struct note {
    const char *anchor, *text, *title, *author, *date;
  } note;
  struct {
    const char *link;
    long depth;
  } list;
} node IN_ONE_PAGE;

static union {
  void *any;
  struct header *header;
  struct string *string;
  struct table *table;
  uintptr_t number;
} pointer;

static volatile int three = 3;

static void only_where_it_overlaps(void) {
  u.f = 0.1F;
  REPORTS(u.i, "i", "f");
  USE(u.box.count);
  u.box.count = 1;
  u.box.weight = 2;
  u.box.height = 3;
  REPORTS(u.disc.radius, "disc.radius", "box.count");
  u.box.weight = 2;
  REPORTS(u.disc.rank, "disc.rank", "box.weight");
  u.bits.low = 5;
  USE(u.nibble.other);
  u.bits.high = 5;
  REPORTS(u.nibble.other, "nibble.other", "bits.high");
  u.halves[three] = 7;
  USE(u.codes[three - 1]);
  REPORTS(u.codes[three], "codes[]", "halves[]");
  u.large[three - 2] = -1;
  u.large[500] = -1;
  REPORTS(u.box.height, "box.height", "large[]");
  u.inner.real = 0.1F;
  REPORTS(u.inner.whole, "inner.whole", "inner.real");
}

static void on_signal(int number, siginfo_t *info, void *context) { USE(number + (info == context)); }

static void idioms(void) {
  struct sigaction action;
  action.sa_sigaction = on_signal;
  USE(action.sa_handler == SIG_DFL);

  u.box.id = 7;
  USE(u.disc.id);
  u.d = 0.1;
  USE(u.bytes[three]);
  u.bytes[0] = u.bytes[0];
  USE(u.i);
  u.d = 0.1;
  u.i = 0;
  USE(u.f);

  static struct string string;
  pointer.any = &string;
  USE(pointer.table != NULL);
  REPORTS(pointer.number, "number", "any");
  pointer.string = &string;
  USE(pointer.any == pointer.header);
  REPORTS(pointer.table != NULL, "table", "string");
}

static void writes_that_name_no_member(void) {
  float same = 0.1F;
  int32_t bits;
  memcpy(&bits, &same, sizeof bits);
  u.i = bits;
  memcpy(&u, &same, sizeof same);
  USE(u.f);
  u.i = bits;
  memcpy(&u, &same, (size_t)three + 1);
  USE(u.f);
  u.i = bits;
  CHECK(sscanf("0.1", "%f", &u.f) == 1); // NOLINT(cert-err34-c)
  USE(u.f);
}

APART static void set_note(union node *to, const struct note *note) { memcpy(&to->note, note, sizeof *note); }

/* GCC makes a load and a store of this one. */
struct halves {
  int32_t low, high;
};
static union pair {
  struct halves halves;
  double real;
} pair;
APART static void set_halves(union pair *to, const struct halves *from) { memcpy(&to->halves, from, sizeof *from); }

static void zeros_and_copies(void) {
  set_halves(&pair, &(struct halves){1, 2});
  REPORTS(pair.real, "real", "halves.low");

  node.note.anchor = NULL;
  node.note.text = NULL;
  USE(node.list.link == NULL);
  node.note.text = "text";
  REPORTS(node.list.link == NULL, "list.link", "note.anchor");
  memset(&node, 0, sizeof node);
  node.list.depth = 1;
  USE(node.list.link == NULL);

  struct note note = {.anchor = "anchor", .text = "text"};
  set_note(&node, &note);
  REPORTS(node.list.depth, "list.depth", "note.text");
}

static void socket_addresses(void) {
  static union {
    struct sockaddr any;
    struct sockaddr_in v4;
    struct sockaddr_in6 v6;
  } address IN_ONE_PAGE;
  address.v6.sin6_family = AF_INET6;
  USE(address.any.sa_family);
  address.v6.sin6_port = 80;
  USE(address.v4.sin_port);
  address.v6.sin6_flowinfo = 1;
  REPORTS(address.v4.sin_addr.s_addr, "v4.sin_addr.s_addr", "v6.sin6_flowinfo");
}

int main(void) {
  socket_addresses();
  zeros_and_copies();
  only_where_it_overlaps();
  idioms();
  writes_that_name_no_member();
}
