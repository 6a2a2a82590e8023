/* What real headers hold. */
#include <ada/annotations.h>

#include <stdarg.h>
#include <stddef.h>

typedef struct session session;
typedef void visitor(session *, int);
typedef size_t count;

enum { QUIT = 256,
       KEY_DOWN = 768,
       KEY_UP };
#define WHEEL (KEY_UP + 258)
#define UNRELATED 256
enum colour { RED,
              GREEN,
              BLUE };
enum style { BOLD = 1,
             ITALIC = 2,
             WIDE = 8 };
enum { LIMIT = 9 };
#define LIMIT (LIMIT - 1)

union ADA_VARIANT_RECORD(ADA_DISCRIMINANT(tag, unsigned, 0)) ADA_NULL_WHEN(ADA_OTHERS) event {
  unsigned tag;
  struct {
    unsigned tag, time;
  } head ADA_OVERLAY;
  struct {
    unsigned tag, time;
    int code;
  } key ADA_WHEN(KEY_DOWN, KEY_UP);
  struct {
    unsigned tag, time;
    float turn;
  } wheel ADA_WHEN(WHEEL);
  struct {
    unsigned tag;
  } quit ADA_WHEN(QUIT);
};

struct pen {
  enum colour colour;
  enum style style : 4;
  int width, Width;
  int __attribute__((vector_size(16))) lanes;
  volatile int *port;
  wchar_t letter;
  short rest[];
};
struct __attribute__((packed)) wire {
  char kind;
  int words[2];
  struct point {
    int x, y;
  } at;
};
typedef struct {
  float lanes[4];
} vector __attribute__((aligned(16)));

#define BIT(n) (1U << (n))
#define MASK (BIT(3) | BIT(31))
#define ALL_ONES (~0UL)
#define NARROWED ((unsigned char)-2)
#define BALANCED (-1 < 1U ? 10 : 20)
#define QUOTIENT (-7 / 2 * 10 + -7 % 2)
#define SIZES (sizeof(struct wire[2]) + sizeof "abc" + sizeof(((struct pen *)0)->letter))
#define OFFSET offsetof(struct wire, at.y)
#define OLD_OFFSET ((size_t) & ((struct wire *)0)->words[1])
#define SHORT_CIRCUIT (0 && 1 / 0)
#define SWAPPED (__builtin_constant_p(QUIT) ? __builtin_bswap16(QUIT + 2) : twice(QUIT))
#define FAVOURITE GREEN
#define LETTER ('q')
#define HIGH '\xff'
#define TENTH 0.1
#define SINGLE (1.1F * 2)
#define TEXT_OF(x) #x
#define EXPANDED(x) TEXT_OF(x)
#define VERSION "v" EXPANDED(UNRELATED) "\t\"\0!"
#define EMPTY_TEXT ""
#define FAILED ((void *)-1)
#define IGNORE ((visitor *)1)
#define OLD _Pragma("GCC warning \"deprecated\"") 7
#define handle session
#define width_of measure
static const double half = 0.5;

#define HERE __LINE__
#define WHERE EXPANDED(__LINE__)
#define BY_ZERO (1 / 0)
#define TOO_FAR (1 << 40)
#define INFINITE (1e308 * 10)
#define OPEN BIT(
#define STRAY @
#define DOTS 1.2.3
#define CURRENT (opened + 1)
#define CALLED twice(2)

extern int opened;
extern const char banner[];
extern __thread int last_error;

session *open_session(const char *name);
void visit(session *, visitor *);
count measure(const char *text);
void next_event(union event *event);
void increment(int *number);
void draw(const struct pen *);
int sum(int whole, ...);
int vsum(int how_many, va_list numbers);
int SUM(void);
static inline int twice(int x) { return 2 * x; }
