libcore_la_SOURCES += \
  plugin/core/code/data.c \
  plugin/core/code/data.h

ada_unchecked_union_la_SOURCES += \
  plugin/gcc/expressions/statics.cc \
  plugin/gcc/expressions/statics.h \
  plugin/gcc/passes/insertion.cc \
  plugin/gcc/passes/insertion.h
