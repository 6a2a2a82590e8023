/* The files of a package: their names, context clauses and pragmas. */
#ifndef ADA_CORE_SPEC_SOURCES_H
#define ADA_CORE_SPEC_SOURCES_H

#include "core/spec/writer.h"

enum { ADA_MOST_SPEC_FILES = 3 };

typedef struct ada_spec_file {
  const char *path;
  const char *text;
} ada_spec_file;

typedef ADA_VECTOR(ada_spec_file) ada_spec_files;

/* Null if GNAT would look for no package in that file. */
const char *ada_package_named_after(const char *path);

/* There are none after an error. */
ada_spec_files ada_assemble(const ada_spec *spec, const char *path);

#endif
