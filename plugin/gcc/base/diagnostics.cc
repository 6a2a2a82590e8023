/* The core's view of GCC: diagnostics, locations, integers and the target. */
#include "gcc/adapter.h"

bool is_cxx() {
  return lang_GNU_CXX();
}

ada_value value_of(const_tree integer) {
  mpz_t value;
  mpz_init(value);
  wi::to_mpz(wi::to_wide(integer), value, TYPE_SIGN(TREE_TYPE(integer)));
  ada_value copy = ada_value_copy(value);
  mpz_clear(value);
  return copy;
}

tree integer_of(tree type, ada_value value) {
  if (mpz_fits_slong_p(value))
    return build_int_cst(type, mpz_get_si(value));
  mpz_t copy;
  mpz_init_set(copy, value);
  tree integer = wide_int_to_tree(type, wi::from_mpz(type, copy, true));
  mpz_clear(copy);
  return integer;
}

/* A copy, since identifiers that no tree uses are collected after parsing. */
const char *identifier_text(tree identifier) {
  return identifier && !IDENTIFIER_ANON_P(identifier)
             ? ada_format("%s", IDENTIFIER_POINTER(identifier))
             : nullptr;
}

/* The macro whose definition holds the token at LOCATION, or null. */
static const line_map_macro *defining_macro(location_t location) {
  const line_map_macro *map = nullptr;
  while (linemap_location_from_macro_expansion_p(line_table, location)) {
    location = get_pure_location(location);
    map = linemap_check_macro(linemap_lookup(line_table, location));
    location = linemap_macro_map_loc_unwind_toward_spelling(line_table, map, location);
  }
  return map;
}

/* A token that the user wrote as an argument is passed on by macros, but defined by none. */
static bool is_in_our_headers(location_t location) {
  const char *file =
      LOCATION_FILE(linemap_resolve_location(line_table, location, LRK_SPELLING_LOCATION, nullptr));
  const char *name = file ? lbasename(file) : "";
  return (strcmp(name, "annotations.h") == 0 || strcmp(name, "operations.h") == 0) &&
         name - file >= 4 && strncmp(name - 4, "ada/", 4) == 0;
}

location_t users_location(location_t location) {
  while (defining_macro(location) && is_in_our_headers(location))
    location = expansion_point(defining_macro(location));
  return expansion_point_location_if_in_system_header(location);
}

/* Backquotes become GCC's own quotes, which follow the locale and the colours. */
static const char *as_format(const char *message) {
  ada_text format = {};
  bool is_quoting = false;
  while (*message) {
    int plain = static_cast<int>(strcspn(message, "`%"));
    ada_append(&format, "%.*s", plain, message);
    message += plain;
    if (*message == '`')
      ada_append(&format, (is_quoting = !is_quoting) ? "%%<" : "%%>");
    else if (*message == '%')
      ada_append(&format, "%%%%");
    message += *message != 0;
  }
  ada_append(&format, "%s", is_quoting ? "%>" : "");
  return ada_string(&format);
}

static auto_diagnostic_group *open_group;

static void end_group() {
  delete open_group;
  open_group = nullptr;
}

report_scope::~report_scope() {
  end_group();
}

static bool report(ada_severity severity, ada_location where, const char *message) {
  location_t location =
      expansion_point_location_if_in_system_header(static_cast<location_t>(where));
  const char *format = as_format(message);
  if (severity != ADA_NOTE) {
    end_group();
    open_group = new auto_diagnostic_group;
  }
  /* The spare argument tells -Wformat-security that the format is meant as one. */
  if (severity == ADA_WARNING)
    return warning_at(location, 0, format, "");
  if (severity == ADA_ERROR)
    error_at(location, format, "");
  else
    inform(location, format, "");
  return true;
}

void report_pointer_operand(const char *operation, tree operand, location_t location) {
  ada_error(location, "usage", "operands of `%s` are values, not pointers such as `%s`", operation,
            spelling_of_type(TREE_TYPE(operand)));
  if (TREE_CODE(operand) == ADDR_EXPR)
    ada_note(location, "remove the `&`");
  else if (DECL_P(operand) && DECL_NAME(operand))
    ada_note(location, "did you mean `*%s`?", identifier_text(DECL_NAME(operand)));
}

static ada_position position(ada_location location) {
  expanded_location expanded = expand_location(static_cast<location_t>(location));
  return {ada_format("%s", expanded.file ? remap_macro_filename(expanded.file) : ""),
          expanded.line};
}

static const ada_subtype *designated(const ada_type *pointer) {
  return read_subtype(TREE_TYPE(as_tree(pointer->handle)));
}

tree stream_type() {
  tree run = find_support("__ada_stream_run");
  return run ? TREE_TYPE(TREE_VALUE(TYPE_ARG_TYPES(TREE_TYPE(run)))) : NULL_TREE;
}

static uint64_t stream_offset(const char *member) {
  tree field = TYPE_FIELDS(stream_type());
  while (!id_equal(DECL_NAME(field), member))
    field = DECL_CHAIN(field);
  return int_byte_position(field);
}

static const ada_subtype *unsigned_subtype() {
  return read_subtype(unsigned_type_node);
}

void install_host() {
  ada_host.report = report;
  ada_host.position = position;
  ada_host.designated = designated;
  ada_host.stream_offset = stream_offset;
  ada_host.unsigned_subtype = unsigned_subtype;
}

void describe_target() {
  ada_host.is_big_endian = BYTES_BIG_ENDIAN;
  ada_host.is_hosted = flag_hosted;
  ada_host.long_double_bits = TYPE_PRECISION(long_double_type_node);
  ada_host.int_bytes = int_size_in_bytes(integer_type_node);
  ada_host.pointer_bytes = int_size_in_bytes(ptr_type_node);
  ada_host.word_bytes = MIN(UNITS_PER_WORD, 8);
}
