/* struct sigevent of the GNU C library, by sigevent(7). */
#ifndef ADA_ANNOTATE_SIGEVENT_H
#define ADA_ANNOTATE_SIGEVENT_H

#include "../annotations.h"

#include <signal.h>

/* In a strict ISO mode <signal.h> does not declare it. */
#ifdef SIGEV_THREAD
ADA_ANNOTATE(struct sigevent,
             ADA_VARIANT_RECORD(ADA_DISCRIMINANT(sigev_notify, int, SIGEV_SIGNAL)));
ADA_ANNOTATE_MEMBER(struct sigevent, _sigev_un, ADA_CASE(sigev_notify) ADA_NULL_WHEN(ADA_OTHERS));
ADA_ANNOTATE_MEMBER(struct sigevent, _sigev_un._pad, ADA_OVERLAY);
ADA_ANNOTATE_MEMBER(struct sigevent, _sigev_un._tid, ADA_WHEN(SIGEV_THREAD_ID));
ADA_ANNOTATE_MEMBER(struct sigevent, _sigev_un._sigev_thread, ADA_WHEN(SIGEV_THREAD));
#endif

#endif
