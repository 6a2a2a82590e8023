/* Duktape's value type, which is private to duktape.c. Where it packs values into NaNs there is no
   such struct, and no DUK_TAG_NUMBER. */
#if defined(ADA_UNIT_duktape_c) && defined(DUK_TAG_NUMBER)
#include <ada/annotations.h>

ADA_ANNOTATE(duk_tval, ADA_VARIANT_RECORD(ADA_DISCRIMINANT(t, duk_small_uint_t)));
ADA_ANNOTATE_MEMBER(duk_tval, v, ADA_CASE(t) ADA_NULL_WHEN(ADA_OTHERS));
ADA_ANNOTATE_MEMBER(duk_tval, v.d, ADA_WHEN(DUK_TAG_NUMBER));
#ifdef DUK_USE_FASTINT
ADA_ANNOTATE_MEMBER(duk_tval, v.fi, ADA_WHEN(DUK_TAG_FASTINT));
#endif
ADA_ANNOTATE_MEMBER(duk_tval, v.i, ADA_WHEN(DUK_TAG_BOOLEAN));
ADA_ANNOTATE_MEMBER(duk_tval, v.voidptr, ADA_WHEN(DUK_TAG_POINTER));
ADA_ANNOTATE_MEMBER(duk_tval, v.lightfunc, ADA_WHEN(DUK_TAG_LIGHTFUNC));
ADA_ANNOTATE_MEMBER(duk_tval, v.hstring, ADA_WHEN(DUK_TAG_STRING));
ADA_ANNOTATE_MEMBER(duk_tval, v.hobject, ADA_WHEN(DUK_TAG_OBJECT));
ADA_ANNOTATE_MEMBER(duk_tval, v.hbuffer, ADA_WHEN(DUK_TAG_BUFFER));

/* Other ways to see the same pointers. */
ADA_ANNOTATE_MEMBER(duk_tval, v.heaphdr,
                    ADA_OVERLAY_WHEN(DUK_TAG_STRING, DUK_TAG_OBJECT, DUK_TAG_BUFFER));
ADA_ANNOTATE_MEMBER(duk_tval, v.hcompfunc, ADA_OVERLAY_WHEN(DUK_TAG_OBJECT));
ADA_ANNOTATE_MEMBER(duk_tval, v.hnatfunc, ADA_OVERLAY_WHEN(DUK_TAG_OBJECT));
ADA_ANNOTATE_MEMBER(duk_tval, v.hthread, ADA_OVERLAY_WHEN(DUK_TAG_OBJECT));
#endif
