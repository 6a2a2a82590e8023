#include "core/base/option_parser.h"

#include "core/base/warnings.h"

#include <string.h>

typedef struct option {
  const char *key;
  const char *argument;
  const char *help;
  bool *flag;
  const char **file;
  ada_strings *list; /* of an option that may be repeated */
  const char *word;  /* the one value that it takes */
  bool *has_word;
  ada_severity severity;
} option;

static const option options[] = {
    {"warn", "=NAME", "turn a warning on; `all` names every one", .severity = ADA_WARNING},
    {"no-warn", "=NAME", "turn a warning off", .severity = ADA_SILENT},
    {"error", "=NAME", "make a warning an error", .severity = ADA_ERROR},
    {"no-error", "=NAME", "keep a warning a warning under -Werror", .severity = ADA_MERE_WARNING},
    {"permissive", "", "make B.3.3 legality errors warnings", .flag = &ada_options.permissive},
    {"check", "", "check each read of a variant at run time", .flag = &ada_options.check},
    {"sanitize", "[=all]", "check each read against the member that was written last",
     .flag = &ada_options.sanitize, .word = "all", .has_word = &ada_options.sanitize_all},
    {"recover", "", "report a failed check once and go on", .flag = &ada_options.recover},
    {"annotations", "=FILE", "read FILE after the last line of the unit",
     .list = &ada_options.annotation_files},
    {"suppress", "=FILE", "silence the types, functions and lines that FILE lists",
     .list = &ada_options.suppression_files},
    {"layout", "[=FILE]", "print the layout of each annotated type", .flag = &ada_options.layout,
     .file = &ada_options.layout_file},
    {"layout-json", "=FILE", "write the layout as JSON", .file = &ada_options.layout_json_file},
    {"ada-spec", "=FILE.ads", "write an Ada package for the annotated types",
     .file = &ada_options.spec_file},
    {"ada-spec-from", "=GLOB", "also bind all that the matching headers declare",
     .list = &ada_options.spec_from},
    {"ada-spec-with", "=PACKAGE:GLOB", "take what those headers declare from PACKAGE",
     .list = &ada_options.spec_with},
    {"ada-spec-wrappers", "=FILE.c", "bind inline functions and macros through FILE.c",
     .file = &ada_options.spec_wrappers_file},
    {"ada-spec-rename", "=C:ADA", "choose the Ada name of a declaration",
     .list = &ada_options.spec_renames},
    {"ada-spec-omit", "=GLOB", "leave out the matching declarations",
     .list = &ada_options.spec_omissions},
    {"ada-spec-open-enums", "", "make each enum that is no discriminant an integer subtype",
     .flag = &ada_options.spec_open_enums},
    {"list-records", "=FILE", "write the layouts that ada-unions verify needs",
     .file = &ada_options.records_file},
    {"ada-spec-bare", "", "use no streams, exceptions or elaboration code",
     .flag = &ada_options.spec_bare},
    {"list-types", "", "print the ADA_COMPLETE_ macros of the unit",
     .flag = &ada_options.list_types},
    {"record", "=FILE", "write what ada-unions needs of the unit",
     .file = &ada_options.record_file},
    {"observe", "[=run]", "add to that how the unions with no annotation are used",
     .flag = &ada_options.observe, .word = "run", .has_word = &ada_options.observe_runs},
    {"dump", "=flow", "print what the analysis knows at each step", .word = "flow",
     .has_word = &ada_options.dump_flow},
    {"help", "", "print this text", .flag = &ada_options.help},
    {"version", "", "print the plugin's version", .flag = &ada_options.version},
};

static ada_strings warning_names(void) {
  ada_strings names = {0};
  for (size_t i = 0; i < ADA_WARNING_COUNT; i++)
    ADA_PUSH(names, ada_warning_names[i]);
  return names;
}

static bool refuse_unknown(const char *what, const char *name, ada_strings known) {
  ada_error(0, "option", "unknown ada_unchecked_union %s `%s`; the known ones are `%s`%s", what,
            name, ada_join(known, "`, `"), ada_suggestion(name, known));
  return false;
}

/* As GCC's -Wno-error=, `no-error` turns nothing on. */
static void apply(ada_warning warning, ada_severity severity) {
  if (severity == ADA_MERE_WARNING || severity == ADA_ERROR)
    ada_options.is_never_error[warning] = severity == ADA_MERE_WARNING;
  if (severity != ADA_MERE_WARNING)
    ada_options.severity[warning] = severity;
  else if (ada_options.severity[warning] == ADA_ERROR)
    ada_options.severity[warning] = ADA_WARNING;
}

static bool set_severity(const char *name, ada_severity severity) {
  bool is_known = false;
  for (size_t i = 0; i < ADA_WARNING_COUNT; i++)
    if (ada_same_string(name, "all") || ada_same_string(name, ada_warning_names[i])) {
      apply((ada_warning)i, severity);
      is_known = true;
    }
  ada_strings names = warning_names();
  ADA_PUSH(names, "all");
  return is_known || refuse_unknown("warning", name ? name : "", names);
}

static bool refuse(const option *option, const char *complaint) {
  ada_error(0, "option", "ada_unchecked_union option `%s` %s", option->key, complaint);
  return false;
}

static bool set(const option *option, const char *value) {
  if (!option->flag && !option->file && !option->list && !option->word)
    return set_severity(value, option->severity);
  if (option->word && value && !ada_same_string(value, option->word))
    return refuse(option, ada_format("takes no value but `%s`", option->word));
  if (value && !option->file && !option->list && !option->word)
    return refuse(option, "takes no value");
  if (value ? !*value : !option->flag)
    return refuse(option, strstr(option->argument, "FILE")
                              ? "needs a file name"
                              : ada_format("needs `%s`", option->argument));
  if (option->flag)
    *option->flag = true;
  if (option->word)
    *option->has_word |= value != NULL;
  if (option->file)
    *option->file = value;
  if (option->list)
    ADA_PUSH(*option->list, value);
  return true;
}

bool ada_set_option(const char *key, const char *value) {
  ada_strings keys = {0};
  for (size_t i = 0; i < ADA_COUNT(options); i++) {
    if (ada_same_string(key, options[i].key))
      return set(&options[i], value);
    ADA_PUSH(keys, options[i].key);
  }
  return refuse_unknown("option", key, keys);
}

const char *ada_options_help(void) {
  ada_text text = {0};
  ada_append(&text, "Options, each given as -fplugin-arg-ada_unchecked_union-KEY[=VALUE]:\n");
  for (size_t i = 0; i < ADA_COUNT(options); i++)
    ada_append(&text, "  %-26s %s\n", ada_format("%s%s", options[i].key, options[i].argument),
               options[i].help);
  ada_append(&text, "Warnings: %s\n", ada_join(warning_names(), ", "));
  return ada_string(&text);
}
