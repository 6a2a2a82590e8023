DEJATOOL = ada_uu
AM_RUNTESTFLAGS = --srcdir $(abs_srcdir)/testsuite
EXTRA_DEJAGNU_SITE_CONFIG = testsuite/configured.exp

EXTRA_DIST += \
  testsuite/config \
  testsuite/conversion \
  testsuite/core \
  testsuite/declarations \
  testsuite/equality \
  testsuite/headers \
  testsuite/legality \
  testsuite/lib \
  testsuite/options \
  testsuite/streams

clean-local:
	rm -rf scratch
