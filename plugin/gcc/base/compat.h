/* GCC's headers in the order they need, and every difference between its versions. */
#ifndef ADA_GCC_BASE_COMPAT_H
#define ADA_GCC_BASE_COMPAT_H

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
#include "intl.h"
#include "version.h"

/* The two front ends cannot share a translation unit. */
#ifdef ADA_CXX_FRONT_END
#include "cp/cp-tree.h"
#else
#include "c-tree.h"
#endif
#include "c-family/c-pragma.h"
#include "diagnostic.h"

#if BUILDING_GCC_MAJOR < 11
#error "ada_unchecked_union needs GCC 11 or later"
#endif

/* The template drops default arguments, which may not be declared twice. */
template <typename T> struct plain_type { typedef T type; };
template <typename Result, typename... Parameters> struct plain_type<Result(Parameters...)> {
  typedef Result type(Parameters...);
};
#define ADA_WEAK(name) extern plain_type<decltype(name)>::type name __attribute__((weak))

/* The plugin is also loaded into lto1 and the other front end, which lack these symbols. */
ADA_WEAK(parse_in);
ADA_WEAK(pch_file);
ADA_WEAK(c_inhibit_evaluation_warnings);
ADA_WEAK(flag_hosted);
ADA_WEAK(c_fully_fold);
ADA_WEAK(fold_for_warn);
ADA_WEAK(lvalue_p);
ADA_WEAK(finish_struct);
ADA_WEAK(cpp_get_callbacks);
#ifdef ADA_CXX_FRONT_END
ADA_WEAK(std_layout_type_p);
ADA_WEAK(complete_type);
ADA_WEAK(xref_tag);
ADA_WEAK(xref_basetypes);
ADA_WEAK(begin_class_definition);
ADA_WEAK(finish_member_declaration);
ADA_WEAK(fixup_anonymous_aggr);
#else
ADA_WEAK(start_struct);
ADA_WEAK(current_stmt_tree);
ADA_WEAK(c_last_sizeof_arg);
#endif

/* GCC 15 added a parameter to the hook resolve_overloaded_builtin. */
#if BUILDING_GCC_MAJOR >= 15
#define ADA_RESOLVE_PARAMETERS location_t location, tree function, void *arguments, bool complain
#define ADA_RESOLVE_ARGUMENTS location, function, arguments, complain
#else
#define ADA_RESOLVE_PARAMETERS location_t location, tree function, void *arguments
#define ADA_RESOLVE_ARGUMENTS location, function, arguments
#endif

/* GCC 12 changed the names for this bit, but alone it still stands for all warnings. */
inline void silence_warnings(tree node) {
  node->base.nowarning_flag = 1;
}

inline bool are_warnings_silenced(const_tree node) {
  return node->base.nowarning_flag;
}

inline bool &warns_in_system_headers() {
#if BUILDING_GCC_MAJOR >= 14
  return global_dc->m_warn_system_headers;
#else
  return global_dc->dc_warn_system_headers;
#endif
}

inline void add_eh_edge(gimple *statement) {
#if BUILDING_GCC_MAJOR >= 14
  make_eh_edge(statement);
#else
  make_eh_edges(statement);
#endif
}

inline location_t expansion_point(const line_map_macro *map) {
#if BUILDING_GCC_MAJOR >= 14
  return map->get_expansion_point_location();
#else
  return MACRO_MAP_EXPANSION_POINT_LOCATION(map);
#endif
}

/* GCC 12 stopped reversing pointers under scalar_storage_order. */
const bool storage_order_applies_to_pointers = BUILDING_GCC_MAJOR < 12;

/* GCC 13 made each of a C enum's values a CONST_DECL, as they were in C++. */
inline tree enumerator_value(tree item) {
  tree value = TREE_VALUE(item);
  return TREE_CODE(value) == CONST_DECL ? DECL_INITIAL(value) : value;
}

#endif
