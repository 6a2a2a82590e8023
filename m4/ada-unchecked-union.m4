# serial 1

# ADA_UNCHECKED_UNION([IF-FOUND], [IF-NOT-FOUND])
# -----------------------------------------------
# Tries the ada_unchecked_union plugin with $CC, and substitutes ADA_UNCHECKED_UNION_CFLAGS. The
# flags come from that variable if it is set, or else from pkg-config. If the plugin does not load,
# only the flags that find its headers are kept: annotations still compile, but operations do not.
# The default IF-NOT-FOUND is an error.
AC_DEFUN([ADA_UNCHECKED_UNION],
[AC_REQUIRE([AC_PROG_CC])dnl
AC_ARG_VAR([ADA_UNCHECKED_UNION_CFLAGS], [flags that load the ada_unchecked_union plugin])dnl
AC_CHECK_TOOL([PKG_CONFIG], [pkg-config], [false])
AS_IF([test -z "$ADA_UNCHECKED_UNION_CFLAGS"],
  [ADA_UNCHECKED_UNION_CFLAGS=`$PKG_CONFIG --cflags ada-unchecked-union 2>&AS_MESSAGE_LOG_FD`])
AC_MSG_CHECKING([whether $CC loads the ada_unchecked_union plugin])
AC_LANG_PUSH([C])
ada_uu_saved_CFLAGS=$CFLAGS
CFLAGS="$CFLAGS $ADA_UNCHECKED_UNION_CFLAGS"
AC_COMPILE_IFELSE([AC_LANG_PROGRAM([[#include <ada/unchecked_union.h>
struct ADA_VARIANT_RECORD(ADA_DISCRIMINANT(tag, int)) probe { int tag; };]],
    [[struct probe x = {0}; return !ada_equal(x, x);]])],
  [ada_uu_found=yes], [ada_uu_found=no])
CFLAGS=$ada_uu_saved_CFLAGS
AC_LANG_POP([C])
AC_MSG_RESULT([$ada_uu_found])
AS_IF([test "$ada_uu_found" = yes], [$1],
  [ADA_UNCHECKED_UNION_CFLAGS=`AS_ECHO(["$ADA_UNCHECKED_UNION_CFLAGS"]) | sed 's/-fplugin[[^ ]]*//g'`
   m4_default([$2], [AC_MSG_FAILURE([the ada_unchecked_union plugin does not work with $CC;
install it for this compiler, and add its directory to PKG_CONFIG_PATH])])])
])
