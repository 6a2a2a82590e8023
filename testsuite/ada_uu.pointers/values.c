// Each kind of followed pointer, in each operation.
// { dg-do run }
#include "heap.h"

#include <stddef.h>
#include <stdint.h>

static char image[512];
static unsigned char bytes[512];

// X has that image, survives a copy and a stream, and gives back all that it owns.
#define HOLDS(x, text)                                                                          \
  do {                                                                                          \
    __typeof__(x) copy, loaded = {0};                                                           \
    CHECK(ada_image(image, sizeof image, x) == (int)strlen(text) && !strcmp(image, text));      \
    CHECK(ada_valid(x) && ada_copy(copy, x) == ADA_OK);                                         \
    ada_stream out = ada_memory_stream(bytes, sizeof bytes), in = out;                          \
    CHECK(ada_write(&out, x) == ADA_OK && ada_equal(x, copy) && ada_hash(x) == ada_hash(copy)); \
    ada_free(x);                                                                                \
    CHECK(!ada_equal(x, copy) && ada_read(&in, loaded) == ADA_OK && ada_equal(loaded, copy));   \
    ada_free(copy);                                                                             \
    ada_free(loaded);                                                                           \
    CHECK(live_blocks == 0);                                                                    \
  } while (0)

struct person {
  const char *name ADA_STRING;
  int age;
};

static void strings(void) {
  char hi[] = "hi";
  struct person a = {"hi", 1}, b = {hi, 1}, empty = {"", 1}, none = {NULL, 1};
  CHECK(ada_equal(a, b) && ada_hash(a) == ada_hash(b) && ada_equal(none, none));
  CHECK(!ada_equal(empty, none) && !ada_equal(none, empty) && ada_hash(empty) != ada_hash(none));
  struct person odd = {TEXT("a\"b\n\xe9"), 3};
  HOLDS(odd, "(name => \"a\\\"b\\n\\351\", age => 3)");
  CHECK(odd.name == NULL && odd.age == 3);
  struct person pair[2] = {{TEXT(""), 1}, {NULL, 2}};
  HOLDS(pair, "[(name => \"\", age => 1), (name => null, age => 2)]");
}

struct table {
  char **keys ADA_COUNT(size) ADA_STRING;
  struct person **values ADA_COUNT(size) ADA_OWNED;
  signed char size;
  unsigned char *note ADA_COUNT(length) ADA_STRING;
  unsigned length : 5;
  bool *marks ADA_COUNT(size);
  char *labels[2] ADA_STRING;
};

static void counts(void) {
  struct table table = {ARRAY(char *, TEXT("k"), NULL),
                        ARRAY(struct person *, NULL, NEW(struct person, TEXT("v"), 7)),
                        2,
                        (unsigned char *)TEXT("a\0b"),
                        3,
                        ARRAY(bool, true, false),
                        {NULL, TEXT("l")}};
  struct table twin;
  CHECK(ada_copy(twin, table) == ADA_OK && twin.note[3] == 0);
  memset(&twin.marks[1], 2, 1);
  CHECK(!ada_valid(twin));
  ada_free(twin);
  HOLDS(table, "(keys => [\"k\", null], values => [null, (name => \"v\", age => 7)], size => 2, "
               "note => \"a\\000b\", length => 3, marks => [true, false], labels => [null, \"l\"])");
  CHECK(!table.size && !table.length && !table.keys && !table.values && !table.note && !table.labels[1]);

  // No element, whether or not there is memory for some.
  twin.marks = ARRAY(bool, true);
  CHECK(ada_equal(table, twin) && ada_hash(table) == ada_hash(twin));
  ada_free(twin);
  CHECK(live_blocks == 0);

  for (twin.size = -1; twin.size <= 1; twin.size += 2) {
    ada_stream out = ada_memory_stream(bytes, sizeof bytes);
    CHECK(!ada_valid(twin) && ada_write(&out, twin) == ADA_CONSTRAINT_ERROR);
    CHECK(ada_copy(table, twin) == ADA_OK && ada_equal(table, twin));
  }
}

// A type that we did not write, whose count lies outside the union.
enum kind { NUMBER,
            NAME,
            CALL,
            NEGATION };
typedef struct expression expression;
struct expression {
  enum kind kind;
  int arity;
  union {
    int number;
    char *name;
    expression *arguments;
    struct {
      expression *operand;
      short line;
    } negation;
  } as;
};
ADA_ANNOTATE(expression, ADA_VARIANT_RECORD(ADA_DISCRIMINANT(kind, enum kind, NUMBER)));
ADA_ANNOTATE_MEMBER(expression, as, ADA_CASE(kind));
ADA_ANNOTATE_MEMBER(expression, as.number, ADA_WHEN(NUMBER));
ADA_ANNOTATE_MEMBER(expression, as.name, ADA_WHEN(NAME) ADA_STRING);
ADA_ANNOTATE_MEMBER(expression, as.arguments, ADA_WHEN(CALL) ADA_COUNT(arity));
ADA_ANNOTATE_MEMBER(expression, as.negation, ADA_WHEN(NEGATION));
ADA_ANNOTATE_MEMBER(expression, as.negation.operand, ADA_OWNED);

