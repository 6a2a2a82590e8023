/* A small program with no annotation, and one mistake. */
#ifndef SETTING_H
#define SETTING_H

struct setting {
  const char *name;
  enum { SWITCH, COUNT, PATH } kind;
  union {
    _Bool is_on;
    long count;
    const char *path;
  } as;
};

struct setting parse_setting(const char *name, const char *text);
void print_setting(const struct setting *setting);

#endif
