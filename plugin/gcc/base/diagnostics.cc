#include "gcc/base/diagnostics.h"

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

/* In preprocessed input, what a system header's macro gave is marked as the system's, although it
   stands in the user's file. The marker that entered the file, or returned to it, tells. */
static bool is_in_users_file(location_t location) {
  if (!in_system_header_at(location))
    return true;
  if (!cpp_get_options(parse_in)->preprocessed)
    return false;
  const line_map_ordinary *map;
  linemap_resolve_location(line_table, location, LRK_MACRO_EXPANSION_POINT, &map);
  while (map->reason != LC_ENTER && map->reason != LC_LEAVE)
    map--;
  return !LINEMAP_SYSP(map);
}

static bool warn_at(location_t location, const char *format) {
  bool saved = warns_in_system_headers();
  warns_in_system_headers() |= is_in_users_file(location);
  /* The spare argument tells -Wformat-security that the format is meant as one. */
  bool is_shown = warning_at(location, 0, format, "");
  warns_in_system_headers() = saved;
  return is_shown;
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

bool report_diagnostic(ada_severity severity, ada_location where, const char *message) {
  location_t location =
      expansion_point_location_if_in_system_header(static_cast<location_t>(where));
  const char *format = as_format(message);
  if (severity != ADA_NOTE) {
    end_group();
    open_group = new auto_diagnostic_group;
  }
  if (severity == ADA_WARNING)
    return warn_at(location, format);
  if (severity == ADA_MERE_WARNING) {
    bool saved = exchange_warnings_as_errors(false);
    bool is_shown = warn_at(location, format);
    exchange_warnings_as_errors(saved);
    return is_shown;
  }
  if (severity == ADA_ERROR)
    error_at(location, format, "");
  else
    inform(location, format, "");
  return true;
}
