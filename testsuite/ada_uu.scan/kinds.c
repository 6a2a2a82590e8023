// Each kind of tag. The inferred file has the text after each "infers:", and a scan warns on just
// the lines that say "warns". GCC only
#include <stdlib.h>
#include <string.h>

// infers: ADA_ANNOTATE(struct by_enum, ADA_VARIANT_RECORD(ADA_DISCRIMINANT(kind)));
// infers: ADA_ANNOTATE_MEMBER(struct by_enum, as, ADA_CASE(kind) ADA_UNKNOWN_WHEN(ADA_OTHERS));
// infers: as.text, ADA_WHEN(NAME, STRING)); /* 3 uses, but not kinds.c:
// infers: as.unused, ADA_OVERLAY); /* 1 use, and none shows a value
struct by_enum {
  int references;
  enum { NIL,
         NUMBER,
         NAME,
         STRING } kind;
  union {
    double number;
    char *text;
    long unused;
  } as;
};
void set_number(struct by_enum *v, double d) { v->as.number = d, v->references = 1, v->kind = NUMBER; }
void set_name(struct by_enum *v, char *s) { v->kind = NAME, v->references = 1, v->as.text = s; }
void set_string(struct by_enum *v, char *s) { v->kind = STRING, v->as.text = s; }
long unused(struct by_enum *v) { return v->as.unused; }
double size(struct by_enum *v) {
  switch (v->kind) {
  case NUMBER: return v->as.number;
  case NAME:
  case STRING: return strlen(v->as.text);
  default: return 0;
  }
}
int slip(struct by_enum *v) { return v->kind == NUMBER && v->as.text; } // warns

// infers: by_macro, u.count, ADA_WHEN(OP_REPEAT));
// infers: by_macro, u.label, ADA_WHEN(OP_JUMP, OP_CALL));
#define OP_REPEAT 1
#define OP_JUMP 2
#define OP_CALL (OP_JUMP + 1)
#define IS_REPEAT(i) ((i)->op == OP_REPEAT)
typedef struct {
  short op;
  union {
    long count;
    const char *label;
  } u;
} by_macro;
static by_macro *new_branch(int op, const char *label) {
  by_macro *made = malloc(sizeof *made);
  made->op = op, made->u.label = label;
  return made;
}
by_macro *new_jump(void) { return new_branch(OP_JUMP, "a"); }
by_macro *new_call(void) { return new_branch(OP_CALL, "b"); }
long repeats(by_macro *i) { return IS_REPEAT(i) ? i->u.count : i->op == OP_JUMP ? *i->u.label
                                                                                : 0; }

// infers: struct by_character, x.lines, ADA_WHEN('l', 'q'));
struct by_character {
  char command;
  union {
    int lines;
    char *file;
  } x;
};
int run(struct by_character *c) { return c->command == 'l' || c->command == 'q' ? c->x.lines : c->command == 'w' ? *c->x.file
                                                                                                                 : 0; }

// infers: ADA_COMPUTE(struct by_flag, has_NATIVE, self->status & NATIVE);
// infers: struct by_flag, u.handler, ADA_WHEN(1));
enum { FRESH = 1,
       NATIVE = 4 };
struct by_flag {
  unsigned status;
  union {
    int line;
    void (*handler)(void);
  } u;
};
void go_native(struct by_flag *f, void (*h)(void)) { f->u.handler = h, f->status |= NATIVE; }
int step(struct by_flag *f) { return f->status & NATIVE ? f->u.handler(), 0 : f->u.line; }
void restart(struct by_flag *f) {
  if (!(f->status & NATIVE))
    f->u.line = 1;
}
int line_of(struct by_flag *f) { return f->status & NATIVE ? f->u.line : 0; } // warns

// infers: self->header >> 4 & 0xf);
// infers: struct by_mask, u.real, ADA_WHEN(CELL_REAL));
enum { CELL_WHOLE = 1,
       CELL_REAL,
       CELL_PAIR };
struct by_mask {
  unsigned header;
  union {
    long whole;
    double real;
    void *pair;
  } u;
};
double cell(struct by_mask *c) {
  switch (c->header >> 4 & 15) {
  case CELL_WHOLE: return c->u.whole;
  case CELL_REAL: return c->u.real;
  case CELL_PAIR: return c->u.pair != NULL;
  }
  return 0;
}

// infers: ADA_ANNOTATE(union inside, ADA_VARIANT_RECORD(ADA_DISCRIMINANT(type)));
// infers: ADA_ANNOTATE(union inside, ADA_CASE(type) ADA_UNKNOWN_WHEN(ADA_OTHERS) ADA_COMMON_PREFIX);
enum { KEY = 1,
       MOTION,
       WHEEL };
union inside {
  int type;
  struct {
    int type, time, code;
  } key;
  struct {
    int type, time;
    float x;
  } motion;
  struct {
    int type, time;
    char *axis;
  } wheel;
};
float handle(union inside *e) { return e->type == KEY ? e->key.code : e->type == MOTION ? e->motion.x
                                                                  : e->type == WHEEL    ? *e->wheel.axis
                                                                                        : 0; }
int time_of(union inside *e) { return e->type == MOTION ? e->key.time : e->type == KEY ? e->key.time
                                                                                       : 0; }
int wheel_time(union inside *e) { return e->type == WHEEL ? e->key.time : 0; }

