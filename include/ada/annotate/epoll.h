/* epoll_data, by epoll_ctl(2). The kernel only hands it back, so nothing stores its tag. */
#ifndef ADA_ANNOTATE_EPOLL_H
#define ADA_ANNOTATE_EPOLL_H

#include "../annotations.h"

#include <sys/epoll.h>

enum ada_epoll_kind { ADA_EPOLL_PTR, ADA_EPOLL_FD, ADA_EPOLL_U32, ADA_EPOLL_U64 };

ADA_ANNOTATE(epoll_data_t,
             ADA_UNCHECKED_UNION(ADA_DISCRIMINANT(kind, enum ada_epoll_kind, ADA_EPOLL_PTR)));
ADA_ANNOTATE_MEMBER(epoll_data_t, ptr, ADA_WHEN(ADA_EPOLL_PTR));
ADA_ANNOTATE_MEMBER(epoll_data_t, fd, ADA_WHEN(ADA_EPOLL_FD));
ADA_ANNOTATE_MEMBER(epoll_data_t, u32, ADA_WHEN(ADA_EPOLL_U32));
ADA_ANNOTATE_MEMBER(epoll_data_t, u64, ADA_WHEN(ADA_EPOLL_U64));

#endif
