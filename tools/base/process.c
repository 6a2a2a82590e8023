#include "base/process.h"

#include "base/status.h"

#include <ctype.h>
#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum { NOT_RUN = 127, SIGNALLED = 128, MOST_AT_ONCE = 256 };

typedef struct child {
  volatile pid_t id;
  job *job;
  FILE *output;
} child;

static child children[MOST_AT_ONCE];
static volatile sig_atomic_t is_interrupted;

ada_strings words_of(const char *const *items) {
  ada_strings words = {0};
  for (; *items; items++)
    ADA_PUSH(words, *items);
  return words;
}

void add_words(ada_strings *to, ada_strings more) {
  ADA_EACH (i, more)
    ADA_PUSH(*to, more.items[i]);
}

static void on_interrupt(int number) {
  int saved = errno;
  is_interrupted = true;
  for (size_t i = 0; i < MOST_AT_ONCE; i++)
    if (children[i].id > 0)
      kill(children[i].id, number);
  errno = saved;
}

/* The write then fails, and says why. */
static void on_failed_write(int number) {
  (void)number;
}

void catch_interrupts(void) {
  const int numbers[] = {SIGINT, SIGTERM, SIGHUP, SIGPIPE, SIGXFSZ};
  for (size_t i = 0; i < ADA_COUNT(numbers); i++) {
    struct sigaction action = {.sa_flags = SA_RESTART};
    struct sigaction before;
    action.sa_handler =
        numbers[i] == SIGPIPE || numbers[i] == SIGXFSZ ? on_failed_write : on_interrupt;
    if (sigaction(numbers[i], NULL, &before) == 0 && before.sa_handler != SIG_IGN)
      sigaction(numbers[i], &action, NULL);
  }
}

void end_if_interrupted(void) {
  if (is_interrupted)
    give_up("interrupted");
}

static void execute(ada_strings words) {
  ada_strings ended = {0};
  add_words(&ended, words);
  ADA_PUSH(ended, NULL);
  execvp(ended.items[0], (char *const *)ended.items);
  tell("cannot run `%s`: %s", ended.items[0], strerror(errno));
}

void become(ada_strings words) {
  execute(words);
  exit(NOT_RUN);
}

static _Noreturn void be_child(const job *one, FILE *output) {
  if (output)
    dup2(fileno(output), STDERR_FILENO);
  if (!one->keeps_output)
    dup2(STDERR_FILENO, STDOUT_FILENO);
  ADA_EACH (i, one->environment)
    if (strchr(one->environment.items[i], '='))
      putenv((char *)one->environment.items[i]);
    else
      unsetenv(one->environment.items[i]);
  if (one->directory && chdir(one->directory) != 0)
    tell("cannot enter `%s`: %s", one->directory, strerror(errno));
  else
    execute(one->words);
  _exit(NOT_RUN);
}

static void start(child *slot, job *one) {
  slot->job = one;
  slot->output = one->is_captured ? tmpfile() : NULL;
  pid_t id = slot->output || !one->is_captured ? fork() : -1;
  if (id < 0)
    give_up("cannot start `%s`: %s", one->words.items[0], strerror(errno));
  if (id == 0)
    be_child(one, slot->output);
  slot->id = id;
}

static const char *contents_of(FILE *file) {
  ada_text text = {0};
  char piece[BUFSIZ];
  rewind(file);
  for (size_t size; (size = fread(piece, 1, sizeof piece, file));)
    ada_append(&text, "%.*s", (int)size, piece);
  fclose(file);
  return ada_string(&text);
}

/* Returns whether one of ours has ended. */
static bool reap(void) {
  int status;
  pid_t id = wait(&status);
  if (id < 0 && errno != EINTR)
    give_up("cannot wait for a program: %s", strerror(errno));
  for (child *slot = children; id > 0 && slot < children + MOST_AT_ONCE; slot++)
    if (slot->id == id) {
      slot->id = 0;
      slot->job->status = WIFEXITED(status) ? WEXITSTATUS(status) : SIGNALLED + WTERMSIG(status);
      slot->job->output = slot->output ? contents_of(slot->output) : "";
      return true;
    }
  return false;
}

void run_jobs(jobs all, unsigned at_once, const char *progress) {
  size_t started = 0;
  size_t ended = 0;
  fflush(stdout);
  while (ended < started || (started < all.count && !is_interrupted)) {
    show_progress(progress, ended, all.count);
    for (size_t i = 0; i < at_once && i < MOST_AT_ONCE && started < all.count && !is_interrupted;
         i++)
      if (!children[i].id)
        start(&children[i], all.items[started++]);
    ended += ended < started && reap();
  }
  show_progress(NULL, 0, 0);
  end_if_interrupted();
}

bool run_job(job *one) {
  run_jobs((jobs){&one, 1}, 1, NULL);
  return one->status == 0;
}

ada_strings split_words(const char *text) {
  ada_strings words = {0};
  char *next = ada_allocate(strlen(text) + 1);
  while (*(text += strspn(text, " \t\r\n"))) {
    ADA_PUSH(words, next);
    for (char quote = 0; *text && (quote || !isspace((unsigned char)*text)); text++)
      if (*text == '\\' && text[1] && (!quote || (quote == '"' && strchr("\"\\$`", text[1]))))
        *next++ = *++text;
      else if (quote ? *text == quote : *text == '"' || *text == '\'')
        quote = (char)(quote ? 0 : *text);
      else
        *next++ = *text;
    next++;
  }
  return words;
}
