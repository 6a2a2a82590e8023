DEJATOOL = ada_uu
AM_RUNTESTFLAGS = --srcdir $(abs_srcdir)/testsuite
EXTRA_DEJAGNU_SITE_CONFIG = testsuite/configured.exp

EXTRA_DIST += \
  testsuite/ada_uu.annotate \
  testsuite/ada_uu.conversion \
  testsuite/ada_uu.core \
  testsuite/ada_uu.cxx \
  testsuite/ada_uu.declarations \
  testsuite/ada_uu.differential \
  testsuite/ada_uu.docs \
  testsuite/ada_uu.equality \
  testsuite/ada_uu.examples \
  testsuite/ada_uu.flags \
  testsuite/ada_uu.gnat \
  testsuite/ada_uu.headers \
  testsuite/ada_uu.install \
  testsuite/ada_uu.layout \
  testsuite/ada_uu.legality \
  testsuite/ada_uu.limits \
  testsuite/ada_uu.mutation \
  testsuite/ada_uu.options \
  testsuite/ada_uu.spec \
  testsuite/ada_uu.streams \
  testsuite/ada_uu.variants \
  testsuite/config \
  testsuite/lib

installcheck-local:
	ADA_INSTALLED_PC="$(pkgconfigdir)" $(MAKE) $(AM_MAKEFLAGS) check-DEJAGNU RUNTESTFLAGS=installed.exp

check-packaging: all
	ADA_TEST_PACKAGING=yes $(MAKE) $(AM_MAKEFLAGS) check-DEJAGNU RUNTESTFLAGS=packaging.exp

TYPES = 2000
check-differential: all
	ADA_DIFFERENTIAL_TYPES=$(TYPES) $(MAKE) $(AM_MAKEFLAGS) check-DEJAGNU RUNTESTFLAGS=differential.exp

MUTANTS = 20000
check-mutation: all
	ADA_MUTANTS=$(MUTANTS) $(MAKE) $(AM_MAKEFLAGS) check-DEJAGNU RUNTESTFLAGS=mutation.exp

clean-local:
	rm -rf scratch