// infers: union in_headers, leaf, ADA_WHEN(LEAF));
// infers: union in_headers, any, ADA_OVERLAY);
struct header {
  enum { LEAF,
         FORK } sort;
};
union in_headers {
  struct {
    struct header h;
  } any;
  struct {
    struct header h;
    long weight;
  } leaf;
  struct {
    struct header h;
    union in_headers *left;
  } fork;
};
long weight(union in_headers *n) { return n->any.h.sort == LEAF ? n->leaf.weight : weight(n->fork.left); }
void make_leaf(union in_headers *n) { n->leaf.h.sort = LEAF, n->leaf.weight = 1; }

// infers: ADA_COMPUTE(struct remote, shape_value, self->class->shape);
struct class {
  enum { ROUND,
         SQUARE } shape;
};
struct remote {
  const struct class *class;
  union {
    double radius;
    int side;
  } u;
};
double area(struct remote *r) { return r->class->shape == ROUND ? r->u.radius * r->u.radius : r->u.side; }

// infers: ADA_ANNOTATE_UNION_OF(struct anonymous, x, ADA_CASE(is_text));
// infers: ADA_ANNOTATE_MEMBER(struct anonymous, x, ADA_WHEN(0));
// infers: ADA_ANNOTATE_MEMBER(struct anonymous, second, ADA_CASE(unit)
// infers: ADA_VARIANT_RECORD(ADA_DISCRIMINANT(is_text), ADA_DISCRIMINANT(unit))
struct anonymous {
  _Bool is_text;
  union {
    struct {
      int x, y;
    };
    char *text;
  };
  enum { PIXELS,
         EMS } unit;
  union {
    int pixels;
    float ems;
  } second;
};
int first(struct anonymous *a) { return a->is_text ? *a->text : a->x + a->y; }
float second(struct anonymous *a) { return a->unit == EMS ? a->second.ems : a->second.pixels; }

// infers: __typeof__(((struct nested *)0)->u.text), size.points, ADA_WHEN(1));
struct nested {
  enum { TEXT,
         RULE } what;
  union {
    struct {
      _Bool is_fixed;
      union {
        int points;
        float scale;
      } size;
    } text;
    char *rule;
  } u;
};
float height(struct nested *n) { return n->what == RULE ? *n->u.rule : n->u.text.is_fixed ? n->u.text.size.points
                                                                                          : n->u.text.size.scale; }

// A member that the program uses under another's value in several functions is a view.
// infers: n.bits, ADA_WHEN(UNSIGNED) ADA_OVERLAY_WHEN(SIGNED));
struct viewed {
  enum { UNSIGNED,
         SIGNED,
         OTHER } sign;
  union {
    unsigned long bits;
    long value;
  } n;
};
long value_of(struct viewed *v) { return v->sign == SIGNED ? v->n.value : v->sign == UNSIGNED ? v->n.bits / 2
                                                                                              : 0; }
void negate(struct viewed *v) {
  if (v->sign == SIGNED)
    v->n.value = -v->n.value;
}
void halve(struct viewed *v) {
  if (v->sign == UNSIGNED)
    v->n.bits /= 2;
}
int is_large(struct viewed *v) { return v->sign == UNSIGNED && v->n.bits > 1000; }
int is_negative(struct viewed *v) { return v->sign == SIGNED && v->n.value < 0; }
void widen(struct viewed *v) {
  if (v->sign == SIGNED)
    v->n.value *= 2;
}
long hash(struct viewed *v) { return v->sign == SIGNED ? v->n.bits : 0; }
long parity(struct viewed *v) { return v->sign == SIGNED ? v->n.bits & 1 : 0; }

// infers: Under BOTH, kinds.c:
struct tied {
  enum { LEFT,
         RIGHT,
         BOTH } side;
  union {
    float left;
    char *right;
  } u;
};
float sides(struct tied *t) { return t->side == LEFT ? t->u.left : t->side == RIGHT ? *t->u.right
                                                                                    : 0; }
float one_way(struct tied *t) { return t->side == BOTH ? t->u.left : 0; } // warns
float other_way(struct tied *t) { return t->side == BOTH ? *t->u.right : 0; }

// infers: struct listed, to.word, ADA_WHEN(WORD));
struct listed {
  enum { COUNT = 1,
         WORD } is;
  union {
    int count;
    const char *word;
  } to;
};
const struct listed table[] = {{COUNT, {.count = 1}}, {WORD, {.word = "a"}}, {WORD, {.word = "b"}}};
int count_of(const struct listed *l) { return l->is == COUNT ? l->to.count : 0; }
const char *word_of(const struct listed *l) { return l->is == WORD ? l->to.word : ""; }

// infers: struct hidden, u.left, ADA_WHEN(PAIR));
struct hidden {
  enum { ATOM,
         PAIR } form;
  union {
    long atom;
    struct hidden *left;
  } u;
};
#define left u.left
long leftmost(struct hidden *h) { return h->form == PAIR ? leftmost(h->left) : h->u.atom; }

// A size that only constructors tie to the members is no tag.
// infers: `u` of struct sized, kinds.c: nothing in the object decides.
struct sized {
  int size;
  union {
    short narrow;
    long wide;
  } u;
};
void set_narrow(struct sized *s) { s->size = 2, s->u.narrow = 1; }
void set_wide(struct sized *s) { s->size = 8, s->u.wide = 1; }
void set_wider(struct sized *s) { s->size = 8, s->u.wide = 2; }

// infers: union pun, kinds.c: nothing in the object decides.
union pun {
  float real;
  unsigned bits;
};
unsigned bits_of(float real) { return (union pun){.real = real}.bits; }
