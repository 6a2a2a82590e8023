WARNINGS = -Wall -Wextra $(WERROR)

include plugin/sources.inc

# The core is built without GCC's headers in sight.
noinst_LTLIBRARIES = libcore.la
libcore_la_CPPFLAGS = -I$(srcdir)/plugin -I$(srcdir)
libcore_la_CFLAGS = -std=c11 -pedantic $(WARNINGS) -Wstrict-prototypes -Wmissing-prototypes \
  -fvisibility=hidden
libcore_la_LIBADD = -lgmp

ADAPTER_CPPFLAGS = -I$(srcdir)/plugin -I$(srcdir) -isystem $(GCC_PLUGIN_DIR)/include \
  -DADA_VERSION='"$(VERSION)"'

plugindir = $(pkglibdir)
plugin_LTLIBRARIES = ada_unchecked_union.la
ada_unchecked_union_la_CPPFLAGS = $(ADAPTER_CPPFLAGS) -include precompiled.h
ada_unchecked_union_la_CXXFLAGS = $(WARNINGS) -Wmissing-declarations -fno-rtti -fno-exceptions \
  -fvisibility=hidden
ada_unchecked_union_la_LDFLAGS = -module -avoid-version
ada_unchecked_union_la_LIBADD = libcore.la

# GCC's headers take longer to compile than most files that include them. Libtool adds the last flags
# to each object, and a precompiled header is used only if it has the same.
CLEANFILES += precompiled.h precompiled.h.gch
$(ada_unchecked_union_la_OBJECTS): precompiled.h.gch
precompiled.h.gch: $(srcdir)/plugin/gcc/base/middle_end.h target-configuration.h
	$(AM_V_at)echo '#include "gcc/base/middle_end.h"' >precompiled.h
	$(AM_V_GEN)$(CXX) $(DEFS) $(ADAPTER_CPPFLAGS) $(CPPFLAGS) $(ada_unchecked_union_la_CXXFLAGS) $(CXXFLAGS) \
	  -fPIC -DPIC -x c++-header -c precompiled.h -o $@

# GCC binds every symbol as it loads a plugin. With its own symbols weak, another version of GCC gets
# as far as the message that names both versions.
EXTRA_ada_unchecked_union_la_DEPENDENCIES = gcc-symbols
CLEANFILES += gcc-symbols
gcc-symbols: $(ada_unchecked_union_la_OBJECTS)
	$(AM_V_at)$(NM) -D --defined-only "`$(TARGET_CC) -print-prog-name=cc1`" | sed 's/.* //; /@/d' >$@
	$(AM_V_at)test ! -s $@ || for object in $(ada_unchecked_union_la_OBJECTS:.lo=.o); do \
	  $(OBJCOPY) --weaken-symbols=$@ "$${object%/*}/.libs/$${object##*/}" || exit; \
	done
