// What holds at the head of a loop holds in every iteration.
#include "value.h"

void fill(void *);

int pointer_moves_to_the_object(void) {
  value v = {.type = STRING, .as.string = ""};
  value other = v;
  void *next = &other;
  for (int i = 0; i < 2; i++) {
    fill(next);
    next = &v;
  }
  return v.as.list.count;
}

int pointer_moves_in_two_steps(void) {
  value v = {.type = STRING, .as.string = ""};
  value other = v;
  value *next = &other;
  value *later = &other;
  for (int i = 0; i < 3; i++) {
    next->type = LIST;
    next = later;
    later = &v;
  }
  return v.as.list.count;
}

int counted(int count) {
  value v = {.type = STRING, .as.string = ""};
  for (int i = 0; i < count; i++)
    v.line++;
  return v.as.list.count; // { dg-warning {'STRING'} }
}
