#include "gcc/outputs/command.h"

extern "C" {
#include "core/base/options.h"
}

struct driver_command {
  ada_strings inputs, outputs;
  ada_strings units; /* the inputs that are C or C++ */
};

static const char *resolved(const char *path) {
  const char *name = lbasename(path);
  char *directory = lrealpath(ada_format("%.*s.", static_cast<int>(name - path), path));
  const char *whole = ada_format("%s/%s", directory, name);
  free(directory);
  return whole;
}

bool is_same_file(const char *a, const char *b) {
  struct stat first;
  struct stat second;
  if (stat(a, &first) == 0 && stat(b, &second) == 0)
    return first.st_dev == second.st_dev && first.st_ino == second.st_ino;
  return strcmp(resolved(a), resolved(b)) == 0;
}

/* LANGUAGE is the last argument of -x. */
static bool is_unit(const char *path, const char *language) {
  if (strcmp(language, "none") != 0)
    return *language == 'c';
  const char *suffix = strrchr(path, '.');
  return suffix && strstr(" .c .i .h .cc .cp .cxx .cpp .c++ .C .CPP .ii .hh .hpp ",
                          ada_format(" %s ", suffix));
}

/* The driver tells cc1 of one input only. Linux shows the rest; elsewhere there are no words. */
static ada_strings words_of_driver() {
  ada_strings words = {};
  FILE *file = fopen(ada_format("/proc/%ld/cmdline", static_cast<long>(getppid())), "r");
  if (!file)
    return words;
  char *word = nullptr;
  for (size_t room = 0; getdelim(&word, &room, 0, file) > 0;)
    ADA_PUSH(words, ada_format("%s", word));
  free(word);
  fclose(file);
  return words;
}

static driver_command read_command() {
  driver_command command = {};
  ada_strings words = getenv("COLLECT_GCC") ? words_of_driver() : ada_strings{};
  if (!words.count || !ada_same_string(words.items[0], getenv("COLLECT_GCC")))
    return command;
  int count = static_cast<int>(words.count);
  ADA_PUSH(words, nullptr);
  char **arguments = const_cast<char **>(words.items);
  expandargv(&count, &arguments);
  cl_decoded_option *options;
  unsigned option_count;
  decode_cmdline_options_to_array(count, const_cast<const char **>(arguments), CL_DRIVER, &options,
                                  &option_count);
  const char *language = "none";
  for (const cl_decoded_option *option = options; option < options + option_count; option++) {
    if (!option->arg)
      continue;
    if (option->opt_index == OPT_x)
      language = option->arg;
    if (option->opt_index == OPT_o || option->opt_index == OPT_MF)
      ADA_PUSH(command.outputs, option->arg);
    if (option->opt_index == OPT_SPECIAL_input_file)
      ADA_PUSH(command.inputs, option->arg);
    if (option->opt_index == OPT_SPECIAL_input_file && is_unit(option->arg, language))
      ADA_PUSH(command.units, option->arg);
  }
  free(options);
  return command;
}

static const driver_command &command() {
  static const driver_command instance = read_command();
  return instance;
}

static bool is_among(const char *path, ada_strings others) {
  ADA_EACH (i, others)
    if (is_same_file(path, others.items[i]))
      return true;
  return false;
}

static bool is_included(const char *path) {
  struct stat status;
  for (unsigned i = 0; (i || stat(path, &status) == 0) && i < LINEMAPS_ORDINARY_USED(line_table);
       i++) {
    const line_map_ordinary *map = LINEMAPS_ORDINARY_MAP_AT(line_table, static_cast<int>(i));
    if (map->reason == LC_ENTER && is_same_file(path, LINEMAP_FILE(map)))
      return true;
  }
  return false;
}

const char *other_use_of(const char *path) {
  if (is_included(path) || is_among(path, command().inputs) ||
      is_among(path, ada_options.suppression_files))
    return "an input file";
  if (is_among(path, command().outputs) || (asm_file_name && is_same_file(path, asm_file_name)))
    return "the compiler's own output";
  return nullptr;
}

const char *previous_unit() {
  ada_strings units = command().units;
  for (size_t i = 1; i < units.count; i++)
    if (ada_same_string(units.items[i], main_input_filename) ||
        (num_in_fnames && ada_same_string(units.items[i], in_fnames[0])))
      return units.items[i - 1];
  return nullptr;
}
