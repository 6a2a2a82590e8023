/* The headers of GCC that belong to no front end, in the order they need. The build precompiles
   this file. */
#ifndef ADA_GCC_BASE_MIDDLE_END_H
#define ADA_GCC_BASE_MIDDLE_END_H

#define INCLUDE_MEMORY /* GCC 15 */
#include "gcc-plugin.h"
#include "bversion.h"

#include "tree.h"
#include "stringpool.h"
#include "attribs.h"
#include "target.h"
#include "function.h"
#include "basic-block.h"
#include "gimple.h"
#include "gimple-iterator.h"
#include "gimple-fold.h"
#include "gimple-walk.h"
#include "gimplify.h"
#include "gimplify-me.h"
#include "cfganal.h"
#include "cfghooks.h"
#include "cgraph.h"
#include "context.h"
#include "tree-pass.h"
#include "tree-cfg.h"
#include "tree-eh.h"
#include "tree-iterator.h"
#include "tree-nested.h"
#include "tree-pretty-print.h"
#include "fold-const.h"
#include "tree-hash-traits.h"
#include "stor-layout.h"
#include "varasm.h"
#include "builtins.h"
#include "calls.h"
#include "tree-inline.h"
#include "langhooks.h"
#include "file-prefix-map.h"
#include "incpath.h"
#include "intl.h"
#include "opts.h"
#include "toplev.h"
#include "version.h"

#endif
