/* Where the bits of an Ada record differ from those of its C type: sizes, places and byte orders.
 */
#ifndef ADA_TOOLS_VERIFY_LAYOUTS_H
#define ADA_TOOLS_VERIFY_LAYOUTS_H

#include "report/findings.h"
#include "verify/matching.h"

void compare_layouts(const matching *all, findings *found);

/* "4 bytes" or "3 bits". */
const char *size_image(int64_t bits);

/* "byte 4" or "byte 4, bit 3". */
const char *place_image(int64_t offset);

/* A finding at ONE, with a note at MEMBER. */
void report_component(const matching *all, findings *found, const char *tag, const component *one,
                      const node *member, const char *text);

#endif
