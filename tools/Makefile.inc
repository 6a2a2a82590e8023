bin_PROGRAMS = ada-unions
dist_man1_MANS = docs/ada-unions.1

ada_unions_SOURCES = \
  tools/base/command_line.c \
  tools/base/command_line.h \
  tools/base/files.c \
  tools/base/files.h \
  tools/base/installation.c \
  tools/base/installation.h \
  tools/base/json.c \
  tools/base/json.h \
  tools/base/process.c \
  tools/base/process.h \
  tools/base/status.c \
  tools/base/status.h \
  tools/build/build.c \
  tools/build/build.h \
  tools/build/cc1_command.c \
  tools/build/cc1_command.h \
  tools/build/relocation.c \
  tools/build/relocation.h \
  tools/build/state.c \
  tools/build/state.h \
  tools/build/unit.c \
  tools/build/unit.h \
  tools/build/wrappers.c \
  tools/build/wrappers.h \
  tools/main.c \
  tools/observer/table.h \
  tools/report/baseline.c \
  tools/report/baseline.h \
  tools/report/findings.c \
  tools/report/findings.h \
  tools/report/report.c \
  tools/report/report.h \
  tools/report/sarif.c \
  tools/report/sarif.h \
  tools/scan/check.c \
  tools/scan/check.h \
  tools/scan/commands.c \
  tools/scan/commands.h \
  tools/scan/database.c \
  tools/scan/database.h \
  tools/scan/gather.c \
  tools/scan/gather.h \
  tools/scan/guards.c \
  tools/scan/guards.h \
  tools/scan/program.c \
  tools/scan/program.h \
  tools/scan/runs.c \
  tools/scan/runs.h \
  tools/scan/sifting.c \
  tools/scan/sifting.h \
  tools/scan/summary.c \
  tools/scan/summary.h

# It finds an installation by its own place, so only the way between these directories counts.
ada_unions_CPPFLAGS = -I$(srcdir)/tools -I$(srcdir)/plugin -D_GNU_SOURCE -DADA_VERSION='"$(VERSION)"' \
  -DADA_BINDIR='"$(bindir)"' -DADA_PLUGINDIR='"$(plugindir)"' -DADA_INCLUDEDIR='"$(includedir)"' \
  -DADA_SOURCE_INCLUDEDIR='"$(abs_srcdir)/include"' -DADA_TARGET_CC='"$(TARGET_CC)"'
ada_unions_CFLAGS = -std=c11 -pedantic $(WARNINGS) -Wstrict-prototypes -Wmissing-prototypes
ada_unions_LDADD = libcore.la -ljansson

# This one runs on the target. One that has no POSIX gets an empty file, and infers from the source.
plugin_DATA = observer.o
EXTRA_DIST += tools/observer/observer.c
CLEANFILES += observer.o
observer.o: $(srcdir)/tools/observer/observer.c $(srcdir)/tools/observer/table.h
	$(AM_V_GEN)$(TARGET_CC) -O2 -fPIC $(WARNINGS) -Wstrict-prototypes -Wmissing-prototypes \
	  -c $(srcdir)/tools/observer/observer.c -o $@ || { test -z '$(WERROR)' && : >$@; }

include tools/verify/Makefile.inc
