#include "core/base/options.h"

ada_option_values ada_options = {.severity = {[ADA_WARN_PROGRAM_ERROR] = ADA_WARNING,
                                              [ADA_WARN_CONSTRAINT_ERROR] = ADA_WARNING,
                                              [ADA_WARN_WRONG_VARIANT] = ADA_WARNING,
                                              [ADA_WARN_BYTEWISE] = ADA_WARNING,
                                              [ADA_WARN_STREAM_POINTER] = ADA_WARNING}};

typedef struct option {
  const char *key;
  const char *argument;
  const char *help;
  bool *flag;
  const char **file;
  ada_severity severity;
} option;

static const option options[] = {
    {"warn", "=NAME", "turn a warning on", .severity = ADA_WARNING},
    {"no-warn", "=NAME", "turn a warning off", .severity = ADA_SILENT},
    {"error", "=NAME", "make a warning an error", .severity = ADA_ERROR},
    {"permissive", "", "make B.3.3 legality errors warnings", .flag = &ada_options.permissive},
    {"check", "", "check each read of a variant at run time", .flag = &ada_options.check},
    {"layout", "[=FILE]", "print the layout of each annotated type", .flag = &ada_options.layout,
     .file = &ada_options.layout_file},
    {"layout-json", "=FILE", "write the layout as JSON", .file = &ada_options.layout_json_file},
    {"ada-spec", "=FILE.ads", "write an Ada package for the annotated types",
     .file = &ada_options.spec_file},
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

static bool set_severity(const char *name, ada_severity severity) {
  for (size_t i = 0; i < ADA_WARNING_COUNT; i++)
    if (ada_same_string(name, ada_warning_names[i])) {
      ada_options.severity[i] = severity;
      return true;
    }
  return refuse_unknown("warning", name ? name : "", warning_names());
}

static bool set(const option *option, const char *value) {
  if (!option->flag && !option->file)
    return set_severity(value, option->severity);
  if (value ? !option->file || !*value : !option->flag) {
    ada_error(0, "option", "ada_unchecked_union option `%s` %s", option->key,
              option->file ? "needs a file name" : "takes no value");
    return false;
  }
  if (option->flag)
    *option->flag = true;
  if (option->file)
    *option->file = value;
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
    ada_append(&text, "  %-19s %s\n", ada_format("%s%s", options[i].key, options[i].argument),
               options[i].help);
  ada_append(&text, "Warnings: %s\n", ada_join(warning_names(), ", "));
  return ada_string(&text);
}
