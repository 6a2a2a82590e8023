#include <ada/annotations.h>

#if defined(YAJL_TREE_H)
ADA_ANNOTATE(struct yajl_val_s, ADA_VARIANT_RECORD(ADA_DISCRIMINANT(type)));
ADA_ANNOTATE_MEMBER(struct yajl_val_s, u, ADA_CASE(type) ADA_NULL_WHEN(ADA_OTHERS));
ADA_ANNOTATE_MEMBER(struct yajl_val_s, u.string, ADA_WHEN(yajl_t_string));
ADA_ANNOTATE_MEMBER(struct yajl_val_s, u.number, ADA_WHEN(yajl_t_number));
ADA_ANNOTATE_MEMBER(struct yajl_val_s, u.object, ADA_WHEN(yajl_t_object));
ADA_ANNOTATE_MEMBER(struct yajl_val_s, u.array, ADA_WHEN(yajl_t_array));
#endif
