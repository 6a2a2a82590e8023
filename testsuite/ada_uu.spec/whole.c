#include "whole.h"

#include <string.h>

struct session {
  int length;
};

int opened;
const char banner[] = "whole";
__thread int last_error = 4;

session *open_session(const char *name) {
  static session only;
  only.length = (int)strlen(name);
  opened++;
  return &only;
}

void visit(session *session, visitor *visitor) { visitor(session, session->length); }
count measure(const char *text) { return strlen(text); }
void next_event(union event *event) { *event = (union event){.head = {5, 1234}}; }
void increment(int *number) { ++*number; }
int SUM(void) { return -1; }

int sum(int whole, ...) {
  va_list numbers;
  va_start(numbers, whole);
  double first = va_arg(numbers, double);
  va_end(numbers);
  return whole + (int)first;
}
