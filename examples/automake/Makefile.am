AM_CFLAGS = $(ADA_UNCHECKED_UNION_CFLAGS) -fplugin-arg-ada_unchecked_union-error=wrong-variant

bin_PROGRAMS = tokens
tokens_SOURCES = tokens.c

TESTS = tokens
