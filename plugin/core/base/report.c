#include "core/base/report.h"

#include "core/base/host.h"
#include "core/base/options.h"

#include <string.h>

static bool last_was_shown;
static ada_diagnostics shown;

ada_diagnostics ada_shown_diagnostics(void) {
  return shown;
}

static void remember(ada_location location, const char *tag, const char *message) {
  if (!ada_options.record_file || !last_was_shown)
    return;
  ada_arena *outer = ada_arena_use(NULL);
  ADA_PUSH(shown, (ada_diagnostic){ada_host.position(location), ada_host.function_name(),
                                   ada_format("%s", message), tag});
  ada_arena_use(outer);
}

void ada_report(ada_severity severity, ada_location location, const char *tag,
                const char *message) {
  last_was_shown = severity != ADA_SILENT &&
                   ada_host.report(severity, location, ada_format("%s [%s]", message, tag));
  remember(location, tag, message);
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
  const char *message = ada_vformat(format, arguments);
  ada_host.report(ADA_NOTE, location, message);
  remember(location, NULL, message);
  va_end(arguments);
}