struct __attribute__((packed)) ADA_DERIVED_FROM(expression) packed {
  char kind;
  union {
    int number;
    char *name;
    expression *arguments;
    struct {
      expression *operand;
      short line;
    } negation;
  } as;
  int arity;
};

static void trees(void) {
  expression call = {CALL, 2, {.arguments = ARRAY(expression, {NAME, 0, {.name = TEXT("x")}}, {NEGATION, 0, {.negation = {NEW(expression, NUMBER, 0, {.number = 4}), 9}}})}};
  struct packed shallow = ada_convert(struct packed, call), deep;
  CHECK(shallow.as.arguments == call.as.arguments && ada_delta(call, arity, 1).as.arguments == call.as.arguments);
  CHECK(ada_copy(deep, shallow) == ADA_OK && deep.as.arguments != call.as.arguments && ada_equal(deep, shallow));
  ada_free(deep);
  HOLDS(call, "(kind => CALL, arity => 2, arguments => [(kind => NAME, arity => 0, name => \"x\"), (kind => NEGATION, "
              "arity => 0, negation.line => 9, negation.operand => (kind => NUMBER, arity => 0, number => 4))])");
  CHECK(call.kind == CALL && call.arity == 0);

  // Only a count of the live variant becomes zero.
  expression number = {NUMBER, 5, {.number = 1}};
  ada_free(number);
  CHECK(number.arity == 5);

  // The source may be the target, or a part of it.
  expression *inner = NEW(expression, NAME, 0, {.name = TEXT("y")});
  expression outer = {NEGATION, 0, {.negation = {inner, 1}}}, old = outer;
  CHECK(ada_copy(outer, outer) == ADA_OK && outer.as.negation.operand != inner && ada_equal(outer, old));
  ada_free(old);

  // A node may end with its live variant.
  ada_free(*outer.as.negation.operand);
  release(outer.as.negation.operand);
  outer.as.negation.operand = duplicate(&number, offsetof(expression, as) + sizeof(int));
  HOLDS(outer, "(kind => NEGATION, arity => 0, negation.line => 1, negation.operand => (kind => NUMBER, arity => 5, number => 1))");
}

struct class {
  int is_text;
};
struct ADA_UNCHECKED_UNION(ADA_DISCRIMINANT(is_text, bool)) cell {
  const struct class *class;
  union ADA_CASE(is_text) {
    char *text ADA_WHEN(true) ADA_STRING;
    int number ADA_WHEN(false);
  };
};
ADA_COMPUTE(struct cell, is_text, self->class->is_text);

static void computed(void) {
  static const struct class texts = {1}, numbers = {0};
  struct cell cells[3] = {{&texts, {.text = TEXT("a")}}, {&numbers, {.number = 1}}, {&texts, {.text = TEXT("b")}}}, copy[3];
  for (int i = 0; i < 2; i++) {
    failing_allocation = allocations + i;
    CHECK(ada_copy(copy, cells) == ADA_STORAGE_ERROR && live_blocks == 2);
  }
  CHECK(ada_copy(copy, cells) == ADA_OK && ada_equal(copy, cells) && copy[2].text != cells[2].text);
  ada_free(copy);
  ada_free(cells);
  CHECK(live_blocks == 0);
}

union ADA_UNCHECKED_UNION(ADA_DISCRIMINANT(wide, bool)) bits {
  char narrow ADA_WHEN(false);
  int whole ADA_WHEN(true);
};
struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(type, int, 0)) event {
  int type;
  union ADA_CASE(type) ADA_UNKNOWN_WHEN(ADA_OTHERS) {
    int key ADA_WHEN(0);
  };
};

static void restrictions(void) {
  struct {
    union bits *bits ADA_OWNED ADA_CONSTRAINT(false);
  } a = {&(union bits){.whole = -1}}, b = {&(union bits){.whole = 0}};
  a.bits->narrow = b.bits->narrow = 'x';
  CHECK(ada_equal(a, b) && ada_hash(a) == ada_hash(b));

  struct {
    union bits *bits ADA_OWNED;
  } loose = {a.bits};
  RAISES(ADA_PROGRAM_ERROR, ada_equal(loose, loose)); // { dg-warning {will raise Program_Error} }
  ada_stream out = ada_memory_stream(bytes, sizeof bytes);
  RAISES(ADA_PROGRAM_ERROR, ada_write(&out, loose));

  struct {
    struct event *event ADA_OWNED;
  } unknown = {&(struct event){.type = 1}}, copy;
  RAISES(ADA_PROGRAM_ERROR, ada_equal(unknown, unknown));
  RAISES(ADA_PROGRAM_ERROR, ada_copy(copy, unknown));
  RAISES(ADA_PROGRAM_ERROR, ada_write(&out, unknown));
  CHECK(ada_valid(unknown) && live_blocks == 0);
}

