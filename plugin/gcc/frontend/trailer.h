/* The files that options add to a unit. The preprocessor reads each `annotations=FILE` after the
   last line, and tells make and ccache of each `suppress=FILE`. */
#ifndef ADA_GCC_FRONTEND_TRAILER_H
#define ADA_GCC_FRONTEND_TRAILER_H

#include "gcc/base/trees.h"

void install_trailer();

/* Under `record`, the lines with a token that it has read for those annotations. */
void list_annotation_lines(auto_vec<location_t> &lines);

#endif
