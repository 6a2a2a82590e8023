/* Annotations. They never change a layout, and they vanish without the plugin. */
#ifndef ADA_ANNOTATIONS_H
#define ADA_ANNOTATIONS_H

/* As a system header it suits any -std, and GCC reports a mistake in an argument at the user's
 * line. */
#if defined(__GNUC__) && __INCLUDE_LEVEL__ && !defined(ADA__SHOW_WARNINGS)
#pragma GCC system_header
#endif

#if defined(__has_attribute)
#if __has_attribute(ada_unchecked_union)
#define ADA_HAVE_PLUGIN 1
#endif
#endif

#ifdef ADA_HAVE_PLUGIN
#define ADA__ATTRIBUTE(...) __attribute__((__VA_ARGS__))
#else
#define ADA__ATTRIBUTE(...)
#endif

/* A function that generated code calls. */
#define ADA__SUPPORT static __inline__ ADA__ATTRIBUTE(__ada_support__, __unused__)

/* Names expand first, as they do in a declaration: some libraries make members macros. */
#define ADA__STRING(name) #name
#define ADA__NAME(name) ADA__STRING(name)
#define ADA__JOIN(a, b) a##b
#define ADA__NUMBERED(prefix, number) ADA__JOIN(prefix, number)
#define ADA__UNIQUE ADA__NUMBERED(ada_annotation_, __COUNTER__)
#define ADA__FOURTH(a, b, c, d, ...) d
#define ADA__PRAGMA(text) _Pragma(#text)
#define ADA__ERROR(message) ADA__PRAGMA(GCC error message)

/* A type is passed as a null pointer to it, which keeps its typedef. */
#ifdef __cplusplus
#define ADA__TYPE(type) static_cast<__typeof__(type) *>(__null)
#else
#define ADA__TYPE(type) (__typeof__(type) *)0
#endif

#define ADA_UNCHECKED_UNION(...) ADA__ATTRIBUTE(__ada_unchecked_union__(__VA_ARGS__))
#define ADA_VARIANT_RECORD(...) ADA__ATTRIBUTE(__ada_variant_record__(__VA_ARGS__))
#define ADA_DISCRIMINANT(...) \
  ADA__FOURTH(__VA_ARGS__, ADA__WITH_DEFAULT, ADA__WITH_TYPE, ADA__NAME, ~)(__VA_ARGS__)
#define ADA__WITH_TYPE(name, type) ADA__NAME(name), ADA__TYPE(type)
#define ADA__WITH_DEFAULT(name, type, value) ADA__WITH_TYPE(name, type), (value)
#define ADA_RANGE(low, high) ADA__ATTRIBUTE(__ada_range__((low), (high)))

#define ADA_FLAGS ADA__ATTRIBUTE(__ada_flags__)
#define ADA_LENGTH(name) ADA__ATTRIBUTE(__ada_length__(ADA__NAME(name)))
#define ADA_DEFAULT(value) ADA__ATTRIBUTE(__ada_default__((value)))

#define ADA_STRING ADA__ATTRIBUTE(__ada_string__)
#define ADA_COUNT(name) ADA__ATTRIBUTE(__ada_count__(ADA__NAME(name)))
#define ADA_OWNED ADA__ATTRIBUTE(__ada_owned__)

