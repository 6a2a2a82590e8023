WARNINGS = -Wall -Wextra $(WERROR)

# The core is built without GCC's headers in sight.
noinst_LTLIBRARIES = libcore.la
libcore_la_CPPFLAGS = -I$(srcdir)/plugin/core
libcore_la_CFLAGS = -std=c11 -pedantic $(WARNINGS) -Wstrict-prototypes -Wmissing-prototypes \
  -fvisibility=hidden
libcore_la_LIBADD = -lgmp
libcore_la_SOURCES = \
  plugin/core/annotation.c \
  plugin/core/annotation.h \
  plugin/core/arena.c \
  plugin/core/arena.h \
  plugin/core/attributes.c \
  plugin/core/attributes.h \
  plugin/core/check.c \
  plugin/core/check.h \
  plugin/core/choices.c \
  plugin/core/choices.h \
  plugin/core/clauses.c \
  plugin/core/components.c \
  plugin/core/conditions.c \
  plugin/core/constraints.c \
  plugin/core/convert.c \
  plugin/core/coverage.c \
  plugin/core/derivation.c \
  plugin/core/derivation.h \
  plugin/core/discriminants.c \
  plugin/core/effects.c \
  plugin/core/effects.h \
  plugin/core/equal.c \
  plugin/core/extents.c \
  plugin/core/extents.h \
  plugin/core/facts.c \
  plugin/core/facts.h \
  plugin/core/flow.c \
  plugin/core/flow.h \
  plugin/core/freeze.c \
  plugin/core/freeze.h \
  plugin/core/host.c \
  plugin/core/host.h \
  plugin/core/identifiers.c \
  plugin/core/identifiers.h \
  plugin/core/image.c \
  plugin/core/image.h \
  plugin/core/layout.c \
  plugin/core/layout_json.c \
  plugin/core/legality.c \
  plugin/core/loops.c \
  plugin/core/loops.h \
  plugin/core/map.c \
  plugin/core/map.h \
  plugin/core/masks.c \
  plugin/core/masks.h \
  plugin/core/mismatch.c \
  plugin/core/mismatch.h \
  plugin/core/model.c \
  plugin/core/model.h \
  plugin/core/name.c \
  plugin/core/name.h \
  plugin/core/operation.c \
  plugin/core/operation.h \
  plugin/core/options.c \
  plugin/core/options.h \
  plugin/core/outline.c \
  plugin/core/outline.h \
  plugin/core/picture.c \
  plugin/core/picture.h \
  plugin/core/plan.c \
  plugin/core/plan.h \
  plugin/core/quantity.c \
  plugin/core/quantity.h \
  plugin/core/raise.c \
  plugin/core/raise.h \
  plugin/core/report.c \
  plugin/core/report.h \
  plugin/core/routines.h \
  plugin/core/rules.h \
  plugin/core/slot.c \
  plugin/core/slot.h \
  plugin/core/spec.c \
  plugin/core/spec.h \
  plugin/core/spec_limits.c \
  plugin/core/spec_records.c \
  plugin/core/spec_scalars.c \
  plugin/core/spec_types.c \
  plugin/core/stream.c \
  plugin/core/text.c \
  plugin/core/text.h \
  plugin/core/unit.h \
  plugin/core/valid.c \
  plugin/core/verdict.c \
  plugin/core/verdict.h \
  plugin/core/walk.c \
  plugin/core/walk.h \
  plugin/core/wire.c \
  plugin/core/wire.h \
  plugin/core/words.c \
  plugin/core/words.h

plugindir = $(pkglibdir)
plugin_LTLIBRARIES = ada_unchecked_union.la
ada_unchecked_union_la_CPPFLAGS = -I$(srcdir)/plugin -isystem $(GCC_PLUGIN_DIR)/include \
  -DADA_VERSION='"$(VERSION)"'
ada_unchecked_union_la_CXXFLAGS = $(WARNINGS) -Wmissing-declarations -fno-rtti -fno-exceptions \
  -fvisibility=hidden
ada_unchecked_union_la_LDFLAGS = -module -avoid-version
ada_unchecked_union_la_LIBADD = libcore.la
ada_unchecked_union_la_SOURCES = \
  plugin/gcc/adapter.h \
  plugin/gcc/annotate.cc \
  plugin/gcc/annotations.cc \
  plugin/gcc/attributes.cc \
  plugin/gcc/bodies.cc \
  plugin/gcc/compat.h \
  plugin/gcc/cxx.cc \
  plugin/gcc/derive.cc \
  plugin/gcc/generate.cc \
  plugin/gcc/graph.cc \
  plugin/gcc/graph.h \
  plugin/gcc/host.cc \
  plugin/gcc/in_place.cc \
  plugin/gcc/initializers.cc \
  plugin/gcc/names.cc \
  plugin/gcc/operands.cc \
  plugin/gcc/operations.cc \
  plugin/gcc/outputs.cc \
  plugin/gcc/pass.cc \
  plugin/gcc/plugin.cc \
  plugin/gcc/registry.cc \
  plugin/gcc/spelling.cc \
  plugin/gcc/steps.cc \
  plugin/gcc/types.cc \
  plugin/gcc/unit.cc
