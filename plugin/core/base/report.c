#include "core/base/report.h"

#include "core/base/host.h"
#include "core/base/map.h"
#include "core/base/options.h"
#include "core/base/suppressions.h"

#include <string.h>

const char *const ada_warning_names[ADA_WARNING_COUNT] = {
    "program-error", "constraint-error", "wrong-variant", "bytewise",       "stream-pointer",
    "dead-write",    "dead-bytes",       "unguarded",     "unguarded-write"};

static bool last_was_shown;

static void report(ada_severity severity, ada_location location, const char *tag,
                   const char *message) {
  last_was_shown = severity != ADA_SILENT &&
                   ada_host.report(severity, location, ada_format("%s [%s]", message, tag));
}

bool ada_error(ada_location location, const char *rule, const char *format, ...) {
  bool is_waived = ada_options.permissive && strncmp(rule, "B.3.3", strlen("B.3.3")) == 0;
  va_list arguments;
  va_start(arguments, format);
  report(is_waived ? ADA_WARNING : ADA_ERROR, location, rule, ada_vformat(format, arguments));
  va_end(arguments);
  return !is_waived;
}

/* An initializer is judged whole, and then again as the stores that it becomes. */
static bool is_repeated(ada_location location, ada_warning warning, const char *message) {
  static ada_map given;
  if (warning != ADA_WARN_DEAD_WRITE)
    return false;
  ada_position position = ada_host.position(location);
  const char *key = ada_format("%s:%d %s", position.file, position.line, message);
  bool is_known = ada_map_get(&given, key) != NULL;
  ada_map_put(&given, key, &given);
  return is_known;
}

void ada_warn(ada_location location, ada_warning warning, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  const char *message = ada_vformat(format, arguments);
  va_end(arguments);
  bool is_dropped = ada_is_line_suppressed(location) || is_repeated(location, warning, message);
  report(is_dropped ? ADA_SILENT : ada_options.severity[warning], location,
         ada_warning_names[warning], message);
}

void ada_caution(ada_location location, const char *rule, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  report(ADA_WARNING, location, rule, ada_vformat(format, arguments));
  va_end(arguments);
}

void ada_note(ada_location location, const char *format, ...) {
  if (!last_was_shown)
    return;
  va_list arguments;
  va_start(arguments, format);
  ada_host.report(ADA_NOTE, location, ada_vformat(format, arguments));
  va_end(arguments);
}
