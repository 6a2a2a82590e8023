#include "setting.h"

/* The mistake: a count of 256 is no `is_on`. */
static _Bool is_set(const struct setting *setting) {
  return setting->kind == COUNT ? setting->as.is_on : 1;
}

int main(int count, char **words) {
  for (int i = 1; i + 1 < count; i += 2) {
    struct setting setting = parse_setting(words[i], words[i + 1]);
    if (is_set(&setting))
      print_setting(&setting);
  }
  return 0;
}
