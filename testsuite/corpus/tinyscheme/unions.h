#include <ada/annotations.h>

#if defined(ADA_UNIT_scheme_c)
ADA_ANNOTATE(num, ADA_VARIANT_RECORD(ADA_DISCRIMINANT(is_fixnum)));
ADA_ANNOTATE_MEMBER(num, value, ADA_CASE(is_fixnum));
ADA_ANNOTATE_MEMBER(num, value.rvalue, ADA_WHEN(0));
ADA_ANNOTATE_MEMBER(num, value.ivalue, ADA_WHEN(ADA_OTHERS));

ADA_ANNOTATE(port, ADA_UNCHECKED_UNION(ADA_DISCRIMINANT(is_file, _Bool)));
ADA_COMPUTE(port, is_file, self->kind &port_file);
ADA_ANNOTATE_MEMBER(port, rep, ADA_CASE(is_file));
ADA_ANNOTATE_MEMBER(port, rep.stdio, ADA_WHEN(1));
ADA_ANNOTATE_MEMBER(port, rep.string, ADA_WHEN(0));

/* A free cell, and a constant such as nil, has type 0 and is a pair. */
ADA_ANNOTATE(struct cell, ADA_UNCHECKED_UNION(ADA_DISCRIMINANT(type, int)));
ADA_COMPUTE(struct cell, type, self->_flag &T_MASKTYPE);
ADA_ANNOTATE_MEMBER(struct cell, _object, ADA_CASE(type));
ADA_ANNOTATE_MEMBER(struct cell, _object._string, ADA_WHEN(T_STRING));
ADA_ANNOTATE_MEMBER(struct cell, _object._number, ADA_WHEN(T_NUMBER, T_CHARACTER, T_PROC, T_VECTOR));
ADA_ANNOTATE_MEMBER(struct cell, _object._port, ADA_WHEN(T_PORT));
ADA_ANNOTATE_MEMBER(struct cell, _object._ff, ADA_WHEN(T_FOREIGN));
ADA_ANNOTATE_MEMBER(struct cell, _object._cons, ADA_WHEN(ADA_OTHERS));
#endif
