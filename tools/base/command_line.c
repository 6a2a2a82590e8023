#include "base/command_line.h"

#include "base/files.h"
#include "base/status.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum {
  INFERRING = COMMAND_INFER | COMMAND_SCAN,
  BUILDING = INFERRING | COMMAND_TEST,
  REPORTING = COMMAND_SCAN | COMMAND_TEST | COMMAND_VERIFY
};

typedef struct option {
  const char *name, *argument, *help;
  unsigned commands;
  const char **value;
  ada_strings *list;
  bool *flag;
} option;

static command_line given;
static const char *job_count;

static const option options[] = {
    {"--annotations", "FILE", "take these annotations as given", BUILDING,
     .list = &given.annotations},
    {"--suppress", "FILE", "silence the types, functions and lines that FILE lists", BUILDING,
     .list = &given.suppressions},
    {"--sarif", "FILE", "also write the findings as SARIF 2.1.0", REPORTING, .value = &given.sarif},
    {"--baseline", "FILE", "the findings in FILE are not new", REPORTING, .value = &given.baseline},
    {"--write-baseline", "FILE", "write all the findings as a baseline", REPORTING,
     .value = &given.new_baseline},
    {"--state", "DIR", "work in DIR, not in .ada-unions", BUILDING, .value = &given.state},
    {"--compile-commands", "FILE", "infer, scan: take the units from FILE, with no build",
     INFERRING, .value = &given.compile_commands},
    {"--merge", "DIR", "infer, scan: add the units of another run's state", INFERRING,
     .list = &given.merged},
    {"-j", "N", "infer, scan: run N compilers at once after the build", INFERRING,
     .value = &job_count},
    {"-o", "FILE", "infer: write FILE, not unions.h", COMMAND_INFER, .value = &given.output},
    {"--all", "", "test: also list aliases, puns and function pointers", COMMAND_TEST,
     .flag = &given.lists_all},
    {"-I", "DIR", "verify: look for Ada units in DIR", COMMAND_VERIFY,
     .list = &given.include_directories},
    {"--pair", "ADA=C", "verify: that Ada type stands for that C type", COMMAND_VERIFY,
     .list = &given.pairs},
    {"--help", "", "print this text", BUILDING | REPORTING, .flag = &given.wants_help},
};

const char *options_help(void) {
  ada_text text = {0};
  for (size_t i = 0; i < ADA_COUNT(options); i++)
    ada_append(&text, "  %-24s %s\n", ada_format("%s %s", options[i].name, options[i].argument),
               options[i].help);
  return ada_string(&text);
}

/* Sets VALUE if WORD has one, as in `--state=DIR` or `-j4`. */
static const option *find_option(const char *word, const char **value) {
  ada_strings names = {0};
  for (const option *item = options; item < options + ADA_COUNT(options); item++) {
    ADA_PUSH(names, item->name);
    const char *rest = starts_with(word, item->name) ? word + strlen(item->name) : NULL;
    bool is_short = item->name[1] != '-';
    if (rest && (!*rest || (!item->flag && (is_short || *rest == '=')))) {
      *value = *rest ? rest + !is_short : NULL;
      return item;
    }
  }
  give_up("unknown option `%s`%s", word,
          *ada_suggestion(word, names) ? ada_suggestion(word, names) : "; see `ada-unions --help`");
}

static void set(const option *item, const char *value) {
  if (item->flag)
    *item->flag = true;
  else if (!value || !*value || strcmp(value, "--") == 0)
    give_up("`%s` needs %s", item->name, item->argument);
  else if (item->list)
    ADA_PUSH(*item->list, value);
  else
    *item->value = value;
}

static unsigned read_job_count(void) {
  char *end = "";
  long count = job_count ? strtol(job_count, &end, 10) : sysconf(_SC_NPROCESSORS_ONLN);
  if (job_count && (*end || count < 1 || count > UINT16_MAX))
    give_up("`-j` needs a number of jobs, not `%s`", job_count);
  return count < 1 ? 1 : (unsigned)count;
}

command_line parse_command_line(command which, const char *name, ada_strings words) {
  size_t next = 0;
  while (next < words.count && strcmp(words.items[next], "--") != 0) {
    const char *word = words.items[next++];
    const char *value;
    if (*word != '-' && which != COMMAND_VERIFY)
      give_up("put `--` before the build, as in `ada-unions %s -- %s`", name, word);
    if (*word != '-') {
      ADA_PUSH(given.operands, word);
      continue;
    }
    const option *item = find_option(word, &value);
    if (!(item->commands & which))
      give_up("`%s` takes no `%s`", name, item->name);
    set(item, value || item->flag || next == words.count ? value : words.items[next++]);
  }
  while (++next < words.count)
    ADA_PUSH(given.rest, words.items[next]);
  given.job_count = read_job_count();
  return given;
}
