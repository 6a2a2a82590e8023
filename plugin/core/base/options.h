/* What the plugin's options have set. */
#ifndef ADA_CORE_BASE_OPTIONS_H
#define ADA_CORE_BASE_OPTIONS_H

#include "core/base/severity.h"

typedef struct ada_option_values {
  ada_severity severity[ADA_WARNING_COUNT];
  bool is_never_error[ADA_WARNING_COUNT];
  bool permissive, check, recover, dump_flow, help, version;
  bool sanitize, sanitize_all;
  ada_strings annotation_files, suppression_files;
  bool layout;
  const char *layout_file; /* null for standard output */
  const char *layout_json_file;
  const char *record_file;
  bool observe, observe_runs, list_types;
  const char *spec_file;
  ada_strings spec_from, spec_with, spec_renames, spec_omissions;
  const char *spec_wrappers_file, *records_file;
  bool spec_open_enums, spec_bare;
} ada_option_values;

extern ada_option_values ada_options;

#endif
