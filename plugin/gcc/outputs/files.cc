#include "gcc/outputs/files.h"

#include "gcc/base/diagnostics.h"
#include "gcc/base/registry.h"
#include "gcc/bindings/bindings.h"
#include "gcc/declarations/types.h"
#include "gcc/outputs/command.h"
#include "gcc/outputs/record.h"
#include "gcc/bindings/declared.h"

extern "C" {
#include "core/base/options.h"
#include "core/layout/layout.h"
#include "core/spec/package.h"
#include "core/verify/records.h"
}

struct output {
  const char *path; /* null for the terminal */
  const char *text;
  bool is_ada;
  const char *staged;
};

static output outputs[4 + ADA_MOST_SPEC_FILES];
static unsigned output_count;

/* The layout reports also have the plain structs that annotate a pointer. */
static ada_unit reported_types(const ada_unit &unit) {
  ada_unit reported = {};
  ADA_EACH (i, unit.types)
    ADA_PUSH(reported.types, unit.types.items[i]);
  auto_vec<tree> items;
  hash_set<tree> seen;
  enrolled_in_order(ENCLOSED, items);
  for (tree item : items) {
    tree holder = DECL_P(TREE_VALUE(item)) ? DECL_CONTEXT(TREE_VALUE(item)) : NULL_TREE;
    const ada_type *type = holder && COMPLETE_TYPE_P(holder) ? read_type(holder) : nullptr;
    if (type && ada_is_reported_for_pointers(type) && !seen.add(as_tree(type->handle)))
      ADA_PUSH(reported.types, type);
  }
  return reported;
}

void prepare_outputs() {
  if (ada_options.records_file && !seen_error())
    outputs[output_count++] = {ada_options.records_file, ada_records_json(read_record_types()),
                               false, nullptr};
  if (seen_error() ||
      !(ada_options.layout || ada_options.layout_json_file || ada_options.spec_file))
    return;
  ada_unit unit = read_unit();
  ada_unit reported = reported_types(unit);
  if (ada_options.layout)
    outputs[output_count++] = {ada_options.layout_file, ada_layout_text(&reported), false, nullptr};
  if (ada_options.layout_json_file)
    outputs[output_count++] = {ada_options.layout_json_file, ada_layout_json(&reported), false,
                               nullptr};
  if (!ada_options.spec_file || !read_bindings(&unit))
    return;
  ada_spec_files files = ada_write_spec(&unit, ada_options.spec_file);
  ADA_EACH (i, files)
    outputs[output_count++] = {files.items[i].path, files.items[i].text, true, nullptr};
}

void prepare_record() {
  if (ada_options.record_file)
    outputs[output_count++] = {ada_options.record_file, record_text(), false, nullptr};
}

/* Under -pipe, the standard output leads to the assembler. */
static FILE *terminal() {
  return asm_file_name && strcmp(asm_file_name, "-") == 0 ? stderr : stdout;
}

static bool refuse(const output &item, const char *why) {
  ada_error(0, "output", "cannot write `%s`: %s", item.path, why);
  return false;
}

static bool refuse(const output &item) {
  return refuse(item, xstrerror(errno));
}

bool print_on_terminal(const char *text) {
  if (fputs(text, terminal()) >= 0 && fflush(terminal()) == 0)
    return true;
  ada_error(0, "output", "cannot write to the standard output: %s", xstrerror(errno));
  return false;
}

/* Empty if there is no such file. */
static const char *contents_of(const char *path) {
  ada_text text = {};
  if (FILE *file = fopen(path, "r")) {
    char piece[BUFSIZ];
    while (size_t size = fread(piece, 1, sizeof piece, file))
      ada_append(&text, "%.*s", static_cast<int>(size), piece);
    fclose(file);
  }
  return ada_string(&text);
}

static bool is_named_as_source(const char *path) {
  const char *suffix = strrchr(lbasename(path), '.');
  return suffix &&
         strstr(" .c .h .cc .cpp .cxx .hh .hpp .S .ads .adb ", ada_format(" %s ", suffix));
}

/* What would be lost if ITEM, a regular file or a new one, were written; or null. */
static const char *find_loss(const output &item) {
  for (const output *other = outputs; other < &item; other++)
    if (other->path && is_same_file(other->path, item.path))
      return "another report has the same name";
  if (const char *use = other_use_of(item.path))
    return ada_format("it is %s", use);
  const char *old = contents_of(item.path);
  if (!*old || strcmp(old, item.text) == 0)
    return nullptr;
  if (item.is_ada ? !strstr(old, ADA_SPEC_SIGNATURE) : is_named_as_source(item.path))
    return item.is_ada ? "a file of that name was not generated" : "it is a source file";
  return previous_unit() ? ada_format("it has the report of `%s`; give each unit a command and a "
                                      "file of its own",
                                      previous_unit())
                         : nullptr;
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
  if (const char *loss = find_loss(item))
    return refuse(item, loss);
  item.staged = ada_format("%s.%ld.%d.tmp", lrealpath(item.path), static_cast<long>(getpid()),
                           static_cast<int>(&item - outputs));
  return write_file(item.staged, "wx", item.text) || refuse(item);
}

static bool commit(const output &item) {
  if (!item.path)
    return print_on_terminal(item.text);
  return (item.staged ? rename(item.staged, lrealpath(item.path)) == 0
                      : write_file(item.path, "w", item.text)) ||
         refuse(item);
}

void write_outputs() {
  report_scope reports;
  bool is_well = !seen_error() && !werrorcount;
  for (unsigned i = 0; is_well && i < output_count; i++)
    is_well = stage(outputs[i]);
  /* A device can fail where a rename hardly can, and nothing takes its bytes back. */
  for (bool is_staged : {false, true})
    for (unsigned i = 0; is_well && i < output_count; i++)
      is_well = (outputs[i].staged != nullptr) != is_staged || commit(outputs[i]);
  for (unsigned i = 0; !is_well && i < output_count; i++)
    if (outputs[i].staged)
      unlink(outputs[i].staged);
}
