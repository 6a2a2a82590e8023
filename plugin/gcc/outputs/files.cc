/* The layout reports and the Ada spec: what goes into them, and how they are written. */
#include "gcc/adapter.h"

extern "C" {
#include "core/model/unit.h"
}

struct output {
  const char *path; /* null for the terminal */
  const char *text;
  const char *staged;
};

static output outputs[3];
static unsigned output_count;

static bool leads_to_annotated_record(tree type) {
  while (POINTER_TYPE_P(type) || TREE_CODE(type) == ARRAY_TYPE)
    type = TREE_TYPE(type);
  return contains_annotated_record(type);
}

static bool takes_or_returns_annotated_record(tree function) {
  for (tree item = TYPE_ARG_TYPES(TREE_TYPE(function)); item; item = TREE_CHAIN(item))
    if (leads_to_annotated_record(TREE_VALUE(item)))
      return true;
  return leads_to_annotated_record(TREE_TYPE(TREE_TYPE(function)));
}

void note_function(tree function) {
  if ((ada_options.spec_file || pch_file) && TREE_PUBLIC(function))
    enroll(DECLARED_FUNCTIONS, function);
}

static void add_functions(ada_unit *unit) {
  auto_vec<tree> items;
  hash_set<tree> seen;
  enrolled_in_order(DECLARED_FUNCTIONS, items);
  for (tree item : items) {
    tree decl = TREE_VALUE(item);
    /* An inline definition makes no symbol. */
    if (seen.add(DECL_NAME(decl)) || (DECL_DECLARED_INLINE_P(decl) && DECL_EXTERNAL(decl)) ||
        !takes_or_returns_annotated_record(decl))
      continue;
    const char *symbol = IDENTIFIER_POINTER(DECL_ASSEMBLER_NAME(decl));
    ada_function function = {identifier_text(DECL_NAME(decl)),
                             symbol + (*symbol == '*'),
                             location_of_entity(decl),
                             read_type(TREE_TYPE(decl)),
                             {}};
    for (tree parameter = DECL_ARGUMENTS(decl); parameter; parameter = DECL_CHAIN(parameter))
      ADA_PUSH(function.parameter_names, identifier_text(DECL_NAME(parameter)));
    ADA_PUSH(unit->functions, function);
  }
}

static int in_order_of_declaration(const void *left, const void *right) {
  return static_cast<int>(DECL_UID(*static_cast<const tree *>(left)) -
                          DECL_UID(*static_cast<const tree *>(right)));
}

static void add_typedefs(ada_unit *unit, tree type) {
  auto_vec<tree> typedefs;
  for (tree variant = type; variant; variant = TYPE_NEXT_VARIANT(variant)) {
    tree decl = typedef_of(variant);
    if (decl && TREE_TYPE(decl) == variant && !decl_function_context(decl))
      typedefs.safe_push(decl);
  }
  typedefs.qsort(in_order_of_declaration);
  for (tree decl : typedefs)
    ADA_PUSH(unit->typedefs, read_subtype(TREE_TYPE(decl)));
}

static ada_unit read_unit() {
  ada_unit unit = {};
  unit.file = main_input_filename;
  auto_vec<tree> items;
  hash_set<tree> seen;
  enrolled_in_order(ANNOTATED_TYPES, items);
  for (tree item : items) {
    const ada_type *type = read_type(TREE_VALUE(item));
    if (!type->is_annotated || seen.add(TREE_VALUE(item)))
      continue;
    ADA_PUSH(unit.types, type);
    add_typedefs(&unit, TREE_VALUE(item));
  }
  add_functions(&unit);
  return unit;
}

void prepare_outputs() {
  if (seen_error() ||
      !(ada_options.layout || ada_options.layout_json_file || ada_options.spec_file))
    return;
  ada_unit unit = read_unit();
  if (ada_options.layout)
    outputs[output_count++] = {ada_options.layout_file, ada_layout_text(&unit), nullptr};
  if (ada_options.layout_json_file)
    outputs[output_count++] = {ada_options.layout_json_file, ada_layout_json(&unit), nullptr};
  if (ada_options.spec_file)
    outputs[output_count++] = {ada_options.spec_file, ada_spec_text(&unit, ada_options.spec_file),
                               nullptr};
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
