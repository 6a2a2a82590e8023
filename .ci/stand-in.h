/* Gives the operations and derived types something to parse as, for clang-tidy. It needs
   -fms-extensions. */
#include <ada/operations.h>

int ada_stand_in(int, ...);
void *ada_stand_in_object(int, ...);

#undef ADA__OPERATION
#define ADA__OPERATION(result, ...) ada_stand_in(0, __VA_ARGS__)
#define ADA__OBJECT(type, ...) (*(__typeof__(type) *)ada_stand_in_object(0, __VA_ARGS__))

#undef ada_qualify
#define ada_qualify(Subtype, ...) ADA__OBJECT(Subtype, __VA_ARGS__)
#undef ada_convert
#define ada_convert(Target, ...) ADA__OBJECT(Target, __VA_ARGS__)
#undef ada_default
#define ada_default(Subtype) ADA__OBJECT(Subtype, 0)
#undef ada_view
#define ada_view(x, ...) ADA__OBJECT(x, x, __VA_ARGS__)
#undef ada_copy
#define ada_copy(target, ...) ada_stand_in(0, &(target), __VA_ARGS__)
#undef ada_free
#define ada_free(x) (void)ada_stand_in(0, &(x))
#undef ada_delta
#define ada_delta(x, member, ...) ADA__OBJECT(x, x, __VA_ARGS__)

/* Every derived discriminant in this tree is called `kind`. */
#undef ADA_DERIVE_CHECKED
#define ADA_DERIVE_CHECKED(name, Parent) \
  typedef struct {                       \
    int kind;                            \
    Parent;                              \
  } name // NOLINT
#undef ADA_DERIVE_UNCHECKED
#define ADA_DERIVE_UNCHECKED(name, Parent) typedef Parent name
