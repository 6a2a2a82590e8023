#include "base/files.h"

#include "base/status.h"
#include "core/base/map.h"

#include <dirent.h>
#include <errno.h>
#include <ftw.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

bool starts_with(const char *text, const char *start) {
  return strncmp(text, start, strlen(start)) == 0;
}

bool ends_with(const char *text, const char *end) {
  return strlen(text) >= strlen(end) && strcmp(text + strlen(text) - strlen(end), end) == 0;
}

int compare_strings(const void *left, const void *right) {
  return strcmp(*(const char *const *)left, *(const char *const *)right);
}

const char *digest_of(const char *text) {
  return ada_format("%016" PRIx64, ada_hash_of_string(text));
}

static char *with_plain_lines(const char *bytes, size_t size) {
  static const char byte_order_mark[] = "\xef\xbb\xbf";
  char *text = ada_allocate(size + 1);
  char *next = text;
  for (size_t i = starts_with(bytes, byte_order_mark) ? strlen(byte_order_mark) : 0; i < size; i++)
    if (bytes[i] != '\r' || bytes[i + 1] != '\n')
      *next++ = bytes[i];
  return text;
}

char *read_text(const char *path) {
  FILE *file = fopen(path, "re");
  if (!file)
    return NULL;
  char *bytes = NULL;
  size_t room = 0;
  ssize_t size = getdelim(&bytes, &room, 0, file);
  int fault = ferror(file) ? errno : size > 0 && !bytes[size - 1] ? EILSEQ : 0;
  char *text = fault ? NULL : with_plain_lines(size > 0 ? bytes : "", size > 0 ? (size_t)size : 0);
  free(bytes);
  fclose(file);
  errno = fault;
  return text;
}

char *read_needed_text(const char *path) {
  char *text = read_text(path);
  if (!text)
    give_up("cannot read `%s`: %s", path,
            errno == EILSEQ ? "it is not UTF-8 text" : strerror(errno));
  return text;
}

static bool is_special(const char *path) {
  struct stat status;
  return stat(path, &status) == 0 && !S_ISREG(status.st_mode);
}

void write_text(const char *path, const char *text) {
  bool is_direct = is_special(path);
  const char *target = absolute_path(working_directory(), path);
  const char *staged = is_direct ? path : ada_format("%s.%ld.tmp", target, (long)getpid());
  FILE *file = fopen(staged, is_direct ? "we" : "wxe");
  bool is_written = file && fputs(text, file) >= 0;
  if (file && fclose(file) == 0 && is_written && (is_direct || rename(staged, target) == 0))
    return;
  int fault = errno;
  if (file && !is_direct)
    unlink(staged);
  give_up("cannot write `%s`: %s", path, strerror(fault));
}

void refuse_to_replace(const char *path, bool (*is_ours)(const char *text)) {
  if (access(directory_name(path), W_OK) != 0 && !is_special(path))
    give_up("cannot write `%s`: %s", path, strerror(errno));
  const char *text = file_exists(path) && !is_special(path) ? read_text(path) : "";
  if (!text || (*text && !is_ours(text)))
    give_up("`%s` is not as ada-unions wrote it, so it stays; remove it or name another file",
            path);
}

bool file_exists(const char *path) {
  return access(path, F_OK) == 0;
}

void make_directory(const char *path) {
  if (!file_exists(directory_name(path)))
    make_directory(directory_name(path));
  if (mkdir(path, S_IRWXU | S_IRWXG | S_IRWXO) != 0 && errno != EEXIST)
    give_up("cannot make the directory `%s`: %s", path, strerror(errno));
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *walk) {
  (void)status, (void)kind, (void)walk;
  return remove(path);
}

void remove_tree(const char *path) {
  enum { MOST_OPEN = 8 };
  nftw(path, remove_entry, MOST_OPEN, FTW_DEPTH | FTW_PHYS);
}

ada_strings list_directory(const char *path, const char *suffix) {
  ada_strings paths = {0};
  DIR *directory = opendir(path);
  if (!directory)
    give_up("cannot read `%s`: %s", path, strerror(errno));
  for (const struct dirent *entry; (entry = readdir(directory));)
    if (*entry->d_name != '.' && ends_with(entry->d_name, suffix))
      ADA_PUSH(paths, ada_format("%s/%s", path, entry->d_name));
  closedir(directory);
  ADA_SORT(paths, compare_strings);
  return paths;
}

static ada_strings temporaries;

static void remove_temporaries(void) {
  ADA_EACH (i, temporaries)
    remove_tree(temporaries.items[i]);
}

/* Its name goes into lists that colons separate. */
const char *temporary_directory(void) {
  const char *parent = getenv("TMPDIR");
  ada_arena *outer = ada_arena_use(NULL);
  char *path = ada_format("%s/ada-unions.XXXXXX",
                          parent && *parent == '/' && !strchr(parent, ':') ? parent : "/tmp");
  if (!mkdtemp(path))
    give_up("cannot make a directory in `%s`: %s", directory_name(path), strerror(errno));
  if (!temporaries.count)
    atexit(remove_temporaries);
  ADA_PUSH(temporaries, path);
  ada_arena_use(outer);
  return path;
}

const char *working_directory(void) {
  static const char *path;
  if (!path && !(path = getcwd(NULL, 0)))
    give_up("cannot find the working directory: %s", strerror(errno));
  return path;
}

const char *base_name(const char *path) {
  return strrchr(path, '/') ? strrchr(path, '/') + 1 : path;
}

const char *directory_name(const char *path) {
  int length = (int)(base_name(path) - path);
  return length ? ada_format("%.*s", length > 1 ? length - 1 : 1, path) : ".";
}

const char *absolute_path(const char *directory, const char *path) {
  path = *path == '/' ? path : ada_format("%s/%s", directory, path);
  char *real = realpath(path, NULL);
  if (real) {
    path = ada_format("%s", real);
    free(real);
    return path;
  }
  /* The file is gone, or lay on another machine. */
  const char *parent = absolute_path("/", directory_name(path));
  const char *name = base_name(path);
  if (!*name || strcmp(name, ".") == 0)
    return parent;
  return strcmp(name, "..") == 0 ? directory_name(parent)
                                 : ada_format("%s/%s", parent[1] ? parent : "", name);
}

const char *relative_path(const char *root, const char *path) {
  for (const char *ups = ""; root[1]; root = directory_name(root), ups = ada_format("../%s", ups))
    if (starts_with(path, root) && path[strlen(root)] == '/')
      return ada_format("%s%s", ups, path + strlen(root) + 1);
  return path;
}
