#include "gcc/base/library.h"

const ada_library_function *library_function(tree function) {
  return function && DECL_NAME(function) && TREE_PUBLIC(function) &&
                 (fndecl_built_in_p(function) || DECL_IN_SYSTEM_HEADER(function))
             ? ada_find_library_function(IDENTIFIER_POINTER(DECL_NAME(function)))
             : nullptr;
}

bool is_library_call(tree call, ada_library_kind kind) {
  const ada_library_function *function = library_function(get_callee_fndecl(call));
  return function && function->kind == kind &&
         static_cast<size_t>(call_expr_nargs(call)) >= function->uses.count;
}