#define ADA_CASE(name) ADA__ATTRIBUTE(__ada_case__(ADA__NAME(name)))
#define ADA_WHEN(...) ADA__ATTRIBUTE(__ada_when__(__VA_ARGS__), __ada_choice_names__(#__VA_ARGS__))
#define ADA_NULL_WHEN(...) \
  ADA__ATTRIBUTE(__ada_null_when__(__VA_ARGS__), __ada_choice_names__(#__VA_ARGS__))
#define ADA_THROUGH(low, high) "..", (low), (high)
#define ADA_OTHERS "others"
#define ADA_UNKNOWN_WHEN(...) \
  ADA__ATTRIBUTE(__ada_unknown_when__(__VA_ARGS__), __ada_choice_names__(#__VA_ARGS__))
#define ADA_OVERLAY ADA__ATTRIBUTE(__ada_overlay__)
#define ADA_OVERLAY_WHEN(...) ADA__ATTRIBUTE(__ada_overlay_when__(__VA_ARGS__))
#define ADA_COMMON_PREFIX ADA__ATTRIBUTE(__ada_common_prefix__)

#define ADA_CONSTRAINT(...) ADA__ATTRIBUTE(__ada_constraint__(__VA_ARGS__))
#define ADA_OWN(name) ADA__NAME(name)

#define ADA_DERIVED_FROM(Parent) ADA__ATTRIBUTE(__ada_derived_from__(ADA__TYPE(Parent)))
#define ADA_CONTROLLED ADA__ATTRIBUTE(__ada_controlled__)
#define ADA_KNOWN_DISCRIMINANTS ADA__ATTRIBUTE(__ada_known_discriminants__)
#define ADA_SUPPRESS ADA__ATTRIBUTE(__ada_suppress__)

#define ADA_AT(position, first_bit, last_bit) \
  ADA__ATTRIBUTE(__ada_at__((position), (first_bit), (last_bit)))
#define ADA_SIZE(bits) ADA__ATTRIBUTE(__ada_size__((bits)))
#define ADA_ALIGNMENT(bytes) ADA__ATTRIBUTE(__ada_alignment__((bytes)))

/* A declaration that can be repeated, for the semicolon to end. */
#define ADA__NOTHING struct ada_no_plugin

#ifdef ADA_HAVE_PLUGIN

/* Tells the plugin that annotations may follow. A macro would not outlast preprocessing. */
extern char __ada_header __attribute__((__ada_support__));

#define ADA__DERIVE(how, name, Parent) \
  typedef struct ada_derived_##name name __attribute__((how(ADA__TYPE(Parent))))

/* A typedef that stands in for the target: the annotations after this one go there. */
#define ADA__PROXY(...) typedef char ADA__UNIQUE __attribute__((__unused__, __VA_ARGS__))

#define ADA_ANNOTATE(T, ...) ADA__PROXY(__ada_annotate__(ADA__TYPE(T))) __VA_ARGS__
#define ADA_ANNOTATE_MEMBER(T, path, ...) \
  ADA__PROXY(__ada_annotate__(ADA__TYPE(T), ADA__NAME(path))) __VA_ARGS__
#define ADA_ANNOTATE_UNION_OF(T, member, ...) \
  ADA__PROXY(__ada_annotate__(ADA__TYPE(T), ADA__NAME(member), "union")) __VA_ARGS__
#define ADA_ANNOTATE_PARAMETER(function, name, ...) \
  ADA__PROXY(__ada_annotate__(function, ADA__NAME(name))) __VA_ARGS__
#define ADA_OVERRIDE(T, operation, function) \
  ADA_ANNOTATE(T, __attribute__((__ada_override__(#operation, function))))

/* The prototype of a function that is never defined. Its name keeps the macro from expanding. */
#define ADA_MACRO(result, name, parameters) \
  extern __typeof__(result) ada_annotation_macro_##name parameters

/* The function is never called. It gives the expression its `self`. */
#define ADA_COMPUTE(T, name, ...)                                                            \
  static __inline__ __attribute__((__unused__, __no_sanitize_undefined__)) void ADA__UNIQUE( \
      __typeof__(T) const *self __attribute__((__unused__))) {                               \
    ADA_ANNOTATE(T, __attribute__((__ada_compute__(ADA__NAME(name), (__VA_ARGS__)))));       \
  }                                                                                          \
  ADA__NOTHING

#else

#define ADA__DERIVE(how, name, Parent)                                                     \
  ADA__ERROR("a derived type needs the ada_unchecked_union plugin: compile with -fplugin") \
  typedef Parent name

#define ADA_MACRO(result, name, parameters) ADA__NOTHING
#define ADA_COMPUTE(T, name, ...) ADA__NOTHING
#define ADA_ANNOTATE(T, ...) ADA__NOTHING
#define ADA_ANNOTATE_MEMBER(T, path, ...) ADA__NOTHING
#define ADA_ANNOTATE_UNION_OF(T, member, ...) ADA__NOTHING
#define ADA_ANNOTATE_PARAMETER(function, name, ...) ADA__NOTHING

/* The function is mentioned, so that a static one does not count as unused. */
#if defined(__clang__)
#define ADA_OVERRIDE(T, operation, function) \
  static __typeof__(&(function)) const ADA__UNIQUE __attribute__((__unused__)) = &(function)
#elif defined(__GNUC__)
#define ADA_OVERRIDE(T, operation, function) \
  typedef char ADA__UNIQUE[sizeof(&(function))] __attribute__((__unused__))
#else
#define ADA_OVERRIDE(T, operation, function) ADA__NOTHING
#endif

#endif

#define ADA_DERIVE_CHECKED(name, Parent) ADA__DERIVE(__ada_derive_checked__, name, Parent)
#define ADA_DERIVE_UNCHECKED(name, Parent) ADA__DERIVE(__ada_derive_unchecked__, name, Parent)

#endif
