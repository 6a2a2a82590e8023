#include "build/cc1_command.h"

#include "base/files.h"
#include "base/process.h"

#include <stdlib.h>
#include <string.h>

static const char with_argument[] =
    " -A -D -F -I -U -idirafter -imacros -imultiarch -imultilib -include -iprefix "
    "-iquote -isysroot -isystem -iwithprefix -iwithprefixbefore --param ";
static const char with_output[] =
    " -MD -MMD -MF -MQ -MT -aux-info -dumpbase -dumpbase-ext -dumpdir -o ";

/* These write files, print, or make a warning silent or fatal. */
static const char *const dropped[] = {"-E",
                                      "-H",
                                      "-M",
                                      "-W",
                                      "-d",
                                      "-g",
                                      "-v",
                                      "-w",
                                      "-pedantic",
                                      "-fanalyzer",
                                      "-fcallgraph-info",
                                      "-fdiagnostics-",
                                      "-fdump-",
                                      "-flto",
                                      "-fopt-info",
                                      "-fpch-preprocess",
                                      "-fpreprocessed",
                                      "-fsave-optimization-record",
                                      "-fstack-usage",
                                      "-ftest-coverage",
                                      "-fprofile-",
                                      "-ftime-report",
                                      "-fplugin-arg-ada_unchecked_union"};

static bool is_listed(const char *list, const char *word) {
  return strstr(list, ada_format(" %s ", word)) != NULL;
}

static bool is_dropped(const char *word) {
  /* From GCC 14 on, old code needs some of these to compile at all. */
  if (starts_with(word, "-Wno-"))
    return false;
  for (size_t i = 0; i < ADA_COUNT(dropped); i++)
    if (starts_with(word, dropped[i]))
      return true;
  return false;
}

/* The driver deletes such a file as it ends. */
static ada_strings with_response_files(ada_strings words) {
  ada_strings all = {0};
  ADA_EACH (i, words) {
    const char *text = *words.items[i] == '@' ? read_text(words.items[i] + 1) : NULL;
    add_words(&all, text ? split_words(text) : WORDS(words.items[i]));
  }
  return all;
}

static void read_drivers_options(cc1_command *command) {
  const char *text = getenv("COLLECT_GCC_OPTIONS");
  ada_strings options = split_words(text ? text : "");
  bool is_all_preprocessing = false;
  ADA_EACH (i, options) {
    const char *word = options.items[i];
    command->is_split |= starts_with(word, "-save-temps") ||
                         is_listed(" -no-integrated-cpp -traditional-cpp ", word);
    is_all_preprocessing |= is_listed(" -E -M -MM ", word);
    if (strcmp(word, "-o") == 0 && i + 1 < options.count)
      command->object = options.items[i + 1];
  }
  command->is_split &= !is_all_preprocessing;
}

static void read_option(cc1_command *command, const char *word) {
  bool is_plugin = starts_with(word, "-fplugin=") && strstr(base_name(word), "ada_unchecked_union");
  command->only_preprocesses |= strcmp(word, "-E") == 0;
  command->is_preprocessed |= strcmp(word, "-fpreprocessed") == 0;
  command->is_assembly |= strcmp(word, "-lang-asm") == 0;
  command->makes_header |= starts_with(word, "--output-pch");
  command->has_plugin |= is_plugin;
  if (!is_plugin && !is_dropped(word))
    ADA_PUSH(command->repeatable, word);
}

cc1_command read_cc1_command(ada_strings words) {
  cc1_command command = {.object = ""};
  words = with_response_files(words);
  for (size_t i = 1; i < words.count; i++) {
    const char *word = words.items[i];
    if (is_listed(with_output, word))
      i++;
    else if (is_listed(with_argument, word) && i + 1 < words.count)
      add_words(&command.repeatable, WORDS(word, words.items[++i]));
    else if (*word == '-')
      read_option(&command, word);
    else if (!command.source)
      command.source = word;
  }
  /* `annotations` needs the preprocessor, which must leave the text as it is. */
  if (command.is_preprocessed)
    add_words(&command.repeatable, WORDS("-undef", "-ffreestanding", "-fbuiltin"));
  read_drivers_options(&command);
  return command;
}
