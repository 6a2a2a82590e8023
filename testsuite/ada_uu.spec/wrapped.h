/* What needs more than an import or a named number. */
#include <ada/annotations.h>

#include <stdarg.h>
#include <stddef.h>

struct stack {
  int top, items[8];
};
typedef int visitor(int item, void *context);
typedef void (*on_move)(short x, short y);
typedef void (*on_size)(short width, short y);

void set_top(struct stack *, int);
int peek(const struct stack *, int);
int *error_place(void);
long add_words(int count, ...);
double add_mixed(const char *kinds, ...);
int echo(int flags);

static inline int push(struct stack *stack, int item) { return stack->items[stack->top++] = item; }
static inline int apply(int (*function)(int, void *), const int row[2]) { return function(row[1], NULL); }
static inline int first_of(va_list numbers) { return va_arg(numbers, int); }
static inline int any_number(int count, ...) { return count; }
static inline struct stack filled(int item) { return (struct stack){1, {item}}; }
#define filled(item) filled((item) + 100)
#define shove push

#define pop(s, n) set_top(s, -(n)-1)
#define is_positive(s, i) (peek((s), (i)) > 0)
#define clear(s)   \
  do {             \
    set_top(s, 0); \
  } while (0)
#define low_byte(x) ((unsigned char)(x))
#define TOP_OF(s) ((s)->top)
#define SWAP_IN(s, ...) push(s, __VA_ARGS__)
#define WITH_TOP(n) \
  { .top = (n) }
ADA_MACRO(int, TOP_OF, (const struct stack *stack));
ADA_MACRO(int, SWAP_IN, (struct stack * stack, int item));
ADA_MACRO(struct stack, WITH_TOP, (int top));

/* A function would not do what each of these does. */
#define LARGER(a, b) ((a) > (b) ? (a) : (b))
#define NAMED(x) add_mixed(#x, echo(x))
#define SIZED(x) (echo(x) + sizeof(x))
#define RESET(x) ((x) = echo(x))
#define FORWARDED __builtin_va_arg_pack()
#define LOCATED(x) (echo(x) + __LINE__)

int first_free(void);
#define __FIRST_SLOT 32
#define FIRST_SLOT (first_free())
#define last_error (*error_place())
#define NO_HOOK ((void (*)(int)) - 1)
#define TITLE ((const unsigned char *)"abc")
#define F_ONE 1
#define F_TWO 2
#define F_TOP 0x80000000

struct settings {
  char name[4];
  unsigned low : 3, high : 9;
  struct {
    short a, b;
  } pairs[2];
  union {
    float ratio;
    int count;
  };
  visitor *visit;
};
#define SETTINGS_INIT \
  { "ab", 5, 300, 1, 2, {3}, .ratio = 0.5 }
#define SPARSE ((struct settings){.pairs[1].b = -2, .high = 7})
#define WITH_VISITOR ((struct settings){.visit = double_it})
#define UNTYPED \
  { 1, 2 }
int double_it(int, void *);

typedef _Atomic struct {
  int is_set;
} latch;

enum rights { NOTHING,
              READING,
              WRITING };
#define BOTH (READING | WRITING)
enum rights all_rights(void);

void maybe(void) __attribute__((weak));
_Noreturn void stop(int status);
void old(int *number) __attribute__((deprecated("use new"), nonnull));
