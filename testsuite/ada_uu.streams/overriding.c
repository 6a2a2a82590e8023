// The user's stream functions, and how they compose (13.13.2).
// { dg-do run }
#include "check.h"

struct text {
  const char *p;
};
static ada_status put_text(ada_stream *s, const struct text *t) { return ada_write(s, t->p[0]); }
static ada_status get_text(ada_stream *s, struct text *t) {
  char c = 0;
  t->p = "spoilt";
  ada_status status = ada_read(s, c);
  t->p = status == ADA_OK && c == 'y' ? "yes" : t->p;
  return status == ADA_OK && c != 'y' ? ADA_CONSTRAINT_ERROR : status;
}
ADA_OVERRIDE(struct text, write, put_text);
ADA_OVERRIDE(struct text, read, get_text);
struct line {
  char before;
  struct text words[2];
  char after;
};

struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(tag, char)) framed {
  char tag;
  short value;
};
static ada_status put_framed(ada_stream *s, const struct framed *f) { return ada_write(s, (char)f->value); }
static ada_status get_framed(ada_stream *s, struct framed *f) {
  char c = 0;
  ada_status status = ada_read(s, c);
  f->value = (short)(c + (f->tag == 'T' ? 0 : 1000));
  return status;
}
ADA_OVERRIDE(struct framed, write, put_framed);
ADA_OVERRIDE(struct framed, read, get_framed);
ADA_DERIVE_CHECKED(heir, struct framed);

struct marked {
  char c;
};
static ada_status output_marked(ada_stream *s, const struct marked *m) {
  return m->c ? ada_write(s, "<>") : (ada_status)-7;
}
ADA_OVERRIDE(struct marked, output, output_marked);

struct pointers {
  int *p; // { dg-message {means nothing to another process} }
};

static unsigned char bytes[64];
static ada_stream s;
static ada_stream *rewound(void) { return s = ada_memory_stream(bytes, sizeof bytes), &s; }
static bool holds(const char *hex) { return has_bytes(bytes, ada_stream_position(&s), hex); }

int main(void) {
  struct line line = {1, {{"y"}, {"y"}}, 2}, copy = {0};
  CHECK(ada_output(rewound(), line) == ADA_OK && holds("01 79 79 02"));
  bytes[2] = 'n';
  CHECK(ada_read(rewound(), copy) == ADA_CONSTRAINT_ERROR && !copy.before && !copy.words[0].p);
  CHECK(ada_read(rewound(), copy.words[0]) == ADA_CONSTRAINT_ERROR && !copy.words[0].p);
  bytes[2] = 'y';
  CHECK(ada_read(rewound(), copy) == ADA_OK && copy.words[1].p && strcmp(copy.words[1].p, "yes") == 0 && copy.after == 2);

  FILE *file = tmpfile();
  s = ada_file_stream(file);
  CHECK(ada_write(&s, line) == ADA_OK);
  rewind(file);
  CHECK(fread(bytes, 1, 9, file) == 4 && holds("01 79 79 02"));
  rewind(file);
  CHECK(ada_read(&s, copy) == ADA_OK && copy.before == 1);
  fclose(file);

  struct framed framed = {'T', 5}, blank = {0};
  CHECK(ada_write(rewound(), framed) == ADA_OK && holds("05"));
  CHECK(ada_output(rewound(), framed) == ADA_OK && holds("54 05"));
  CHECK(ada_input(rewound(), blank) == ADA_OK && ada_equal(framed, blank));
  heir inherited = {0};
  CHECK(ada_input(rewound(), inherited) == ADA_OK && inherited.tag == 'T' && inherited.value == 5);
  CHECK(ada_output(rewound(), inherited) == ADA_OK && holds("54 05"));

  struct {
    struct marked m;
  } holder = {{'m'}};
  CHECK(ada_output(rewound(), holder.m) == ADA_OK && holds("3c 3e 00"));
  CHECK(ada_output(rewound(), holder) == ADA_OK && holds("6d"));
  CHECK(ada_output(rewound(), (struct marked){0}) == ADA_DEVICE_ERROR);

  int target;
  struct pointers with = {&target}, without = {0};
  CHECK(ada_write(rewound(), with) == ADA_OK); // { dg-warning {raw value of pointer 'p' \[stream-pointer\]} }
  CHECK(ada_read(rewound(), without) == ADA_OK && without.p == &target); // { dg-warning {stream-pointer} }
  return 0;
}
