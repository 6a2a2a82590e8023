libcore_la_SOURCES += \
  plugin/core/spec/bodies.c \
  plugin/core/spec/bodies.h \
  plugin/core/spec/carriers.c \
  plugin/core/spec/carriers.h \
  plugin/core/spec/components.c \
  plugin/core/spec/components.h \
  plugin/core/spec/constants.c \
  plugin/core/spec/constants.h \
  plugin/core/spec/defaults.c \
  plugin/core/spec/defaults.h \
  plugin/core/spec/imports.c \
  plugin/core/spec/imports.h \
  plugin/core/spec/operations.c \
  plugin/core/spec/operations.h \
  plugin/core/spec/overriders.c \
  plugin/core/spec/overriders.h \
  plugin/core/spec/profiles.c \
  plugin/core/spec/profiles.h \
  plugin/core/spec/sources.c \
  plugin/core/spec/sources.h

ada_unchecked_union_la_SOURCES += \
  plugin/gcc/outputs/bindings.cc \
  plugin/gcc/outputs/bindings.h \
  plugin/gcc/outputs/entities.cc \
  plugin/gcc/outputs/entities.h \
  plugin/gcc/outputs/evaluate.cc \
  plugin/gcc/outputs/evaluate.h \
  plugin/gcc/outputs/headers.cc \
  plugin/gcc/outputs/headers.h \
  plugin/gcc/outputs/literals.cc \
  plugin/gcc/outputs/literals.h \
  plugin/gcc/outputs/macros.cc \
  plugin/gcc/outputs/macros.h
