AC_PREREQ([2.69])
AC_INIT([ada_unchecked_union], [0.1.0], [], [ada-unchecked-union])
AC_CONFIG_SRCDIR([plugin/gcc/plugin.cc])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_MACRO_DIRS([build-aux/m4 m4])
AM_INIT_AUTOMAKE([foreign dejagnu subdir-objects tar-ustar -Wall -Wno-extra-portability])
AM_SILENT_RULES([yes])

AC_PROG_CC
AC_PROG_CXX
AC_PROG_LN_S
LT_INIT([disable-static])
AC_CHECK_TOOL([OBJCOPY], [objcopy], [:])

AC_ARG_VAR([TARGET_CC], [the GCC that will load the plugin @<:@$CC@:>@])
AC_ARG_VAR([TARGET_CXX], [its C++ compiler, for the tests])
AC_ARG_VAR([TARGET_RUN], [a command that runs the target's programs, such as qemu-s390x])
: "${TARGET_CC:=$CC}"
: "${TARGET_CXX:=`echo "$TARGET_CC" | sed 's/gcc\(@<:@^\/ @:>@*\)\( -.*\)*$/g++\1\2/; s/^cc$/c++/'`}"

AC_MSG_CHECKING([for the plugin headers of $TARGET_CC])
ada_major=`echo __GNUC__ __clang__ | $TARGET_CC -E -P - 2>/dev/null | sed -n 's/ __clang__$//p'`
AS_IF([test -z "$ada_major"],
      [AC_MSG_ERROR([$TARGET_CC is not GCC; set TARGET_CC to the GCC that will load the plugin])])
AS_IF([test "$ada_major" -lt 11], [AC_MSG_ERROR([$TARGET_CC is GCC $ada_major; 11 or later is needed])])
GCC_PLUGIN_DIR=`$TARGET_CC -print-file-name=plugin`
ada_target=`$TARGET_CC -dumpmachine`
ada_package=gcc-$ada_major-plugin-dev
AS_IF([test "$ada_target" != "`$CC -dumpmachine`"], [ada_package=$ada_package-$ada_target])
AS_IF([test -f "$GCC_PLUGIN_DIR/include/gcc-plugin.h"], [AC_MSG_RESULT([$GCC_PLUGIN_DIR/include])],
      [AC_MSG_ERROR([not found; install $ada_package (Debian) or gcc-plugin-devel (Fedora)])])
AC_SUBST([GCC_PLUGIN_DIR])

AC_CHECK_HEADER([gmp.h], [AC_CHECK_LIB([gmp], [__gmpz_roinit_n], [ada_gmp=yes])])
AS_IF([test "$ada_gmp" != yes],
      [AC_MSG_ERROR([GMP 6 was not found; install libgmp-dev (Debian) or gmp-devel (Fedora)])])

AC_CHECK_HEADER([jansson.h], [AC_CHECK_LIB([jansson], [jansson_version_str], [ada_jansson=yes])])
AS_IF([test "$ada_jansson" != yes],
      [AC_MSG_ERROR([Jansson 2.13 was not found; install libjansson-dev (Debian) or jansson-devel (Fedora)])])

AC_LANG_PUSH([C++])
AC_MSG_CHECKING([whether $CXX compiles the plugin headers])
ada_saved_CPPFLAGS=$CPPFLAGS
CPPFLAGS="$CPPFLAGS -isystem $GCC_PLUGIN_DIR/include"
AC_COMPILE_IFELSE([AC_LANG_SOURCE([[#include "gcc-plugin.h"]])], [AC_MSG_RESULT([yes])],
                  [AC_MSG_ERROR([no; install g++ (Debian) or gcc-c++ (Fedora), or see config.log])])

# A relocated compiler, such as conda-forge's, has another configuration in its headers than in cc1.
# So a small plugin asks cc1 for its own, which also shows that a plugin from $CXX loads at all.
AC_MSG_CHECKING([whether $TARGET_CC loads a plugin])
AC_LANG_CONFTEST([AC_LANG_SOURCE([[
#include "gcc-plugin.h"
#include "plugin-version.h"
int plugin_is_GPL_compatible;
int plugin_init(plugin_name_args *, plugin_gcc_version *running) {
  if (strcmp(running->basever, basever) || strcmp(running->datestamp, datestamp))
    return fprintf(stderr, "its plugin headers are those of GCC %s (%s)\n", basever, datestamp);
  printf("/* Made by configure: how GCC %s (%s) says that it was configured. */\n", basever, datestamp);
  printf("#define ADA_TARGET_CONFIGURATION \"");
  for (const char *c = running->configuration_arguments; *c; c++)
    printf(ISALNUM(*c) || strchr(" -_=/.,", *c) ? "%c" : "\134%03o", (unsigned char)*c);
  printf("\"\n");
  return 0;
}]])])
AS_IF([$CXX $CPPFLAGS $CXXFLAGS $LDFLAGS -fno-rtti -fPIC -shared conftest.$ac_ext -o conftest.so 2>conftest.why &&
       LC_ALL=C $TARGET_CC -fplugin=./conftest.so -fsyntax-only -x c /dev/null >conftest.configuration 2>conftest.why &&
       test -s conftest.configuration],
      [AC_MSG_RESULT([yes])
       cmp -s conftest.configuration target-configuration.h || cp conftest.configuration target-configuration.h],
      [AC_MSG_RESULT([no])
       ada_why=`cat conftest.why`
       AC_MSG_ERROR([$TARGET_CC cannot load a plugin that $CXX builds:
$ada_why])])
CPPFLAGS=$ada_saved_CPPFLAGS
AC_LANG_POP([C++])

# The run-time library is optional, and needs Linux's interfaces on the target.
AC_MSG_CHECKING([whether $TARGET_CC can build the run-time library])
cat >conftest.c <<END
#include <stdlib.h>
#include <sys/mman.h>
#include <unwind.h>
int run(void) { return !secure_getenv("") + madvise(0, 0, MADV_DONTDUMP) + _Unwind_Backtrace(0, 0); }
#ifdef TRACE
#include <backtrace.h>
void *state(void) { return backtrace_create_state(0, 1, 0, 0); }
#endif
END
ada_link="$TARGET_CC -D_GNU_SOURCE -fPIC -shared -Wl,-z,defs,-z,text conftest.c -o conftest.so"
ada_runtime=no HAVE_LIBBACKTRACE=0 LIBBACKTRACE=
AS_IF([$ada_link -DTRACE -lbacktrace 2>&AS_MESSAGE_LOG_FD], [ada_runtime=yes HAVE_LIBBACKTRACE=1 LIBBACKTRACE=-lbacktrace],
      [$ada_link 2>&AS_MESSAGE_LOG_FD], [ada_runtime="yes, without libbacktrace"])
AC_MSG_RESULT([$ada_runtime])
AM_CONDITIONAL([RUNTIME_LIBRARY], [test "$ada_runtime" != no])
AC_SUBST([HAVE_LIBBACKTRACE])
AC_SUBST([LIBBACKTRACE])
AC_SUBST([TARGET_OBJCOPY], [`$TARGET_CC -print-prog-name=objcopy`])
AC_SUBST([TARGET_AR], [`$TARGET_CC -print-prog-name=ar`])

AC_CHECK_PROG([ada_runtest], [runtest], [runtest])
AS_IF([test -z "$ada_runtest"], [AC_MSG_WARN([DejaGnu was not found; install dejagnu to run make check])])

AC_ARG_ENABLE([werror],
  [AS_HELP_STRING([--enable-werror], [make warnings in the plugin's own source errors])])
AS_IF([test "$enable_werror" = yes], [WERROR=-Werror])
AC_SUBST([WERROR])

AC_ARG_ENABLE([short-name],
  [AS_HELP_STRING([--enable-short-name],
    [also install a link in GCC's plugin directory, so that -fplugin=ada_unchecked_union works])])
AM_CONDITIONAL([SHORT_NAME], [test "$enable_short_name" = yes])

AC_CONFIG_FILES([Makefile testsuite/configured.exp])
AC_OUTPUT
