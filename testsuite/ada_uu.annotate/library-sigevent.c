#include <ada/annotate/sigevent.h>

void notify(const struct sigevent *e) {
  if (e->sigev_notify == SIGEV_THREAD)
    e->sigev_notify_function(e->sigev_value);
  else
    e->sigev_notify_function((union sigval){0}); // { dg-warning {wrong-variant} }
}
