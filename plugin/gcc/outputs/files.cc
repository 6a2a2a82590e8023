#include "gcc/outputs/files.h"

#include "gcc/base/diagnostics.h"
#include "gcc/outputs/bindings.h"
#include "gcc/outputs/declared.h"

extern "C" {
#include "core/base/options.h"
#include "core/layout/layout.h"
#include "core/spec/package.h"
}

struct output {
  const char *path; /* null for the terminal */
  const char *text;
  const char *staged;
};

static output outputs[2 + ADA_MOST_SPEC_FILES];
static unsigned output_count;

void prepare_outputs() {
  if (seen_error() ||
      !(ada_options.layout || ada_options.layout_json_file || ada_options.spec_file))
    return;
  ada_unit unit = read_unit();
  if (ada_options.layout)
    outputs[output_count++] = {ada_options.layout_file, ada_layout_text(&unit), nullptr};
  if (ada_options.layout_json_file)
    outputs[output_count++] = {ada_options.layout_json_file, ada_layout_json(&unit), nullptr};
  if (!ada_options.spec_file || !read_bindings(&unit))
    return;
  ada_spec_files files = ada_write_spec(&unit, ada_options.spec_file);
  ADA_EACH (i, files)
    outputs[output_count++] = {files.items[i].path, files.items[i].text, nullptr};
}

/* Under -pipe, the standard output leads to the assembler. */
FILE *terminal() {
  return asm_file_name && strcmp(asm_file_name, "-") == 0 ? stderr : stdout;
}

static bool refuse(const output &item) {
  ada_error(0, "output", "cannot write `%s`: %s", item.path, xstrerror(errno));
  return false;
}

static bool write_file(const char *path, const char *mode, const char *text) {
  FILE *file = fopen(path, mode);
  if (!file)
    return false;
  bool is_written = fputs(text, file) >= 0;
  return fclose(file) == 0 && is_written;
}

/* A device or a pipe cannot be replaced, and is written to directly later. */
static bool stage(output &item) {
  struct stat status;
  if (!item.path)
    return true;
  if (stat(item.path, &status) == 0 && !S_ISREG(status.st_mode)) {
    errno = EISDIR;
    return !S_ISDIR(status.st_mode) || refuse(item);
  }
  item.staged = ada_format("%s.%ld.%d.tmp", lrealpath(item.path), static_cast<long>(getpid()),
                           static_cast<int>(&item - outputs));
  return write_file(item.staged, "wx", item.text) || refuse(item);
}

static bool commit(const output &item) {
  if (!item.path)
    return fputs(item.text, terminal()) >= 0;
  return (item.staged ? rename(item.staged, lrealpath(item.path)) == 0
                      : write_file(item.path, "w", item.text)) ||
         refuse(item);
}

void write_outputs() {
  report_scope reports;
  bool is_well = !seen_error() && !werrorcount;
  for (unsigned i = 0; is_well && i < output_count; i++)
    is_well = stage(outputs[i]);
  for (unsigned i = 0; is_well && i < output_count; i++)
    is_well = commit(outputs[i]);
  for (unsigned i = 0; !is_well && i < output_count; i++)
    if (outputs[i].staged)
      unlink(outputs[i].staged);
}
