/* Warnings that wait for the end of the unit, since a caller may yet put right what its callee
   does, and since they should come in the order of the source. */
#ifndef ADA_CORE_FLOW_VERDICTS_FINDINGS_H
#define ADA_CORE_FLOW_VERDICTS_FINDINGS_H

#include "core/flow/summary/summary.h"
#include "core/flow/verdicts/verdict.h"
#include "core/inference/strays.h"

typedef struct ada_message {
  ada_location location;
  const char *text;
} ada_message;

typedef struct ada_finding {
  const ada_body *body;
  ada_warning warning;
  ADA_VECTOR(ada_message) messages; /* the warning, then its notes */
  const char *subject;              /* one location has one warning of it */
  const ada_stray *stray;           /* what `scan` sifts it by, or null */
  size_t order;
  bool is_withdrawn;
} ada_finding;

/* Where an access stands, or the call that leads to it. */
typedef struct ada_use_site {
  const ada_body *body;
  ada_location location;
  ada_use_kind kind;
  const ada_body *callee;
  ada_location access; /* in the callee */
  bool may_write;
} ada_use_site;

ada_finding *ada_find(const ada_body *body, ada_location location, ada_warning warning,
                      const char *format, ...) ADA_PRINTF(4, 5);
void ada_add_note(ada_finding *finding, ada_location location, const char *format, ...)
    ADA_PRINTF(3, 4);

ada_finding *ada_find_dead(ada_use_site site, const ada_claim *claim, ada_verdict verdict);
ada_finding *ada_find_unguarded(ada_use_site site, const ada_claim *claim, ada_verdict verdict);

void ada_report_findings(void);

#endif
