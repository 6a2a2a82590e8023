#include "core/base/warnings.h"

#include "core/base/host.h"
#include "core/base/map.h"
#include "core/base/options.h"
#include "core/base/suppressions.h"

const char *const ada_warning_names[ADA_WARNING_COUNT] = {
#define ADA_DEFINE_WARNING(constant, name, is_on, checker) name,
#include "core/base/warnings.def"
#undef ADA_DEFINE_WARNING
};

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
  ada_severity severity = is_dropped ? ADA_SILENT : ada_options.severity[warning];
  ada_report(severity == ADA_WARNING && ada_options.is_never_error[warning] ? ADA_MERE_WARNING
                                                                            : severity,
             location, ada_warning_names[warning], message);
}
