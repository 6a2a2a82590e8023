WARNINGS = -Wall -Wextra $(WERROR)

# The core is built without GCC's headers in sight.
noinst_LTLIBRARIES = libcore.la
libcore_la_CPPFLAGS = -I$(srcdir)/plugin
libcore_la_CFLAGS = -std=c11 -pedantic $(WARNINGS) -Wstrict-prototypes -Wmissing-prototypes \
  -fvisibility=hidden
libcore_la_LIBADD = -lgmp
libcore_la_SOURCES = \
  plugin/core/base/arena.c \
  plugin/core/base/arena.h \
  plugin/core/base/choices.c \
  plugin/core/base/choices.h \
  plugin/core/base/host.c \
  plugin/core/base/host.h \
  plugin/core/base/map.c \
  plugin/core/base/map.h \
  plugin/core/base/options.c \
  plugin/core/base/options.h \
  plugin/core/base/report.c \
  plugin/core/base/report.h \
  plugin/core/base/text.c \
  plugin/core/base/text.h \
  plugin/core/code/masks.c \
  plugin/core/code/masks.h \
  plugin/core/code/outline.c \
  plugin/core/code/outline.h \
  plugin/core/code/plan.c \
  plugin/core/code/plan.h \
  plugin/core/code/slot.c \
  plugin/core/code/slot.h \
  plugin/core/code/walk.c \
  plugin/core/code/walk.h \
  plugin/core/code/words.c \
  plugin/core/code/words.h \
  plugin/core/flow/conditions.c \
  plugin/core/flow/effects.c \
  plugin/core/flow/effects.h \
  plugin/core/flow/facts.c \
  plugin/core/flow/facts.h \
  plugin/core/flow/flow.c \
  plugin/core/flow/flow.h \
  plugin/core/flow/loops.c \
  plugin/core/flow/loops.h \
  plugin/core/flow/quantity.c \
  plugin/core/flow/quantity.h \
  plugin/core/flow/verdict.c \
  plugin/core/flow/verdict.h \
  plugin/core/layout/json.c \
  plugin/core/layout/listing.c \
  plugin/core/layout/picture.c \
  plugin/core/layout/picture.h \
  plugin/core/model/annotation.c \
  plugin/core/model/annotation.h \
  plugin/core/model/extents.c \
  plugin/core/model/extents.h \
  plugin/core/model/image.c \
  plugin/core/model/image.h \
  plugin/core/model/model.c \
  plugin/core/model/model.h \
  plugin/core/model/name.c \
  plugin/core/model/name.h \
  plugin/core/model/unit.h \
  plugin/core/operations/check.c \
  plugin/core/operations/check.h \
  plugin/core/operations/convert.c \
  plugin/core/operations/equal.c \
  plugin/core/operations/operation.c \
  plugin/core/operations/operation.h \
  plugin/core/operations/raise.c \
  plugin/core/operations/raise.h \
  plugin/core/operations/routines.h \
  plugin/core/operations/stream.c \
  plugin/core/operations/stream_rule.c \
  plugin/core/operations/stream_rule.h \
  plugin/core/operations/valid.c \
  plugin/core/operations/wire.c \
  plugin/core/operations/wire.h \
  plugin/core/rules/clauses.c \
  plugin/core/rules/components.c \
  plugin/core/rules/constraints.c \
  plugin/core/rules/coverage.c \
  plugin/core/rules/derivation.c \
  plugin/core/rules/derivation.h \
  plugin/core/rules/discriminants.c \
  plugin/core/rules/freeze.c \
  plugin/core/rules/freeze.h \
  plugin/core/rules/legality.c \
  plugin/core/rules/mismatch.c \
  plugin/core/rules/mismatch.h \
  plugin/core/rules/steps.h \
  plugin/core/spec/identifiers.c \
  plugin/core/spec/identifiers.h \
  plugin/core/spec/obstacles.c \
  plugin/core/spec/package.c \
  plugin/core/spec/records.c \
  plugin/core/spec/scalars.c \
  plugin/core/spec/types.c \
  plugin/core/spec/writer.h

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
  plugin/gcc/base/compat.h \
  plugin/gcc/base/cxx.cc \
  plugin/gcc/base/diagnostics.cc \
  plugin/gcc/base/registry.cc \
  plugin/gcc/declarations/attributes.cc \
  plugin/gcc/declarations/derive.cc \
  plugin/gcc/declarations/encoding.cc \
  plugin/gcc/declarations/proxy.cc \
  plugin/gcc/declarations/spelling.cc \
  plugin/gcc/declarations/types.cc \
  plugin/gcc/expressions/generate.cc \
  plugin/gcc/expressions/names.cc \
  plugin/gcc/operations/expand.cc \
  plugin/gcc/operations/operands.cc \
  plugin/gcc/outputs/files.cc \
  plugin/gcc/passes/bodies.cc \
  plugin/gcc/passes/graph.cc \
  plugin/gcc/passes/graph.h \
  plugin/gcc/passes/in_place.cc \
  plugin/gcc/passes/initializers.cc \
  plugin/gcc/passes/pass.cc \
  plugin/gcc/passes/steps.cc \
  plugin/gcc/plugin.cc \
  plugin/gcc/unit.cc
