/* ada-unions: runs a build under the plugin, and reports on the whole program. */
#include "base/command_line.h"
#include "base/files.h"
#include "base/process.h"
#include "base/status.h"
#include "build/wrappers.h"
#include "scan/commands.h"
#include "test/command.h"
#include "verify/verify.h"

#include <stdio.h>
#include <string.h>

static const struct {
  const char *name, *operands, *help;
  command which;
  int (*run)(const command_line *line);
} commands[] = {
    {"scan", "-- BUILD...",
     "run the build, infer which tag governs each union, and print the uses that break the rule",
     COMMAND_SCAN, run_scan},
    {"infer", "-- BUILD...", "run the build, and write what it infers as annotations",
     COMMAND_INFER, run_infer},
    {"test", "-- BUILD AND TEST...",
     "build with the checks and the sanitizer, run the tests, and print what they ran into",
     COMMAND_TEST, run_test},
    {"verify", "UNIT.ads... HEADER.h... [-- C FLAGS]",
     "compare Ada records with the C types that they stand for", COMMAND_VERIFY, run_verify},
};

static int print(const char *text) {
  if (fputs(text, stdout) < 0 || fflush(stdout) != 0)
    give_up("cannot write to the standard output");
  return STATUS_CLEAN;
}

static const char *help(void) {
  ada_text text = {0};
  ada_append(&text, "Finds wrong uses of unions in a C program that GCC builds.\n\n");
  for (size_t i = 0; i < ADA_COUNT(commands); i++)
    ada_append(&text, "ada-unions %s [OPTION]... %s\n  %s\n", commands[i].name,
               commands[i].operands, commands[i].help);
  ada_append(&text,
             "ada-unions --help | --version\n\nOptions:\n%s\n"
             "The status is 0 for nothing new, 1 for findings, and 2 for any trouble.\n",
             options_help());
  return ada_string(&text);
}

int main(int count, char **arguments) {
  (void)count;
  ada_strings words = words_of((const char *const *)arguments);
  const char *program = words.count ? base_name(words.items[0]) : "";
  if (strcmp(program, "cc1") == 0)
    return wrap_compiler(words);
  if (strcmp(program, "collect2") == 0)
    return wrap_linker(words);
  catch_interrupts();
  const char *name = words.count > 1 ? words.items[1] : "";
  if (strcmp(name, "--version") == 0)
    return print("ada-unions " ADA_VERSION "\n");
  if (strcmp(name, "--help") == 0)
    return print(help());
  ada_strings names = {0};
  for (size_t i = 0; i < ADA_COUNT(commands); i++) {
    ADA_PUSH(names, commands[i].name);
    if (strcmp(name, commands[i].name) != 0)
      continue;
    command_line line = parse_command_line(commands[i].which, name,
                                           (ada_strings){words.items + 2, words.count - 2});
    return line.wants_help ? print(help()) : commands[i].run(&line);
  }
  give_up("the first word must be `%s`; see `ada-unions --help`", ada_join(names, "`, `"));
}
