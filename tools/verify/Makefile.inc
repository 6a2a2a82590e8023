ada_unions_SOURCES += \
  tools/verify/ada_records.c \
  tools/verify/ada_records.h \
  tools/verify/c_records.c \
  tools/verify/c_records.h \
  tools/verify/layouts.c \
  tools/verify/layouts.h \
  tools/verify/matching.c \
  tools/verify/matching.h \
  tools/verify/names.c \
  tools/verify/names.h \
  tools/verify/pairing.c \
  tools/verify/pairing.h \
  tools/verify/presence.c \
  tools/verify/presence.h \
  tools/verify/references.c \
  tools/verify/references.h \
  tools/verify/variants.c \
  tools/verify/variants.h \
  tools/verify/verify.c \
  tools/verify/verify.h

SPECS = 30
check-verify: all
	ADA_VERIFY_SPECS=$(SPECS) ADA_VERIFY_ROUNDS=5 $(MAKE) $(AM_MAKEFLAGS) check-DEJAGNU RUNTESTFLAGS=mutants.exp

bench-verify: all
	@$(MKDIR_P) scratch/bench
	@cd scratch/bench && CC="$(TARGET_CC)" TOP="$(abs_top_srcdir)" BUILD="$(abs_top_builddir)" \
	  "$(abs_top_srcdir)/bench/verify.sh"

.PHONY: bench-verify check-verify
