ada_unchecked_union_la_SOURCES += \
  plugin/gcc/passes/insertion.cc \
  plugin/gcc/passes/insertion.h
