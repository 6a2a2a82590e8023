#include "core/base/report.h"

#include "core/base/host.h"
#include "core/base/options.h"

#include <string.h>

static bool last_was_shown;

void ada_report(ada_severity severity, ada_location location, const char *tag,
                const char *message) {
  last_was_shown = severity != ADA_SILENT &&
                   ada_host.report(severity, location, ada_format("%s [%s]", message, tag));
}

bool ada_error(ada_location location, const char *rule, const char *format, ...) {
  bool is_waived = ada_options.permissive && strncmp(rule, "B.3.3", strlen("B.3.3")) == 0;
  va_list arguments;
  va_start(arguments, format);
  ada_report(is_waived ? ADA_WARNING : ADA_ERROR, location, rule, ada_vformat(format, arguments));
  va_end(arguments);
  return !is_waived;
}

void ada_caution(ada_location location, const char *rule, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  ada_report(ADA_WARNING, location, rule, ada_vformat(format, arguments));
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
