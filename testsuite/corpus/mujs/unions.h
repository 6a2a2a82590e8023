#include <ada/annotations.h>

#if defined(js_value_h)
ADA_ANNOTATE(struct js_Value, ADA_VARIANT_RECORD(ADA_DISCRIMINANT(type, enum js_Type)));
ADA_ANNOTATE_MEMBER(struct js_Value, u, ADA_CASE(type) ADA_NULL_WHEN(ADA_OTHERS));
ADA_ANNOTATE_MEMBER(struct js_Value, u.boolean, ADA_WHEN(JS_TBOOLEAN));
ADA_ANNOTATE_MEMBER(struct js_Value, u.number, ADA_WHEN(JS_TNUMBER));
ADA_ANNOTATE_MEMBER(struct js_Value, u.shrstr, ADA_WHEN(JS_TSHRSTR));
ADA_ANNOTATE_MEMBER(struct js_Value, u.litstr, ADA_WHEN(JS_TLITSTR));
ADA_ANNOTATE_MEMBER(struct js_Value, u.memstr, ADA_WHEN(JS_TMEMSTR));
ADA_ANNOTATE_MEMBER(struct js_Value, u.object, ADA_WHEN(JS_TOBJECT));

ADA_ANNOTATE(struct js_Object, ADA_VARIANT_RECORD(ADA_DISCRIMINANT(type)));
ADA_ANNOTATE_MEMBER(struct js_Object, u, ADA_CASE(type) ADA_NULL_WHEN(ADA_OTHERS));
ADA_ANNOTATE_MEMBER(struct js_Object, u.boolean, ADA_WHEN(JS_CBOOLEAN));
ADA_ANNOTATE_MEMBER(struct js_Object, u.number, ADA_WHEN(JS_CNUMBER, JS_CDATE));
ADA_ANNOTATE_MEMBER(struct js_Object, u.s, ADA_WHEN(JS_CSTRING));
ADA_ANNOTATE_MEMBER(struct js_Object, u.a, ADA_WHEN(JS_CARRAY));
ADA_ANNOTATE_MEMBER(struct js_Object, u.f, ADA_WHEN(JS_CFUNCTION, JS_CSCRIPT));
ADA_ANNOTATE_MEMBER(struct js_Object, u.c, ADA_WHEN(JS_CCFUNCTION));
ADA_ANNOTATE_MEMBER(struct js_Object, u.r, ADA_WHEN(JS_CREGEXP));
ADA_ANNOTATE_MEMBER(struct js_Object, u.iter, ADA_WHEN(JS_CITERATOR));
ADA_ANNOTATE_MEMBER(struct js_Object, u.user, ADA_WHEN(JS_CUSERDATA));
#endif
