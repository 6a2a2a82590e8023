#include "core/spec/names/identifiers.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

enum { MOST_FOR_BYTE = sizeof "_u0024" };

/* 2.9, and the library units that a spec must be able to name. */
static const char reserved[] =
    "abort abs abstract accept access aliased all and array at begin body case constant declare"
    " delay delta digits do else elsif end entry exception exit for function generic goto if in"
    " interface is limited loop mod new not null of or others out overriding package parallel"
    " pragma private procedure protected raise range record rem renames requeue return reverse"
    " select separate some subtype synchronized tagged task terminate then type until use when"
    " while with xor interfaces standard system ";

static char lower(char c) {
  return (char)(c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c);
}

const char *ada_folded(const char *name) {
  char *copy = ada_allocate(strlen(name) + 1);
  for (size_t i = 0; name[i]; i++)
    copy[i] = lower(name[i]);
  return copy;
}

bool ada_same_identifier(const char *a, const char *b) {
  for (; *a && lower(*a) == lower(*b); a++)
    b++;
  return !*a && !*b;
}

static bool is_reserved(const char *name) {
  static ada_map words;
  for (const char *word = words.count ? "" : reserved; *word; word += strcspn(word, " ") + 1)
    ada_map_put(&words, ada_format("%.*s", (int)strcspn(word, " "), word), &words);
  return ada_map_get(&words, ada_folded(name)) != NULL;
}

static bool is_digit(uint32_t code) {
  return code >= '0' && code <= '9';
}

const char *ada_mended(const char *name) {
  char *mended = ada_allocate(MOST_FOR_BYTE * strlen(name) + 1);
  char *end = mended;
  bool is_separated = false;
  while (*name) {
    uint32_t code = ada_next_character(&name);
    bool is_plain = is_digit(code) || (code >= 'a' && code <= 'z') || (code >= 'A' && code <= 'Z');
    bool is_escaped = code > '~' || code == '$';
    if (end > mended && (is_plain ? is_separated : is_escaped))
      *end++ = '_';
    if (is_plain)
      *end++ = (char)code;
    else if (is_escaped)
      end += snprintf(end, sizeof "u10ffff", "u%04" PRIx32, code);
    is_separated = !is_plain;
  }
  if (end == mended)
    return "anonymous";
  return is_digit((uint32_t)*mended) || is_reserved(mended) ? ada_format("c_%s", mended) : mended;
}

bool ada_is_package_name(const char *name) {
  for (const char *rest = name; rest; rest = strchr(rest, '.') ? strchr(rest, '.') + 1 : NULL) {
    const char *unit = ada_format("%.*s", (int)strcspn(rest, "."), rest);
    if (!ada_same_string(unit, ada_mended(unit)) ||
        (rest == name && ada_same_identifier(unit, "ada")))
      return false;
  }
  return true;
}

bool ada_declares(const ada_scope *scope, const char *name) {
  return ada_map_get(&scope->taken, ada_folded(name)) != NULL;
}

static const char *take_mended(ada_scope *scope, const char *base) {
  const char *name = base;
  /* Each name remembers the last number tried after it, so many clashes take linear time. */
  size_t *last = ada_map_get(&scope->taken, ada_folded(base));
  while (last && ada_declares(scope, name))
    name = ada_format("%s_%zu", base, ++*last);
  size_t *number = ADA_NEW(size_t);
  *number = 1;
  ada_map_put(&scope->taken, ada_folded(name), number);
  return name;
}

const char *ada_take_name(ada_scope *scope, const char *wanted) {
  return take_mended(scope, ada_mended(wanted));
}

ada_identifier *ada_ask_for_name(ada_scope *scope, const char *wanted, int rank) {
  ada_identifier *request = ADA_NEW(ada_identifier);
  const char *mended = ada_mended(wanted);
  *request = (ada_identifier){mended, 2 * rank + !ada_same_string(wanted, mended),
                              scope->requests.count, NULL, false};
  ADA_PUSH(scope->requests, request);
  return request;
}

const char *ada_name_for(ada_scope *scope, ada_key key, const char *wanted, int rank) {
  ada_identifier *request = ada_table_get(&scope->by_key, key);
  if (!request) {
    request = ada_ask_for_name(scope, wanted, rank);
    request->given = ada_format("%s_%zu", request->wanted, request->order);
    ada_table_put(&scope->by_key, key, request);
  }
  return request->given;
}

ada_identifier *ada_request_for(const ada_scope *scope, ada_key key) {
  return ada_table_get(&scope->by_key, key);
}

static int by_priority(const void *left, const void *right) {
  const ada_identifier *a = *(ada_identifier *const *)left;
  const ada_identifier *b = *(ada_identifier *const *)right;
  return a->rank != b->rank ? a->rank - b->rank : (a->order > b->order) - (a->order < b->order);
}

void ada_settle_names(ada_scope *scope) {
  scope->taken = (ada_map){0};
  ADA_SORT(scope->requests, by_priority);
  /* A number must not use up a name that is wanted as it is. */
  ADA_EACH (i, scope->requests) {
    ada_identifier *request = scope->requests.items[i];
    bool is_free = !request->is_numbered && !ada_declares(scope, request->wanted);
    request->given = is_free ? take_mended(scope, request->wanted) : NULL;
  }
  ADA_EACH (i, scope->requests) {
    ada_identifier *request = scope->requests.items[i];
    if (!request->given && !ada_declares(scope, request->wanted))
      take_mended(scope, request->wanted);
    if (!request->given)
      request->given = take_mended(scope, request->wanted);
  }
}
