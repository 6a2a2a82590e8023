/* The tree of the JSON parser YAJL, described from outside. */
#include <ada/annotations.h>
#include <yajl/yajl_tree.h>

ADA_ANNOTATE(struct yajl_val_s, ADA_VARIANT_RECORD(ADA_DISCRIMINANT(type, yajl_type, yajl_t_null)));
ADA_ANNOTATE_MEMBER(struct yajl_val_s, u, ADA_CASE(type) ADA_NULL_WHEN(ADA_OTHERS));

ADA_ANNOTATE_MEMBER(struct yajl_val_s, u.string, ADA_WHEN(yajl_t_string) ADA_STRING);

ADA_ANNOTATE_MEMBER(struct yajl_val_s, u.number, ADA_WHEN(yajl_t_number));
ADA_ANNOTATE_MEMBER(struct yajl_val_s, u.number.r, ADA_STRING);

ADA_ANNOTATE_MEMBER(struct yajl_val_s, u.object, ADA_WHEN(yajl_t_object));
ADA_ANNOTATE_MEMBER(struct yajl_val_s, u.object.keys, ADA_COUNT(len) ADA_STRING);
ADA_ANNOTATE_MEMBER(struct yajl_val_s, u.object.values, ADA_COUNT(len) ADA_OWNED);

ADA_ANNOTATE_MEMBER(struct yajl_val_s, u.array, ADA_WHEN(yajl_t_array));
ADA_ANNOTATE_MEMBER(struct yajl_val_s, u.array.values, ADA_COUNT(len) ADA_OWNED);
