libcore_la_SOURCES += \
  plugin/core/code/data.c \
  plugin/core/code/data.h \
  plugin/core/operations/failure.c \
  plugin/core/operations/failure.h \
  plugin/core/sanitizer/agreement.c \
  plugin/core/sanitizer/agreement.h \
  plugin/core/sanitizer/cells.c \
  plugin/core/sanitizer/cells.h \
  plugin/core/sanitizer/entries.c \
  plugin/core/sanitizer/entries.h \
  plugin/core/sanitizer/judge.c \
  plugin/core/sanitizer/judge.h \
  plugin/core/sanitizer/sanitizer.c \
  plugin/core/sanitizer/sanitizer.h \
  plugin/core/sanitizer/shorthand.h

ada_unchecked_union_la_SOURCES += \
  plugin/gcc/expressions/statics.cc \
  plugin/gcc/expressions/statics.h \
  plugin/gcc/passes/constraints.cc \
  plugin/gcc/passes/constraints.h \
  plugin/gcc/passes/initial.cc \
  plugin/gcc/passes/initial.h \
  plugin/gcc/passes/insertion.cc \
  plugin/gcc/passes/insertion.h \
  plugin/gcc/passes/library.cc \
  plugin/gcc/passes/library.h \
  plugin/gcc/passes/neighbours.cc \
  plugin/gcc/passes/neighbours.h \
  plugin/gcc/passes/pointers.cc \
  plugin/gcc/passes/pointers.h \
  plugin/gcc/passes/sanitize.cc \
  plugin/gcc/passes/sanitize.h \
  plugin/gcc/passes/watched.cc \
  plugin/gcc/passes/watched.h
