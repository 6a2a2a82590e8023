// { dg-do run }
#include <ada/annotate/x11.h>

#include "check.h"

long handle(const XEvent *e) {
  if (e->type == ButtonPress)
    return e->xbutton.button + e->xkey.keycode; // { dg-warning {'xkey.keycode' is read} }
  return e->type == GenericEvent ? e->xgeneric.evtype + (long)e->xcookie.cookie : (long)e->xany.window;
}

int drag(const XEvent *e) { return e->type == MotionNotify ? e->xbutton.x_root + (int)e->xkey.state : 0; }

int main(void) {
  XEvent a = {.xexpose = {.type = Expose, .width = 3}};
  XEvent b = a;
  b.pad[23] = 1;
  CHECK(ada_equal(a, b) && !ada_equal(a, ada_delta(a, xexpose.width, 4)));
}
