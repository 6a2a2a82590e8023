#include "core/library/library.h"

#include "core/base/map.h"
#include "core/base/text.h"

#include <string.h>

enum { MOST_ARGUMENTS = 7 };

/* The table's short words. Zero ends a row. */
enum {
  ANY = ADA_USE_ANY + 1,
  VALUE = ADA_USE_VALUE + 1,
  HANDLE = ADA_USE_HANDLE + 1,
  SIZE = ADA_USE_SIZE + 1,
  CHECK = ADA_USE_CHECK + 1,
  FORMAT = ADA_USE_FORMAT + 1,
  READS_BLOCK = ADA_USE_READS_BLOCK + 1,
  READS_STRING = ADA_USE_READS_STRING + 1,
  WRITES_BLOCK = ADA_USE_WRITES_BLOCK + 1,
  WRITES_STRING = ADA_USE_WRITES_STRING + 1,
  EXTENDS_STRING = ADA_USE_EXTENDS_STRING + 1
};

typedef struct row {
  const char *name;
  ada_library_kind kind;
  int uses[MOST_ARGUMENTS + 1];
} row;

static const row rows[] = {
#define ADA_FUNCTION(name, kind, ...) {#name, ADA_LIBRARY_##kind, {__VA_ARGS__}},
#include "core/library/functions.def"
#undef ADA_FUNCTION
};

static ada_library_function *form_of(const row *source, bool is_fortified) {
  ada_library_function *function = ADA_NEW(ada_library_function);
  function->kind = source->kind;
  for (const int *use = source->uses; *use; use++)
    if (is_fortified || *use != CHECK)
      ADA_PUSH(function->uses, (ada_argument_use)(*use - 1));
  return function;
}

static void add_forms(ada_map *forms, const row *source) {
  ada_library_function *plain = form_of(source, false);
  ada_map_put(forms, source->name, plain);
  ada_map_put(forms, ada_format("%s_unlocked", source->name), plain);
  ada_map_put(forms, ada_format("__%s_chk", source->name), form_of(source, true));
}

const ada_library_function *ada_find_library_function(const char *name) {
  static ada_map forms;
  if (!forms.count) {
    ada_arena *outer = ada_arena_use(NULL);
    for (size_t i = 0; i < ADA_COUNT(rows); i++)
      add_forms(&forms, &rows[i]);
    ada_arena_use(outer);
  }
  const char builtin[] = "__builtin_";
  return ada_map_get(&forms,
                     strncmp(name, builtin, strlen(builtin)) ? name : name + strlen(builtin));
}

bool ada_touches_only_arguments(const ada_library_function *function) {
  switch (function->kind) {
  case ADA_LIBRARY_OPAQUE:
  case ADA_LIBRARY_RECEIVES:
  case ADA_LIBRARY_REALLOCATES: return false;
  default: return true;
  }
}

/* It stops at a numbered argument, or at a conversion that the program may have registered. */
ada_argument_uses ada_uses_of_format(const char *format) {
  ada_argument_uses uses = {0};
  for (const char *at = strchr(format, '%'); at; at = strchr(at + 1, '%')) {
    const char *start = at + 1;
    at = start + strspn(start, "-+ #'I0123456789.*hlLqjzZt");
    if (!*at || !strchr("%msnpcdiouxXbBeEfFgGaA", *at))
      break;
    for (const char *flag = start; flag < at; flag++)
      if (*flag == '*')
        ADA_PUSH(uses, ADA_USE_VALUE);
    if (*at == 's')
      ADA_PUSH(uses, ADA_USE_READS_STRING);
    else if (*at == 'n')
      ADA_PUSH(uses, ADA_USE_WRITES_COUNT);
    else if (*at != '%' && *at != 'm')
      ADA_PUSH(uses, ADA_USE_VALUE);
  }
  return uses;
}
