/* Finds the file that an address belongs to. Unlike dladdr, /proc needs no lock of the loader's. */
#include "runtime/library/library.h"

#include <elf.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

typedef struct reader {
  int descriptor;
  ssize_t at, length;
  char bytes[256];
} reader;

static bool read_line(reader *from, rt_text *line) {
  for (line->length = 0;;) {
    if (from->at == from->length) {
      from->at = 0;
      from->length = read(from->descriptor, from->bytes, sizeof from->bytes);
      if (from->length <= 0)
        return false;
    }
    char byte = from->bytes[from->at++];
    line->bytes[line->length] = 0;
    if (byte == '\n')
      return true;
    if (line->length < sizeof line->bytes - 1)
      line->bytes[line->length++] = byte;
  }
}

/* Also passes the character after it. */
static rt_size take_number(const char **text) {
  static const char digits[] = "0123456789abcdef";
  rt_size number = 0;
  for (; **text && strchr(digits, **text); ++*text)
    number = 16 * number + (rt_size)(strchr(digits, **text) - digits);
  *text += **text != 0;
  return number;
}

/* A line is "start-end permissions offset device inode path". The offset that results is the one
   that addr2line takes. */
bool rt_find_module(rt_size address, rt_text *path, rt_size *offset) {
  reader maps = {.descriptor = open("/proc/self/maps", O_RDONLY | O_CLOEXEC)};
  if (maps.descriptor < 0)
    return false;
  rt_text line;
  const Elf32_Ehdr *header = NULL; /* its first members are the same in both classes */
  bool is_found = false;
  while (!is_found && read_line(&maps, &line)) {
    const char *rest = line.bytes;
    const char *file = strchr(rest, '/');
    rt_size start = take_number(&rest);
    rt_size end = take_number(&rest);
    bool is_readable = *rest == 'r';
    rest += strnlen(rest, strlen("r-xp "));
    if (file && take_number(&rest) == 0 && is_readable)
      header = (const Elf32_Ehdr *)start; /* NOLINT(performance-no-int-to-ptr) */
    is_found = file && header && start <= address && address < end;
    if (is_found) {
      rt_append(path, "%", file);
      *offset = header->e_type == ET_EXEC ? address : address - (rt_size)header;
    }
  }
  close(maps.descriptor);
  return is_found;
}
