// { dg-additional-options "-fplugin-arg-ada_unchecked_union-warn=dead-bytes" }
#include "text.h"

#include <libintl.h>
#include <sys/socket.h>

void flag_is_no_size(int socket, struct value *v, size_t used) {
  if (v->kind == WHOLE)
    send(socket, v->u.text, used, MSG_NOSIGNAL); // { dg-warning {wrong-variant} }
}

void *character_is_no_size(struct value *v) {
  return v->kind == WHOLE ? memchr(v->u.text, '=', 8) : NULL; // { dg-warning {wrong-variant} }
}

void sends_some(int socket, size_t used) {
  struct value v;
  v.kind = WHOLE;
  v.u.whole = 1;
  send(socket, &v, used, MSG_NOSIGNAL);
}

void sends_all(int socket) {
  struct value v;
  v.kind = WHOLE;
  v.u.whole = 1;
  send(socket, &v, sizeof v, MSG_NOSIGNAL); // { dg-warning {dead-bytes} }
}

void formats(struct value *v) {
  if (v->kind == WHOLE)
    printf("%p %%s\n", (void *)v->u.text);
}

void prints(struct value *v) {
  if (v->kind == WHOLE)
    printf("%*d %.*s\n", 1, 2, 3, v->u.text); // { dg-warning {wrong-variant} }
}

void translates(struct value *v) {
  if (v->kind == WHOLE)
    printf(gettext("is %s\n"), v->u.text); // { dg-warning {wrong-variant} }
}

void unknown_format(struct value *v, const char *format) {
  if (v->kind == WHOLE)
    printf(format, v->u.text);
}

int counts_into_the_tag(struct value *v) {
  if (v->kind != WHOLE)
    return 0;
  printf("a%n", &v->kind);
  return v->u.text[0];
}
