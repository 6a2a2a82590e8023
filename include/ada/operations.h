/* Operations. Operands are values, not pointers, and each is evaluated exactly once. */
#ifndef ADA_OPERATIONS_H
#define ADA_OPERATIONS_H

#if defined(__GNUC__) && __INCLUDE_LEVEL__ && !defined(ADA__SHOW_WARNINGS)
#pragma GCC system_header
#endif

#include "annotations.h"
#include "pointers.h"
#include "streams.h"

#if defined(ADA_HAVE_PLUGIN) && !defined(__cplusplus)

#include "hash_support.h"
#include "image_support.h"

/* The plugin replaces each call of this as it is parsed. Macros take "..." where they can, since
   the preprocessor splits a compound literal at its commas. */
extern int __ada_operation(const char *, ...) __attribute__((__ada_builtin__));

/* The inner call tells the plugin that operands follow, before GCC has parsed them. */
#define ADA__OPERATION(result, name, ...) \
  __ada_operation(__ada_operation("ada open", name), __VA_ARGS__)
#define ADA__DELTA_BASE(x) __ada_operation(__ada_operation("ada open", "ada_delta base"), x)
#define ada_unchecked(...) ADA__OPERATION(~, "ada_unchecked", (__VA_ARGS__))

#else

#ifdef ADA_HAVE_PLUGIN
#define ADA__REFUSE ADA__ERROR("the operations of ada_unchecked_union are for C, not C++")
#else
#define ADA__REFUSE \
  ADA__ERROR("this operation needs the ada_unchecked_union plugin: compile with -fplugin")
#endif

/* RESULT stands in for the value, so that the error comes alone. */
#define ADA__OPERATION(result, ...) ADA__REFUSE(result)
#define ada_unchecked(...) (__VA_ARGS__)

#endif

#define ada_equal(...) ADA__OPERATION(0, "ada_equal", __VA_ARGS__)
#define ada_in(x, Subtype) ADA__OPERATION(0, "ada_in", x, sizeof(Subtype))
#define ada_qualify(Subtype, ...) \
  ADA__OPERATION((__VA_ARGS__), "ada_qualify", ADA__TYPE(Subtype), __VA_ARGS__)
#define ada_view(x, ...) ADA__OPERATION(x, "ada_view", x, __VA_ARGS__)
#define ada_delta(x, member, ...) \
  ADA__OPERATION(x, "ada_delta", ADA__DELTA_BASE(x).member = (__VA_ARGS__))
#define ada_convert(Target, ...) \
  ADA__OPERATION(*ADA__TYPE(Target), "ada_convert", ADA__TYPE(Target), __VA_ARGS__)
#define ada_discriminant(x, name) ADA__OPERATION(0, "ada_discriminant", x, ADA__NAME(name))
#define ada_valid(...) ADA__OPERATION(0, "ada_valid", __VA_ARGS__)
#define ada_default(Subtype) ADA__OPERATION(*ADA__TYPE(Subtype), "ada_default", ADA__TYPE(Subtype))
#define ada_hash(...) ADA__OPERATION(0, "ada_hash", __VA_ARGS__)
#define ada_image(...) ADA__OPERATION(0, "ada_image", __VA_ARGS__)
#define ada_copy(...) ADA__OPERATION(ADA_OK, "ada_copy", __VA_ARGS__)
#define ada_free(...) ((void)ADA__OPERATION(0, "ada_free", __VA_ARGS__))
#define ada_write(...) ADA__OPERATION(ADA_OK, "ada_write", __VA_ARGS__)
#define ada_output(...) ADA__OPERATION(ADA_OK, "ada_output", __VA_ARGS__)
#define ada_read(...) ADA__OPERATION(ADA_OK, "ada_read", __VA_ARGS__)
#define ada_input(...) ADA__OPERATION(ADA_OK, "ada_input", __VA_ARGS__)

#endif
