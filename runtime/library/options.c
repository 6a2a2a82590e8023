/* ADA_UNIONS_OPTIONS: key=value pairs between colons. A value in quotes may hold colons. */
#include "runtime/library/library.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

rt_option_values rt_options = {.print_stacktrace = 1};

const char *const rt_kind_names[RT_KINDS] = {
    [RT_KIND_TAG] = "tag",     [RT_KIND_VARIANT] = "variant",
    [RT_KIND_ALIAS] = "alias", [RT_KIND_FUNCTION_POINTER] = "function-pointer",
    [RT_KIND_PUN] = "pun",     [RT_KIND_MEMBER] = "member"};

/* A reader returns false for a bad value, and then leaves its target alone. */
static bool read_number(void *target, const char *value, unsigned most) {
  char *end;
  unsigned long number = strtoul(value, &end, 10);
  if (*value < '0' || *value > '9' || *end || number > most)
    return false;
  *(unsigned *)target = (unsigned)number;
  return true;
}

/* It becomes absolute, since a daemon leaves its directory. */
static bool read_path(void *target, const char *value, unsigned unused) {
  char path[PATH_MAX];
  (void)unused;
  size_t length = *value && *value != '/' && getcwd(path, sizeof path) ? strlen(path) : 0;
  if (length + 1 + strlen(value) >= sizeof path)
    return false;
  snprintf(path + length, sizeof path - length, "%s%s", length ? "/" : "", value);
  memcpy(target, path, strlen(path) + 1);
  return true;
}

static bool read_kinds(void *target, const char *value, unsigned unused) {
  unsigned kinds = 0;
  (void)unused;
  while (*value) {
    size_t length = strcspn(value, ",");
    unsigned kind = 0;
    while (kind < RT_KINDS && (strlen(rt_kind_names[kind]) != length ||
                               strncmp(rt_kind_names[kind], value, length) != 0))
      kind++;
    if (kind == RT_KINDS)
      return false;
    kinds |= 1U << kind;
    value += length + (value[length] != 0);
  }
  *(unsigned *)target = kinds;
  return true;
}

static const struct {
  const char *key;
  void *target;
  bool (*read)(void *target, const char *value, unsigned most);
  unsigned most;
  const char *form, *help;
} options[] = {
#define RT_OPTION(key, read, most, form, help) {#key, &rt_options.key, read, most, form, help},
#include "runtime/library/options.def"
#undef RT_OPTION
};

enum { OPTION_COUNT = sizeof options / sizeof *options };

static void set_option(const char *key, const char *value) {
  size_t i = 0;
  while (i < OPTION_COUNT && strcmp(options[i].key, key) != 0)
    i++;
  if (i == OPTION_COUNT)
    RT_WARN("ADA_UNIONS_OPTIONS has no key '%'; help=1 lists them", key);
  else if (!value || !options[i].read(options[i].target, value, options[i].most))
    RT_WARN("ADA_UNIONS_OPTIONS: '%' is no value for %=%", value ? value : "", key,
            options[i].form);
}

/* Ends the value that starts at *REST, and moves that past its colon. */
static char *take_value(char **rest) {
  char *value = *rest;
  char *closing = *value == '"' || *value == '\'' ? strchr(value + 1, *value) : NULL;
  *rest = closing ? closing + 1 : value;
  strsep(rest, ":");
  if (!closing)
    return value;
  *closing = 0;
  return value + 1;
}

void rt_read_options(const char *text) {
  char *copy = text ? strdup(text) : NULL;
  for (char *rest = copy; rest && *rest;) {
    bool has_value = rest[strcspn(rest, "=:")] == '=';
    const char *key = strsep(&rest, "=:");
    if (has_value || *key)
      set_option(key, has_value ? take_value(&rest) : NULL);
  }
  free(copy);
}

void rt_print_help(void) {
  dprintf(STDERR_FILENO, "ADA_UNIONS_OPTIONS holds these, between colons:\n");
  for (size_t i = 0; i < OPTION_COUNT; i++)
    dprintf(STDERR_FILENO, "  %s=%s\n      %s\n", options[i].key, options[i].form, options[i].help);
}
