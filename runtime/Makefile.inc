# The plugin carries the built-in run time as text.
builtin_runtime = runtime/abi.h runtime/builtin/builtin.h runtime/builtin/check.c \
  runtime/builtin/explain.c runtime/builtin/judge.c runtime/builtin/raise.c runtime/builtin/report.c \
  runtime/builtin/ranges.c \
  runtime/builtin/system.c runtime/builtin/table.c runtime/builtin/text.c runtime/builtin/transit.c
EXTRA_DIST += $(builtin_runtime)

noinst_LTLIBRARIES += libruntime_text.la
nodist_libruntime_text_la_SOURCES = runtime-text.c
ada_unchecked_union_la_LIBADD += libruntime_text.la
CLEANFILES += runtime-text.c

runtime-text.c: $(builtin_runtime) runtime/Makefile.inc
	$(AM_V_GEN){ echo '__attribute__((visibility("hidden"))) const char *const ada_runtime_text[] = {'; \
	  for file in $(builtin_runtime); do \
	    echo "\"$$file\","; sed 's/^#.*//; s/[\\"?]/\\&/g; s/.*/"&\\n"/' $(srcdir)/$$file || exit; echo ,; \
	  done; echo '0};'; } >$@.new && mv -f $@.new $@

# The library is for the programs that TARGET_CC makes, which Libtool knows nothing of.
RUNTIME_CFLAGS = -O2 -g
runtime_library = runtime/library/library.c runtime/library/log.c runtime/library/modules.c \
  runtime/library/options.c runtime/library/reserve.c runtime/library/stack.c \
  runtime/library/suppressions.c
runtime_headers = runtime/library/library.h runtime/library/options.def
EXTRA_DIST += $(runtime_library) $(runtime_headers) runtime/ada-unchecked-union-runtime.pc.in
runtime_name = libada-unchecked-union-runtime
CLEANFILES += runtime-library.o $(runtime_name).a $(runtime_name).so \
  $(runtime_name).so.1 ada-unchecked-union-runtime.pc

runtimedir = $(pkglibdir)
if RUNTIME_LIBRARY
runtime_DATA = $(runtime_name).a $(runtime_name).so $(runtime_name).so.1
pkgconfig_DATA += ada-unchecked-union-runtime.pc
endif

# One object with one global symbol, so that no name can clash with a program's.
runtime-library.o: $(runtime_library) $(runtime_headers) $(builtin_runtime)
	$(AM_V_GEN)$(TARGET_CC) -std=gnu11 -D_GNU_SOURCE -DHAVE_LIBBACKTRACE=$(HAVE_LIBBACKTRACE) -I$(srcdir) \
	  $(WARNINGS) $(RUNTIME_CFLAGS) -fPIC -fvisibility=hidden -fasynchronous-unwind-tables \
	  -r -nostdlib -Wl,--force-group-allocation -o $@.new \
	  `for file in $(runtime_library) runtime/builtin/text.c; do echo $(srcdir)/$$file; done` $(LIBBACKTRACE)
	$(AM_V_at)$(TARGET_OBJCOPY) --keep-global-symbol=__ada_runtime_1 $@.new && mv -f $@.new $@

$(runtime_name).a: runtime-library.o
	$(AM_V_GEN)rm -f $@ && $(TARGET_AR) rcs $@ runtime-library.o

# Its handler for `exitcode` must outlive a module that is unloaded.
$(runtime_name).so.1: runtime-library.o
	$(AM_V_GEN)$(TARGET_CC) -shared -pthread -Wl,-soname,$(runtime_name).so.1,-z,nodelete,-z,now runtime-library.o -o $@

$(runtime_name).so: $(runtime_name).so.1
	$(AM_V_GEN)echo 'INPUT($(runtime_name).so.1)' >$@

ada-unchecked-union-runtime.pc: runtime/ada-unchecked-union-runtime.pc.in FORCE
	$(AM_V_at)sed -e 's|@libdir[@]|$(runtimedir)|' -e 's|@VERSION[@]|$(VERSION)|' \
	  $(srcdir)/runtime/ada-unchecked-union-runtime.pc.in >$@.new && \
	  if cmp -s $@.new $@; then rm -f $@.new; else mv -f $@.new $@; fi

check-sanitized: all
	ADA_SANITIZED_FILES=$(FILES) $(MAKE) $(AM_MAKEFLAGS) check-DEJAGNU RUNTESTFLAGS=sanitized.exp

check-heap: all
	ADA_HEAP_SIZES='30000 100000 1000000 10000000' $(MAKE) $(AM_MAKEFLAGS) check-DEJAGNU RUNTESTFLAGS=heap.exp
