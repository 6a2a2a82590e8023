#include "core/spec/identifiers.h"

#include <inttypes.h>
#include <string.h>

/* 2.9, and the library units that a spec must be able to name. */
static const char reserved[] =
    " abort abs abstract accept access aliased all and array at begin body case constant declare"
    " delay delta digits do else elsif end entry exception exit for function generic goto if in"
    " interface is limited loop mod new not null of or others out overriding package parallel"
    " pragma private procedure protected raise range record rem renames requeue return reverse"
    " select separate some subtype synchronized tagged task terminate then type until use when"
    " while with xor interfaces standard system ";

static const char *folded(const char *name) {
  char *lower = ada_format("%s", name);
  for (char *c = lower; *c; c++)
    if (*c >= 'A' && *c <= 'Z')
      *c = (char)(*c - 'A' + 'a');
  return lower;
}

bool ada_same_identifier(const char *a, const char *b) {
  return ada_same_string(folded(a), folded(b));
}

static bool is_digit(uint32_t code) {
  return code >= '0' && code <= '9';
}

const char *ada_mended(const char *name) {
  ada_text text = {0};
  bool is_separated = false;
  while (*name) {
    uint32_t code = ada_next_character(&name);
    bool is_plain = is_digit(code) || (code >= 'a' && code <= 'z') || (code >= 'A' && code <= 'Z');
    bool is_escaped = code > '~' || code == '$';
    if (is_plain)
      ada_append(&text, "%s%c", is_separated && text.length ? "_" : "", (char)code);
    else if (is_escaped)
      ada_append(&text, "%su%04" PRIx32, text.length ? "_" : "", code);
    is_separated = !is_plain;
  }
  const char *mended = text.length ? text.bytes : "anonymous";
  if (is_digit((uint32_t)*mended) || strstr(reserved, ada_format(" %s ", folded(mended))))
    return ada_format("c_%s", mended);
  return mended;
}

bool ada_declares(const ada_scope *scope, const char *name) {
  return ada_map_get(&scope->taken, folded(name)) != NULL;
}

const char *ada_take_name(ada_scope *scope, const char *wanted) {
  const char *base = ada_mended(wanted);
  const char *name = base;
  /* Each name remembers the last number tried after it, so many clashes take linear time. */
  size_t *last = ada_map_get(&scope->taken, folded(base));
  while (last && ada_declares(scope, name))
    name = ada_format("%s_%zu", base, ++*last);
  size_t *number = ADA_NEW(size_t);
  *number = 1;
  ada_map_put(&scope->taken, folded(name), number);
  return name;
}

const char *ada_name_for(ada_scope *scope, const char *key, const char *wanted, int rank) {
  ada_identifier *request = ada_map_get(&scope->by_key, key);
  if (!request) {
    request = ADA_NEW(ada_identifier);
    *request = (ada_identifier){wanted, 2 * rank + !ada_same_string(wanted, ada_mended(wanted)),
                                scope->requests.count,
                                ada_format("%s_%zu", ada_mended(wanted), scope->requests.count)};
    ada_map_put(&scope->by_key, key, request);
    ADA_PUSH(scope->requests, request);
  }
  return request->given;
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
    bool is_free = !ada_declares(scope, ada_mended(request->wanted));
    request->given = is_free ? ada_take_name(scope, request->wanted) : NULL;
  }
  ADA_EACH (i, scope->requests)
    if (!scope->requests.items[i]->given)
      scope->requests.items[i]->given = ada_take_name(scope, scope->requests.items[i]->wanted);
}
