#include "core/spec/names/chosen.h"

#include "core/base/options.h"
#include "core/base/report.h"
#include "core/spec/names/identifiers.h"

#include <fnmatch.h>
#include <string.h>

static ada_map renames; /* from C's spelling to the option's text */
static ada_map matched; /* by the option's text */

static bool refuse(const char *option, const char *why) {
  ada_error(0, "option", "`ada-spec-rename=%s` %s", option, why);
  return false;
}

static bool read_rename(const char *option, ada_map *taken) {
  const char *colon = strchr(option, ':');
  if (!colon || colon == option || !colon[1])
    return refuse(option, "must be a C name, a colon and an Ada name");
  const char *in_c = ada_format("%.*s", (int)(colon - option), option);
  if (!ada_same_string(colon + 1, ada_mended(colon + 1)))
    return refuse(option,
                  ada_format("must end in an Ada identifier that is not reserved, such as `%s`",
                             ada_mended(colon + 1)));
  const char *rival = ada_map_get(&renames, in_c);
  rival = rival ? rival : ada_map_get(taken, ada_folded(colon + 1));
  if (rival && !ada_same_string(rival, option))
    return refuse(option, ada_format("conflicts with `%s`", rival));
  ada_map_put(&renames, in_c, (char *)option);
  ada_map_put(taken, ada_folded(colon + 1), (char *)option);
  return true;
}

bool ada_read_renames(void) {
  ada_map taken = {0};
  bool are_valid = true;
  ADA_EACH (i, ada_options.spec_renames)
    are_valid &= read_rename(ada_options.spec_renames.items[i], &taken);
  return are_valid;
}

const char *ada_chosen_name(const char *in_c) {
  const char *option = ada_map_get(&renames, in_c);
  if (!option)
    return NULL;
  ada_map_put(&matched, option, &matched);
  return strchr(option, ':') + 1;
}

bool ada_is_omitted(const char *in_c) {
  bool is_omitted = false;
  ADA_EACH (i, ada_options.spec_omissions)
    if (in_c && fnmatch(ada_options.spec_omissions.items[i], in_c, 0) == 0) {
      ada_map_put(&matched, ada_options.spec_omissions.items[i], &matched);
      is_omitted = true;
    }
  return is_omitted;
}

static void report_unused(const char *key, ada_strings options) {
  ADA_EACH (i, options)
    if (!ada_map_get(&matched, options.items[i]))
      ada_caution(0, "ada-spec", "`%s=%s` matches no declaration of the package", key,
                  options.items[i]);
}

void ada_report_unused_choices(void) {
  report_unused("ada-spec-rename", ada_options.spec_renames);
  report_unused("ada-spec-omit", ada_options.spec_omissions);
}
