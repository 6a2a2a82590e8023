/* The operations as a program writes them: what is legal, what raises (B.3.3(22-28)), and the plan
   for the place of the call. */
#ifndef ADA_CORE_OPERATIONS_OPERATION_H
#define ADA_CORE_OPERATIONS_OPERATION_H

#include "core/operations/site.h"

/* An integer operand of the host's. */
typedef struct ada_integer_operand {
  const ada_type *type;
  ada_handle handle;
  ada_value value; /* if it is constant */
} ada_integer_operand;

typedef ADA_VECTOR(ada_integer_operand) ada_integer_operands;

/* The host has evaluated every operand once; their handles have no side effects. Each of these
   returns false after an error. */
bool ada_do_equal(ada_site *site, const ada_name *left, const ada_name *right);
bool ada_do_in(ada_site *site, const ada_name *operand, const ada_subtype *subtype);
bool ada_do_qualify(ada_site *site, const ada_subtype *subtype, const ada_name *operand);
bool ada_do_view(ada_site *site, const ada_name *operand, ada_integer_operands values);
bool ada_do_convert(ada_site *site, const ada_name *result, const ada_name *operand);
bool ada_do_valid(ada_site *site, const ada_name *operand);
bool ada_do_default(ada_site *site, const ada_name *result);
bool ada_do_hash(ada_site *site, const ada_name *operand);
bool ada_do_image(ada_site *site, ada_handle buffer, ada_handle size, const ada_name *operand);
bool ada_do_copy(ada_site *site, const ada_name *target, const ada_name *operand);
bool ada_do_free(ada_site *site, const ada_name *operand);
bool ada_do_stream(ada_site *site, ada_override_kind attribute, ada_handle stream,
                   const ada_name *operand);

/* The check of a value that is not static, where a constraint is elaborated (3.7.1). */
void ada_do_constrain(ada_site *site, const ada_discriminant *discriminant,
                      ada_integer_operand value);

/* Returns the discriminant, whose type the result has, or null after an error. */
const ada_discriminant *ada_do_discriminant(ada_site *site, const ada_name *operand,
                                            const char *name);

/* A delta aggregate: first its base, then the check that COMPONENT of the copy can be set. That is
   null if the host found no plain assignment to a part of the copy. */
bool ada_do_delta_base(ada_site *site, const ada_name *base);
bool ada_do_delta_component(ada_site *site, const ada_name *component);

/* The value of a discriminant, for the place where its object is named. */
ada_expr *ada_source_value(const ada_source *source, const ada_discriminant *discriminant);

#endif
