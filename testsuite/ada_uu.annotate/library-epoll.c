// { dg-do run }
#include <ada/annotate/epoll.h>

#include "check.h"

void *wrong(int fd) {
  struct epoll_event event = {.events = EPOLLIN, .data.fd = fd};
  return event.data.ptr; // { dg-warning {another variant was written last} }
}

int main(void) {
  struct epoll_event a = {.data.u64 = ~0ULL};
  struct epoll_event b = {0};
  a.data.fd = b.data.fd = 3;
  CHECK(ada_equal(ada_view(a.data, ADA_EPOLL_FD), ada_view(b.data, ADA_EPOLL_FD)));
}
