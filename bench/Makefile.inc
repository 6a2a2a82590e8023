EXTRA_DIST += $(srcdir)/bench/*.[chx] $(srcdir)/bench/*.ad[bs] $(srcdir)/bench/*.sh

# BENCH_FLAGS=--quick only shows that the benchmark works.
bench: all
	@$(MKDIR_P) scratch/bench
	@export CC="$(TARGET_CC)" TOP="$(abs_top_srcdir)" \
	  PLUGIN="-fplugin=$(abs_top_builddir)/.libs/ada_unchecked_union.so"; \
	if test "$(BENCH_FLAGS)" = --quick; then set 6000 3 1; else set 1000000 100 3; fi; \
	cd scratch/bench && "$$TOP/bench/records.sh" $$1 && echo && "$$TOP/bench/trees.sh" $$(($$1 / 10)) && \
	  echo && "$$TOP/bench/compiling.sh" $$2 $$3 && echo && "$$TOP/bench/checking.sh" $$3

# It builds binutils twice, so it is apart from the rest.
bench-scan: all
	@$(MKDIR_P) scratch/bench
	@export CC="$(TARGET_CC)" TOP="$(abs_top_srcdir)" ADA_UNIONS="$(abs_top_builddir)/ada-unions"; \
	if test "$(BENCH_FLAGS)" = --quick; then set library; else set library all-targets; fi; \
	cd scratch/bench && "$$TOP/bench/scanning.sh" "$$@"
