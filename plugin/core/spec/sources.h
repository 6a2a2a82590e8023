/* The files of a package: their names, context clauses and pragmas. */
#ifndef ADA_CORE_SPEC_SOURCES_H
#define ADA_CORE_SPEC_SOURCES_H

#include "core/spec/names/writer.h"

enum { ADA_MOST_SPEC_FILES = 4 };

typedef struct ada_spec_file {
  const char *path;
  const char *text;
} ada_spec_file;

typedef ADA_VECTOR(ada_spec_file) ada_spec_files;

/* Null if GNAT would look for no package in that file. */
const char *ada_package_named_after(const char *path);

ada_spec_files ada_assemble(ada_spec *spec, const char *path);

#endif
