#include "gcc/bindings/headers.h"

extern "C" {
#include "core/base/options.h"
#include "core/base/suppressions.h"
#include "core/spec/names/chosen.h"
}

struct header_glob {
  const char *text;
  const char *package; /* null for `ada-spec-from` */
  bool has_matched;
};

static ADA_VECTOR(header_glob) globs;
static ada_map glob_of_file;

static bool add_supplier_glob(const char *option) {
  const char *colon = strchr(option, ':');
  const char *package = colon ? ada_format("%.*s", static_cast<int>(colon - option), option) : "";
  if (!colon || !colon[1] || !ada_is_package_name(package)) {
    ada_error(0, "option", "`ada-spec-with=%s` must be an Ada package, a colon and a glob", option);
    return false;
  }
  ADA_PUSH(globs, header_glob{colon + 1, package, false});
  return true;
}

static bool has_what_it_needs(bool is_given, const char *key, bool is_met, const char *needed) {
  if (is_given && !is_met)
    ada_error(0, "option", "`ada-spec-%s` needs `%s`", key, needed);
  return !is_given || is_met;
}

static bool check_refinements() {
  const char *spec = "ada-spec=FILE.ads";
  bool has_spec = ada_options.spec_file;
  return has_what_it_needs(ada_options.spec_renames.count, "rename", has_spec, spec) &&
         has_what_it_needs(ada_options.spec_omissions.count, "omit", has_spec, spec) &&
         has_what_it_needs(ada_options.spec_open_enums, "open-enums", has_spec, spec) &&
         has_what_it_needs(ada_options.spec_bare, "bare", has_spec, spec) &&
         has_what_it_needs(ada_options.spec_wrappers_file, "wrappers", ada_binds_headers(),
                           "ada-spec-from=GLOB") &&
         ada_read_renames();
}

bool check_binding_options() {
  if (ada_binds_headers() && (!ada_options.spec_file || is_cxx())) {
    ada_error(0, "option", "`ada-spec-%s` %s", ada_options.spec_from.count ? "from" : "with",
              is_cxx() ? "is for C, not C++" : "needs `ada-spec=FILE.ads`");
    return false;
  }
  bool are_valid = check_refinements();
  ADA_EACH (i, ada_options.spec_with)
    are_valid &= add_supplier_glob(ada_options.spec_with.items[i]);
  ADA_EACH (i, ada_options.spec_from)
    ADA_PUSH(globs, header_glob{ada_options.spec_from.items[i], nullptr, false});
  return are_valid;
}

/* The first glob wins, so a supplier keeps a header that `ada-spec-from` also matches. */
static void match_file(const char *file) {
  static header_glob none;
  char *real = lrealpath(file);
  header_glob *first = &none;
  for (size_t i = globs.count; i-- > 0;)
    if (ada_file_matches(globs.items[i].text, file) ||
        ada_file_matches(globs.items[i].text, real)) {
      first = &globs.items[i];
      first->has_matched = true;
    }
  free(real);
  ada_map_put(&glob_of_file, ada_format("%s", file), first);
}

static ada_binding *supplier_named(ada_unit *unit, const char *package) {
  ADA_EACH (i, unit->suppliers)
    if (ada_same_identifier(unit->suppliers.items[i].package, package))
      return &unit->suppliers.items[i];
  return nullptr;
}

bool match_headers(ada_unit *unit) {
  for (int i = 0; i < static_cast<int>(LINEMAPS_ORDINARY_USED(line_table)); i++) {
    const char *file = LINEMAP_FILE(LINEMAPS_ORDINARY_MAP_AT(line_table, i));
    bool is_file = file && *file && (*file != '<' || strcmp(file, "<stdin>") == 0);
    if (is_file && !ada_map_get(&glob_of_file, file))
      match_file(file);
  }
  bool have_matched = true;
  ADA_EACH (i, globs) {
    const header_glob &glob = globs.items[i];
    if (!glob.has_matched)
      ada_error(0, "ada-spec", "`%s` of `ada-spec-%s` matches no header of this unit", glob.text,
                glob.package ? "with" : "from");
    have_matched &= glob.has_matched;
    if (glob.package && !supplier_named(unit, glob.package))
      ADA_PUSH(unit->suppliers, ada_binding{glob.package, {}});
  }
  return have_matched;
}

ada_binding *binding_of_file(ada_unit *unit, const char *file) {
  const header_glob *glob =
      file ? static_cast<header_glob *>(ada_map_get(&glob_of_file, file)) : nullptr;
  if (!glob || !glob->text)
    return nullptr;
  return glob->package ? supplier_named(unit, glob->package) : &unit->own;
}

ada_binding *binding_at(ada_unit *unit, location_t location) {
  return binding_of_file(unit, LOCATION_FILE(location));
}
