DEJATOOL = ada_uu
AM_RUNTESTFLAGS = --srcdir $(abs_srcdir)/testsuite
EXTRA_DEJAGNU_SITE_CONFIG = testsuite/configured.exp

EXTRA_DIST += testsuite/config testsuite/corpus testsuite/lib

dist-hook:
	cp -R $(srcdir)/testsuite/ada_uu.* $(distdir)/testsuite

installcheck-local:
	ADA_INSTALLED_PC="$(pkgconfigdir)" $(MAKE) $(AM_MAKEFLAGS) check-DEJAGNU RUNTESTFLAGS=installed.exp

check-packaging: all
	ADA_TEST_PACKAGING=yes $(MAKE) $(AM_MAKEFLAGS) check-DEJAGNU RUNTESTFLAGS=packaging.exp

check-bindings: all
	ADA_ALL_HEADERS=yes $(MAKE) $(AM_MAKEFLAGS) check-DEJAGNU RUNTESTFLAGS=bindings.exp

CORPUS = all
check-corpus: all
	ADA_CORPUS="$(CORPUS)" $(MAKE) $(AM_MAKEFLAGS) check-DEJAGNU RUNTESTFLAGS=corpus.exp

check-inference: all
	ADA_CORPUS_INFERENCE="$(CORPUS)" $(MAKE) $(AM_MAKEFLAGS) check-DEJAGNU RUNTESTFLAGS=inference.exp

FILES = all
check-idle: all
	ADA_IDLE_FILES=$(FILES) $(MAKE) $(AM_MAKEFLAGS) check-DEJAGNU RUNTESTFLAGS=idle.exp

TYPES = 2000
check-differential: all
	ADA_DIFFERENTIAL_TYPES=$(TYPES) $(MAKE) $(AM_MAKEFLAGS) check-DEJAGNU RUNTESTFLAGS=differential.exp

MUTANTS = 20000
check-mutation: all
	ADA_MUTANTS=$(MUTANTS) $(MAKE) $(AM_MAKEFLAGS) check-DEJAGNU RUNTESTFLAGS=mutation.exp

FAMILIES = 120
check-pointers: all
	ADA_POINTER_FAMILIES=$(FAMILIES) $(MAKE) $(AM_MAKEFLAGS) check-DEJAGNU RUNTESTFLAGS=pointers.exp

clean-local:
	rm -rf scratch
