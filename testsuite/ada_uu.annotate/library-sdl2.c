// { dg-do run }
#include <ada/annotate/sdl2.h>

#include "check.h"

int handle(const SDL_Event *e) {
  switch (e->type) {
  case SDL_KEYDOWN:
  case SDL_KEYUP: return e->key.keysym.sym;
  case SDL_MOUSEBUTTONDOWN: return -e->key.keysym.sym; // { dg-warning {'key.keysym.sym' is read} }
  case SDL_USEREVENT + 5: return e->user.code;
  case SDL_CONTROLLERSENSORUPDATE + 2: return e->cdevice.which; // a new Steam handle, from SDL 2.30
  case SDL_MOUSEMOTION: return (int)(e->key.timestamp + e->window.windowID);
  default: return (int)e->common.timestamp;
  }
}

int main(void) {
  SDL_Event a = {.motion = {.type = SDL_MOUSEMOTION, .x = 3}};
  SDL_Event b = a;
  b.padding[sizeof b - 1] = 1;
  CHECK(ada_equal(a, b) && ada_valid(a) && !ada_equal(a, ada_delta(a, motion.x, 4)));
}
