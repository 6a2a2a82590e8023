/* GCC's headers, and every difference between its versions. */
#ifndef ADA_GCC_BASE_COMPAT_H
#define ADA_GCC_BASE_COMPAT_H

#include "gcc/base/middle_end.h"

/* The two front ends cannot share a translation unit. */
#ifdef ADA_CXX_FRONT_END
#include "cp/cp-tree.h"
#else
#include "c-tree.h"
#endif
#include "c-family/c-pragma.h"
#include "diagnostic.h"
#if BUILDING_GCC_MAJOR >= 16
#include "diagnostics/file-cache.h"
#endif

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

/* Before GCC 12 that cannot be done without silencing the others. */
inline void silence_bounds_warnings(tree reference) {
#if BUILDING_GCC_MAJOR >= 13
  suppress_warning(reference, OPT_Warray_bounds_);
#elif BUILDING_GCC_MAJOR == 12
  suppress_warning(reference, OPT_Warray_bounds);
#else
  silence_warnings(reference);
#endif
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

inline bool &inhibits_warnings() {
#if BUILDING_GCC_MAJOR >= 14
  return global_dc->m_inhibit_warnings;
#else
  return global_dc->dc_inhibit_warnings;
#endif
}

/* Sets -Werror, and returns what it was. */
inline bool exchange_warnings_as_errors(bool is_on) {
#if BUILDING_GCC_MAJOR >= 14
  bool before = global_dc->warning_as_error_requested_p();
  global_dc->set_warning_as_error_requested(is_on);
#else
  bool before = global_dc->warning_as_error_requested;
  global_dc->warning_as_error_requested = is_on;
#endif
  return before;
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

/* GCC 13 added constexpr and nullptr to C. */
inline bool is_constexpr(const_tree decl) {
#if BUILDING_GCC_MAJOR >= 13 && !defined(ADA_CXX_FRONT_END)
  return VAR_P(decl) && !lang_GNU_CXX() && C_DECL_DECLARED_CONSTEXPR(decl);
#else
  return (void)decl, false;
#endif
}

/* GCC 14 added _BitInt. */
inline bool is_bit_precise(const_tree type) {
#if BUILDING_GCC_MAJOR >= 14
  return TREE_CODE(type) == BITINT_TYPE;
#else
  return (void)type, false;
#endif
}

/* GCC 14 lets C23 define a tag twice (6.2.7). */
inline bool has_compatible_tags() {
  return BUILDING_GCC_MAJOR >= 14 && !lang_GNU_CXX();
}

/* From GCC 15, a reference to an array with `counted_by` goes through a call that returns its first
   argument. */
inline bool is_counted_access(const gimple *statement) {
#if BUILDING_GCC_MAJOR >= 15
  return gimple_call_internal_p(statement, IFN_ACCESS_WITH_SIZE);
#else
  return (void)statement, false;
#endif
}

/* The array that REFERENCE, in GENERIC, reaches through such a call; or null. */
inline tree counted_array(tree reference) {
#if BUILDING_GCC_MAJOR >= 15
  tree call = TREE_CODE(reference) == INDIRECT_REF
                  ? tree_strip_nop_conversions(TREE_OPERAND(reference, 0))
                  : NULL_TREE;
  if (call && TREE_CODE(call) == CALL_EXPR && !CALL_EXPR_FN(call) &&
      CALL_EXPR_IFN(call) == IFN_ACCESS_WITH_SIZE) {
    tree address = tree_strip_nop_conversions(CALL_EXPR_ARG(call, 0));
    return TREE_CODE(address) == ADDR_EXPR ? TREE_OPERAND(address, 0) : NULL_TREE;
  }
#endif
  return (void)reference, NULL_TREE;
}

/* GCC 12 stopped reversing pointers under scalar_storage_order. */
const bool storage_order_applies_to_pointers = BUILDING_GCC_MAJOR < 12;

/* GCC 13 made each of a C enum's values a CONST_DECL, as they were in C++. */
inline tree enumerator_value(tree item) {
  tree value = TREE_VALUE(item);
  return TREE_CODE(value) == CONST_DECL ? DECL_INITIAL(value) : value;
}

/* GCC 14 moved the cache of source files. The line is empty if its file cannot be read. */
inline auto source_line(const char *file, int line) {
#if BUILDING_GCC_MAJOR >= 14
  return global_dc->get_file_cache().get_source_line(file, line);
#else
  return location_get_source_line(file, line);
#endif
}

#endif
