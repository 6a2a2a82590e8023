#include "setting.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct setting parse_setting(const char *name, const char *text) {
  char *end;
  long count = strtol(text, &end, 10);
  if (!*end)
    return (struct setting){name, COUNT, {.count = count}};
  if (strchr(text, '/'))
    return (struct setting){name, PATH, {.path = text}};
  return (struct setting){name, SWITCH, {.is_on = strcmp(text, "on") == 0}};
}

void print_setting(const struct setting *setting) {
  switch (setting->kind) {
  case SWITCH: printf("%s: %s\n", setting->name, setting->as.is_on ? "on" : "off"); break;
  case COUNT: printf("%s: %ld\n", setting->name, setting->as.count); break;
  case PATH: printf("%s: %s\n", setting->name, setting->as.path); break;
  }
}
