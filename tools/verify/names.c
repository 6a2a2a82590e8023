#include "verify/names.h"

#include "base/files.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

const char *name_key(const char *name) {
  char *key = ada_allocate(strlen(name) + 1);
  for (char *next = key; *name; name++)
    if (*name != '_' && *name != '.')
      *next++ = (char)tolower((unsigned char)*name);
  return key;
}

const char *type_key(const char *name) {
  bool has_suffix = ends_with(name, "_t") || ends_with(name, "_T");
  return name_key(has_suffix ? ada_format("%.*s", (int)strlen(name) - 2, name) : name);
}

const char *unmangled(const char *name) {
  static const char *const prefixes[] = {"c_", "u_", "uu_", "the_"};
  for (size_t i = 0; i < ADA_COUNT(prefixes); i++)
    if (strncasecmp(name, prefixes[i], strlen(prefixes[i])) == 0) {
      name += strlen(prefixes[i]);
      break;
    }
  const char *last = strrchr(name, '_');
  bool is_numbered = last && last[1] && !last[1 + strspn(last + 1, "0123456789")];
  return is_numbered ? ada_format("%.*s", (int)(last - name), name) : name;
}

const char *original_of_twin(const char *name) {
  const char *suffix = strrchr(name, '_');
  bool is_twin = ada_same_string(suffix, "_Mutable") || ada_same_string(suffix, "_Volatile");
  return is_twin ? unmangled(ada_format("%.*s", (int)(suffix - name), name)) : name;
}

bool is_named_after(const char *in_ada, const char *in_c) {
  enum { SHORTEST = 4, LONGEST_PREFIX = 4 };
  const char *whole = type_key(in_c);
  const char *plural = type_key(in_ada);
  const char *singular = ada_format("%.*s", (int)strlen(plural) - ends_with(plural, "s"), plural);
  return strlen(singular) >= SHORTEST && strlen(whole) <= strlen(plural) + LONGEST_PREFIX &&
         (ends_with(whole, plural) || ends_with(whole, singular));
}

static bool is_among(const char *word, const char *words) {
  return strstr(words, ada_format(" %s ", word)) != NULL;
}

/* Beside a word for spare bytes may stand a short prefix, as in `st_pad`, but not `pad_left`. */
bool is_spare_name(const char *name) {
  enum { LONGEST_PREFIX = 3 };
  static const char separators[] = "_0123456789";
  bool has_spare_word = false;
  for (size_t length = 0; *(name += strspn(name, separators)); name += length) {
    length = strcspn(name, separators);
    const char *word = name_key(ada_format("%.*s", (int)length, name));
    if (is_among(word, " pad padding reserved rsvd resv unused spare fill filler dummy "))
      has_spare_word = true;
    else if ((has_spare_word || length > LONGEST_PREFIX) &&
             !is_among(word, " glibc bytes bits space field a b c "))
      return false;
  }
  return has_spare_word;
}
