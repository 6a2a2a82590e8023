/* Where reports go. The file is opened for each, since a daemon closes what it inherits. */
#include "runtime/library/library.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

static void flush(rt_log *log) {
  for (size_t done = 0; done < log->length;) {
    ssize_t written = write(log->descriptor, log->bytes + done, log->length - done);
    if (written <= 0 && (written == 0 || errno != EINTR))
      break;
    done += written > 0 ? (size_t)written : 0;
  }
  log->length = 0;
}

void rt_open_log(rt_log *log) {
  _Static_assert(sizeof log->bytes >= PATH_MAX, "the buffer holds the path for a moment");
  size_t length = strlen(rt_options.log_path);
  const char *process = RT_DIGITS((rt_u64)getpid(), 10);
  log->length = 0;
  log->descriptor = -1;
  if (length && length + 1 + strlen(process) < sizeof log->bytes) {
    stpcpy(stpcpy(stpcpy(log->bytes, rt_options.log_path), "."), process);
    log->descriptor = open(log->bytes, O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC, 0666);
  }
  log->is_file = log->descriptor >= 0;
  if (log->is_file)
    return;
  log->descriptor = STDERR_FILENO;
  if (length)
    RT_LOG(log, "ada-unions: warning: cannot write to '%.%'\n", rt_options.log_path, process);
}

void rt_add_to_log(rt_log *log, const rt_text *text) {
  if (log->length + text->length > sizeof log->bytes)
    flush(log);
  memcpy(log->bytes + log->length, text->bytes, text->length);
  log->length += text->length;
}

void rt_close_log(rt_log *log) {
  flush(log);
  if (log->is_file)
    close(log->descriptor);
}

void rt_log_warning(const rt_text *text) {
  rt_log log;
  rt_open_log(&log);
  RT_LOG(&log, "ada-unions: warning: %\n", text->bytes);
  rt_close_log(&log);
}
