AC_INIT([ebbtools], [0.1.0])
AC_CONFIG_SRCDIR([checker/ebbcheck.c])
AC_CONFIG_AUX_DIR([build-aux])
AM_INIT_AUTOMAKE([1.14 foreign subdir-objects tar-ustar -Wall -Wno-portability])
AM_SILENT_RULES([yes])
AC_REQUIRE_AUX_FILE([tap-driver.sh])

AC_PROG_CC
AC_PROG_AWK
AC_PROG_RANLIB
AM_PROG_AR
AC_SYS_LARGEFILE
PKG_PROG_PKG_CONFIG

PKG_CHECK_MODULES([PCRE2], [libpcre2-8 >= 10.34])
PKG_CHECK_MODULES([ZLIB], [zlib])
PKG_CHECK_MODULES([JANSSON], [jansson >= 2.8])

AC_ARG_WITH([optional], [AS_HELP_STRING([--without-optional], [build only the core, whatever libraries there are])])

# EBB_OPTIONAL(NAME, MODULES, LOSS): a library without which only LOSS is left out.
AC_DEFUN([EBB_OPTIONAL], [
  have_$1=no
  AS_IF([test "$with_optional" != no], [PKG_CHECK_MODULES([$1], [$2], [have_$1=yes], [:])])
  AM_CONDITIONAL([HAVE_$1], [test "$have_$1" = yes])
  AS_IF([test "$have_$1" = no], [left_out="$left_out
  $3, for want of $2"])
])
EBB_OPTIONAL([GRAPHVIZ], [libcgraph libgvc], [lts2dot])
EBB_OPTIONAL([LIBEDIT], [libedit], [lotossim])
EBB_OPTIONAL([MPI], [ompi-c], [lotos2lts-mpi])
EBB_OPTIONAL([CUNIT], [cunit], [the unit test program])
EBB_OPTIONAL([XML], [libxml-2.0 gmp], [the timed tools])

# EBB_OPTIONAL_LIBRARY(NAME, HEADER, LIBRARY, FUNCTION, LOSS): the same, for one that pkg-config does not know.
AC_DEFUN([EBB_OPTIONAL_LIBRARY], [
  have_$1=no
  AS_IF([test "$with_optional" != no], [AC_CHECK_HEADER([$2], [AC_CHECK_LIB([$3], [$4], [have_$1=yes])])])
  AM_CONDITIONAL([HAVE_$1], [test "$have_$1" = yes])
  AS_IF([test "$have_$1" = no], [left_out="$left_out
  $5, for want of lib$3"])
])
EBB_OPTIONAL_LIBRARY([BUDDY], [bdd.h], [bdd], [bdd_init], [tpncheck])
EBB_OPTIONAL_LIBRARY([PPL], [ppl_c.h], [ppl_c], [ppl_initialize], [paramcheck and powercheck])

AC_CONFIG_FILES([Makefile])
AC_OUTPUT
AS_IF([test -n "$left_out"], [AC_MSG_WARN([left out:$left_out])])
