DEJATOOL = ada_uu
AM_RUNTESTFLAGS = --srcdir $(abs_srcdir)/testsuite
EXTRA_DEJAGNU_SITE_CONFIG = testsuite/configured.exp

EXTRA_DIST += \
  testsuite/ada_uu.conversion \
  testsuite/ada_uu.core \
  testsuite/ada_uu.declarations \
  testsuite/ada_uu.differential \
  testsuite/ada_uu.equality \
  testsuite/ada_uu.headers \
  testsuite/ada_uu.legality \
  testsuite/ada_uu.options \
  testsuite/ada_uu.streams \
  testsuite/ada_uu.variants \
  testsuite/config \
  testsuite/lib

clean-local:
	rm -rf scratch
