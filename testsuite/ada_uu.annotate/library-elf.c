// { dg-do run }
// { dg-plugin-options "check" }
#include <ada/annotate/elf.h>

#include "check.h"

#include <link.h>

long wrong(const Elf32_Dyn *a, const Elf64_Dyn *b) {
  if (a->d_tag == DT_STRTAB)
    return (long)a->d_un.d_val; // { dg-warning {wrong-variant} }
  return b->d_tag == DT_NEEDED ? (long)b->d_un.d_ptr : 0; // { dg-warning {wrong-variant} }
}

const char *auditor(const Elf64_Dyn *d, const char *strings) {
  return d->d_tag == DT_AUDIT || d->d_tag == DT_DEPAUDIT || d->d_tag == DT_CONFIG ? strings + d->d_un.d_val : NULL;
}

int main(void) {
  const char *strings = NULL;
  size_t size = 0;
  for (const ElfW(Dyn) *entry = _DYNAMIC; entry->d_tag != DT_NULL; entry++)
    if (entry->d_tag == DT_STRTAB)
      strings = (const char *)entry->d_un.d_ptr; // NOLINT(performance-no-int-to-ptr)
    else if (entry->d_tag == DT_STRSZ)
      size = entry->d_un.d_val;
  CHECK(strings && size);
}
