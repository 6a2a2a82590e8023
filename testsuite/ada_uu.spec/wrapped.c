/* The library of wrapped.h. */
#include "wrapped.h"

#include <stdlib.h>

static int error;

void set_top(struct stack *stack, int top) { stack->top = top < 0 ? stack->top + top + 1 : top; }
int peek(const struct stack *stack, int index) { return stack->items[index]; }
int *error_place(void) { return &error; }
int echo(int flags) { return flags; }
int first_free(void) { return 34; }
int double_it(int item, void *context) { return context ? 0 : 2 * item; }
enum rights all_rights(void) { return BOTH; }
void stop(int status) { exit(status); }

long add_words(int count, ...) {
  va_list words;
  long sum = 0;
  va_start(words, count);
  while (count--)
    sum += va_arg(words, long);
  va_end(words);
  return sum;
}

double add_mixed(const char *kinds, ...) {
  va_list items;
  double sum = 0;
  va_start(items, kinds);
  for (; *kinds; kinds++)
    sum += *kinds == 'd' ? va_arg(items, double) : *kinds == 'i' ? va_arg(items, int)
                                                                 : *va_arg(items, const char *);
  va_end(items);
  return sum;
}
