#include "build/state.h"

#include "base/files.h"
#include "base/status.h"
#include "core/base/map.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

/* It keeps the state out of git, and shows that the directory is ours. */
static const char marker_name[] = ".gitignore";
static const char marker[] = "# The state of ada-unions. It is safe to remove this directory.\n*\n";

static bool is_state(const char *path) {
  return ada_same_string(read_text(ada_format("%s/%s", path, marker_name)), marker);
}

const char *open_state(const command_line *line) {
  const char *name = line->state ? line->state : ".ada-unions";
  const char *path = absolute_path(working_directory(), name);
  const char *marker_path = ada_format("%s/%s", path, marker_name);
  make_directory(path);
  if (!is_state(path) && (list_directory(path, "").count || file_exists(marker_path)))
    give_up("`%s` holds files that ada-unions did not write; give `--state` a new directory", name);
  if (!is_state(path))
    write_text(marker_path, marker);
  int lock = open(marker_path, O_RDONLY | O_CLOEXEC);
  if (lock >= 0 && flock(lock, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK)
    give_up("another ada-unions is at work in `%s`", name);
  make_directory(ada_format("%s/units", path));
  return path;
}

units units_in(const char *state) {
  units all = {0};
  ada_strings paths = list_directory(ada_format("%s/units", state), ".json");
  ADA_EACH (i, paths)
    ADA_PUSH(all, load_unit(paths.items[i]));
  return all;
}

/* An archive of the state may have left out the marker, which is a hidden file. */
units merged_units(const char *directory) {
  if (!file_exists(ada_format("%s/units", directory)))
    give_up("`%s` is not the state of a run of ada-unions", directory);
  units all = units_in(absolute_path(working_directory(), directory));
  ADA_EACH (i, all)
    all.items[i]->is_foreign = true;
  return all;
}

static const char *product_of(const unit *one) {
  return ada_format("%s\n%s\n%s", one->directory, one->source, one->object);
}

units settle_units(const char *state, const char *build) {
  units all = units_in(state);
  units kept = {0};
  ada_map made = {0};
  ADA_EACH (i, all)
    if (ada_same_string(all.items[i]->build, build))
      ada_map_put(&made, product_of(all.items[i]), &made);
  ADA_EACH (i, all) {
    unit *one = all.items[i];
    bool has_source = file_exists(absolute_path(one->directory, one->source));
    bool is_replaced = !ada_same_string(one->build, build) && ada_map_get(&made, product_of(one));
    if (has_source)
      unlink(kept_source(one));
    if (is_replaced || !(has_source || file_exists(kept_source(one))))
      remove_unit(one);
    else
      ADA_PUSH(kept, one);
  }
  return kept;
}
