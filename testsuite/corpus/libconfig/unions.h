#include <ada/annotations.h>

#if defined(__libconfig_h)
ADA_ANNOTATE(config_setting_t, ADA_VARIANT_RECORD(ADA_DISCRIMINANT(type)));
ADA_ANNOTATE_MEMBER(config_setting_t, value, ADA_CASE(type) ADA_NULL_WHEN(ADA_OTHERS));
ADA_ANNOTATE_MEMBER(config_setting_t, value.ival, ADA_WHEN(CONFIG_TYPE_INT, CONFIG_TYPE_BOOL));
ADA_ANNOTATE_MEMBER(config_setting_t, value.llval, ADA_WHEN(CONFIG_TYPE_INT64));
ADA_ANNOTATE_MEMBER(config_setting_t, value.fval, ADA_WHEN(CONFIG_TYPE_FLOAT));
ADA_ANNOTATE_MEMBER(config_setting_t, value.sval, ADA_WHEN(CONFIG_TYPE_STRING));
ADA_ANNOTATE_MEMBER(config_setting_t, value.list, ADA_WHEN(CONFIG_TYPE_GROUP, CONFIG_TYPE_ARRAY, CONFIG_TYPE_LIST));
#endif
