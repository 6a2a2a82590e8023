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
  plugin/core/base/suppressions.c \
  plugin/core/base/suppressions.h \
  plugin/core/base/text.c \
  plugin/core/base/text.h \
  plugin/core/code/masks.c \
  plugin/core/code/masks.h \
  plugin/core/code/outline.c \
  plugin/core/code/outline.h \
  plugin/core/code/plan.c \
  plugin/core/code/plan.h \
  plugin/core/code/shared.c \
  plugin/core/code/shared.h \
  plugin/core/code/slot.c \
  plugin/core/code/slot.h \
  plugin/core/code/table.c \
  plugin/core/code/table.h \
  plugin/core/code/walk.c \
  plugin/core/code/walk.h \
  plugin/core/code/words.c \
  plugin/core/code/words.h \
  plugin/core/flow/algebra.c \
  plugin/core/flow/algebra.h \
  plugin/core/flow/analysis.c \
  plugin/core/flow/analysis.h \
  plugin/core/flow/bytes.c \
  plugin/core/flow/bytes.h \
  plugin/core/flow/calls.c \
  plugin/core/flow/calls.h \
  plugin/core/flow/changes.c \
  plugin/core/flow/changes.h \
  plugin/core/flow/conditions.c \
  plugin/core/flow/conditions.h \
  plugin/core/flow/effects.c \
  plugin/core/flow/effects.h \
  plugin/core/flow/elision.c \
  plugin/core/flow/elision.h \
  plugin/core/flow/facts.c \
  plugin/core/flow/facts.h \
  plugin/core/flow/findings.c \
  plugin/core/flow/findings.h \
  plugin/core/flow/flow.c \
  plugin/core/flow/flow.h \
  plugin/core/flow/history.c \
  plugin/core/flow/history.h \
  plugin/core/flow/join.c \
  plugin/core/flow/join.h \
  plugin/core/flow/loops.c \
  plugin/core/flow/loops.h \
  plugin/core/flow/machine.c \
  plugin/core/flow/machine.h \
  plugin/core/flow/needs.c \
  plugin/core/flow/needs.h \
  plugin/core/flow/overwrites.c \
  plugin/core/flow/overwrites.h \
  plugin/core/flow/patterns.c \
  plugin/core/flow/patterns.h \
  plugin/core/flow/quantity.c \
  plugin/core/flow/quantity.h \
  plugin/core/flow/rounds.c \
  plugin/core/flow/rounds.h \
  plugin/core/flow/summary.c \
  plugin/core/flow/summary.h \
  plugin/core/flow/suspicions.c \
  plugin/core/flow/suspicions.h \
  plugin/core/flow/uses.c \
  plugin/core/flow/uses.h \
  plugin/core/flow/values.c \
  plugin/core/flow/values.h \
  plugin/core/flow/verdict.c \
  plugin/core/flow/verdict.h \
  plugin/core/layout/json.c \
  plugin/core/layout/layout.h \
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
  plugin/core/model/prefix.c \
  plugin/core/model/prefix.h \
  plugin/core/model/unit.h \
  plugin/core/operations/check.c \
  plugin/core/operations/check.h \
  plugin/core/operations/convert.c \
  plugin/core/operations/default.c \
  plugin/core/operations/equal.c \
  plugin/core/operations/hash.c \
  plugin/core/operations/mixer.c \
  plugin/core/operations/mixer.h \
  plugin/core/operations/operand_rules.c \
  plugin/core/operations/operand_rules.h \
  plugin/core/operations/operation.c \
  plugin/core/operations/operation.h \
  plugin/core/operations/put_image.c \
  plugin/core/operations/raise.c \
  plugin/core/operations/raise.h \
  plugin/core/operations/routines.h \
  plugin/core/operations/stream.c \
  plugin/core/operations/stream_rule.c \
  plugin/core/operations/stream_rule.h \
  plugin/core/operations/valid.c \
  plugin/core/operations/wire.c \
  plugin/core/operations/wire.h \
  plugin/core/rules/claims.c \
  plugin/core/rules/claims.h \
  plugin/core/rules/clauses.c \
  plugin/core/rules/clauses.h \
  plugin/core/rules/components.c \
  plugin/core/rules/computed.c \
  plugin/core/rules/constraints.c \
  plugin/core/rules/constraints.h \
  plugin/core/rules/coverage.c \
  plugin/core/rules/defaults.c \
  plugin/core/rules/depth.c \
  plugin/core/rules/depth.h \
  plugin/core/rules/derivation.c \
  plugin/core/rules/derivation.h \
  plugin/core/rules/discriminants.c \
  plugin/core/rules/flags.c \
  plugin/core/rules/freeze.c \
  plugin/core/rules/freeze.h \
  plugin/core/rules/legality.c \
  plugin/core/rules/legality.h \
  plugin/core/rules/lengths.c \
  plugin/core/rules/mismatch.c \
  plugin/core/rules/mismatch.h \
  plugin/core/rules/overrides.c \
  plugin/core/rules/overrides.h \
  plugin/core/rules/paths.c \
  plugin/core/rules/paths.h \
  plugin/core/rules/steps.h \
  plugin/core/spec/identifiers.c \
  plugin/core/spec/identifiers.h \
  plugin/core/spec/obstacles.c \
  plugin/core/spec/obstacles.h \
  plugin/core/spec/package.c \
  plugin/core/spec/package.h \
  plugin/core/spec/records.c \
  plugin/core/spec/records.h \
  plugin/core/spec/scalars.c \
  plugin/core/spec/scalars.h \
  plugin/core/spec/types.c \
  plugin/core/spec/types.h \
  plugin/core/spec/writer.c \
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
  plugin/gcc/base/compat.h \
  plugin/gcc/base/cxx.cc \
  plugin/gcc/base/cxx.h \
  plugin/gcc/base/diagnostics.cc \
  plugin/gcc/base/diagnostics.h \
  plugin/gcc/base/merging.cc \
  plugin/gcc/base/merging.h \
  plugin/gcc/base/registry.cc \
  plugin/gcc/base/registry.h \
  plugin/gcc/base/trees.cc \
  plugin/gcc/base/trees.h \
  plugin/gcc/declarations/attributes.cc \
  plugin/gcc/declarations/attributes.h \
  plugin/gcc/declarations/derive.cc \
  plugin/gcc/declarations/derive.h \
  plugin/gcc/declarations/encoding.cc \
  plugin/gcc/declarations/encoding.h \
  plugin/gcc/declarations/proxy.cc \
  plugin/gcc/declarations/proxy.h \
  plugin/gcc/declarations/purity.cc \
  plugin/gcc/declarations/purity.h \
  plugin/gcc/declarations/spelling.cc \
  plugin/gcc/declarations/spelling.h \
  plugin/gcc/declarations/types.cc \
  plugin/gcc/declarations/types.h \
  plugin/gcc/expressions/discriminants.cc \
  plugin/gcc/expressions/discriminants.h \
  plugin/gcc/expressions/generate.cc \
  plugin/gcc/expressions/generate.h \
  plugin/gcc/expressions/markers.cc \
  plugin/gcc/expressions/markers.h \
  plugin/gcc/expressions/names.cc \
  plugin/gcc/expressions/names.h \
  plugin/gcc/expressions/references.cc \
  plugin/gcc/expressions/references.h \
  plugin/gcc/host.cc \
  plugin/gcc/host.h \
  plugin/gcc/operations/constraints.cc \
  plugin/gcc/operations/constraints.h \
  plugin/gcc/operations/expand.cc \
  plugin/gcc/operations/expand.h \
  plugin/gcc/operations/operands.cc \
  plugin/gcc/operations/operands.h \
  plugin/gcc/operations/parsing.cc \
  plugin/gcc/operations/parsing.h \
  plugin/gcc/outputs/declared.cc \
  plugin/gcc/outputs/declared.h \
  plugin/gcc/outputs/files.cc \
  plugin/gcc/outputs/files.h \
  plugin/gcc/passes/bodies.cc \
  plugin/gcc/passes/bodies.h \
  plugin/gcc/passes/calls.cc \
  plugin/gcc/passes/checks.cc \
  plugin/gcc/passes/checks.h \
  plugin/gcc/passes/designators.cc \
  plugin/gcc/passes/designators.h \
  plugin/gcc/passes/functions.cc \
  plugin/gcc/passes/functions.h \
  plugin/gcc/passes/graph.cc \
  plugin/gcc/passes/graph.h \
  plugin/gcc/passes/in_place.cc \
  plugin/gcc/passes/in_place.h \
  plugin/gcc/passes/initializers.cc \
  plugin/gcc/passes/initializers.h \
  plugin/gcc/passes/members.cc \
  plugin/gcc/passes/members.h \
  plugin/gcc/passes/pass.cc \
  plugin/gcc/passes/pass.h \
  plugin/gcc/passes/steps.cc \
  plugin/gcc/passes/terms.cc \
  plugin/gcc/plugin.cc \
  plugin/gcc/trailer.cc \
  plugin/gcc/trailer.h \
  plugin/gcc/unit.cc \
  plugin/gcc/unit.h

include plugin/spec.inc
include plugin/checks.inc

# The functions that plans call.
adasupportdir = $(includedir)/ada
adasupport_HEADERS = include/ada/hash_support.h include/ada/image_support.h