// Its functions know nothing of case, and stream through the plain type.
struct word {
  char *text ADA_STRING;
};
static bool same_word(const struct word *a, const struct word *b) { return (*a->text | ' ') == (*b->text | ' '); }
static uint64_t hash_word(const struct word *word) { return (unsigned char)(*word->text | ' '); }
static ada_status write_word(ada_stream *stream, const struct word *word) {
  return ada_write(stream, (struct person){word->text, 0});
}
static ada_status read_word(ada_stream *stream, struct word *word) {
  struct person person = {0};
  ada_status status = ada_read(stream, person);
  word->text = (char *)person.name;
  return status;
}
ADA_OVERRIDE(struct word, equal, same_word);
ADA_OVERRIDE(struct word, hash, hash_word);
ADA_OVERRIDE(struct word, write, write_word);
ADA_OVERRIDE(struct word, read, read_word);

static void overrides(void) {
  struct sentence {
    struct word first, *second ADA_OWNED;
    char *volatile rest ADA_STRING;
  } a = {{"a"}, &(struct word){"b"}, "c"}, b = {{"A"}, &(struct word){"B"}, "c"}, loaded = {0};
  CHECK(ada_equal(a, b) && ada_hash(a) == ada_hash(b));
  struct tape tape = {bytes, sizeof bytes, 0};
  ada_stream stream = ada_callback_stream(&tape, read_tape, write_tape);
  CHECK(ada_write(&stream, a) == ADA_OK);
  for (size_t size = tape.position, cut = 0; cut <= size; cut++) {
    tape = (struct tape){bytes, cut, 0};
    CHECK(ada_read(&stream, loaded) == (cut < size ? ADA_END_ERROR : ADA_OK) && live_blocks == (cut < size ? 0 : 4));
  }
  CHECK(ada_equal(loaded, b));
  ada_free(loaded);
  tape.position = 0;
  ada_stream_set_limit(&stream, 1);
  CHECK(ada_read(&stream, loaded) == ADA_STORAGE_ERROR && live_blocks == 0);
}

// A pointer with no annotation is an address, also beside one that has.
static void addresses(void) {
  struct {
    char *name ADA_STRING, *place;
  } a = {"n", image}, b;
  CHECK(ada_copy(b, a) == ADA_OK && b.place == image);
  b.place++;
  CHECK(!ada_equal(a, b));
  ada_free(b);
  int number = 1, other = 2;
  ada_free(number);
  CHECK(b.place == image + 1 && ada_copy(other, number) == ADA_OK && other == 1);
}

struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(used), ADA_DISCRIMINANT(size)) line {
  int used, size;
  char *words[3] ADA_LENGTH(used) ADA_STRING;
  short *widths ADA_COUNT(size);
};

// Without defaults, a read goes by the discriminants that its target has.
static void discriminants(void) {
  struct line line = {2, 1, {"a", "b", (char *)1}, (short[]){5}}, loaded = {2, 1, {(char *)1}, (short *)2};
  ada_stream out = ada_memory_stream(bytes, sizeof bytes);
  CHECK(ada_write(&out, line) == ADA_OK && ada_stream_position(&out) == 22);
  ada_stream in = ada_memory_stream(bytes, 21);
  CHECK(ada_read(&in, loaded) == ADA_END_ERROR && loaded.words[0] == (char *)1 && live_blocks == 0);
  in = ada_memory_stream(bytes, 22);
  CHECK(ada_read(&in, loaded) == ADA_OK && ada_equal(loaded, line));
  ada_free(loaded);
  CHECK(loaded.used == 2 && loaded.size == 0 && live_blocks == 0);

  // A copy sets the tag, and the warnings know that.
  expression name = {NAME, 0, {.name = "n"}}, target = {NUMBER, 0, {.number = 1}};
  CHECK(ada_copy(target, name) == ADA_OK && *target.as.name == 'n');
  ada_free(target);
  expression fixed ADA_CONSTRAINT(NUMBER) = {NUMBER, 0, {.number = 1}};
  RAISES(ADA_CONSTRAINT_ERROR, ada_copy(fixed, name));
}

int main(void) {
  ada_set_allocator(allocate, release);
  strings();
  counts();
  trees();
  computed();
  restrictions();
  overrides();
  addresses();
  discriminants();
  return 0;
}
