ACLOCAL_AMFLAGS = -I build-aux/m4 -I m4

EXTRA_DIST = LICENSE bootstrap ada-unchecked-union.pc.in docs examples
CLEANFILES = ada-unchecked-union.pc
DISTCLEANFILES = target-configuration.h

include plugin/Makefile.inc
include tools/Makefile.inc
include tools/test/Makefile.inc

adaincludedir = $(includedir)/ada
adainclude_HEADERS = \
  include/ada/annotations.h \
  include/ada/exceptions.h \
  include/ada/hash_support.h \
  include/ada/image_support.h \
  include/ada/operations.h \
  include/ada/pointer_support.h \
  include/ada/pointers.h \
  include/ada/stream_support.h \
  include/ada/streams.h \
  include/ada/unchecked_union.h

annotatedir = $(adaincludedir)/annotate
annotate_HEADERS = \
  include/ada/annotate/elf.h \
  include/ada/annotate/epoll.h \
  include/ada/annotate/sdl2.h \
  include/ada/annotate/sigevent.h \
  include/ada/annotate/x11.h \
  include/ada/annotate/yaml.h

aclocaldir = $(datadir)/aclocal
dist_aclocal_DATA = m4/ada-unchecked-union.m4
dist_pkgdata_DATA = dejagnu/ada-unchecked-union.exp
dist_man7_MANS = docs/ada_unchecked_union.7

pkgconfigdir = $(libdir)/pkgconfig
pkgconfig_DATA = ada-unchecked-union.pc

# Made here and not by configure, so that "make install prefix=..." gives the right paths.
ada-unchecked-union.pc: ada-unchecked-union.pc.in FORCE
	$(AM_V_at)sed -e 's|@prefix[@]|$(prefix)|' -e 's|@includedir[@]|$(includedir)|' \
	  -e 's|@plugindir[@]|$(plugindir)|' -e 's|@pkgdatadir[@]|$(pkgdatadir)|' \
	  -e 's|@aclocaldir[@]|$(aclocaldir)|' \
	  -e 's|@VERSION[@]|$(VERSION)|' $(srcdir)/ada-unchecked-union.pc.in >$@.new && \
	  if cmp -s $@.new $@; then rm -f $@.new; else mv -f $@.new $@; fi
FORCE:

# A plugin is only ever loaded by its path, so Libtool's archive is of no use.
install-data-hook:
	rm -f "$(DESTDIR)$(plugindir)/ada_unchecked_union.la"
if SHORT_NAME
	$(MKDIR_P) "$(DESTDIR)$(GCC_PLUGIN_DIR)"
	rm -f "$(DESTDIR)$(GCC_PLUGIN_DIR)/ada_unchecked_union.so"
	$(LN_S) "$(plugindir)/ada_unchecked_union.so" "$(DESTDIR)$(GCC_PLUGIN_DIR)"
endif

uninstall-hook:
	rm -f "$(DESTDIR)$(plugindir)/ada_unchecked_union.so"
if SHORT_NAME
	rm -f "$(DESTDIR)$(GCC_PLUGIN_DIR)/ada_unchecked_union.so"
endif

include runtime/Makefile.inc
include testsuite/Makefile.inc
include bench/Makefile.inc

.PHONY: FORCE bench bench-scan check-bindings check-corpus check-differential check-idle check-inference check-mutation check-heap check-packaging check-sanitized check-pointers
