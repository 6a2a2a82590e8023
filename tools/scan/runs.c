#include "scan/runs.h"

#include "base/files.h"
#include "base/status.h"
#include "core/base/table.h"
#include "observer/table.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

_Static_assert((int)ADA_RUN_MOST_COUNTED == (int)ADA_MOST_COUNTED,
               "the observer counts as far as inference asks");

static const char *runs_file(const char *state) {
  return ada_format("%s/runs", state);
}

/* The room is taken now, or a full disk would kill the user's program. */
const char *prepare_runs(const char *state) {
  const char *path = runs_file(state);
  int file = open(path, O_RDWR | O_CREAT | O_CLOEXEC, 0666);
  int fault =
      file < 0 ? errno : posix_fallocate(file, 0, (off_t)(ADA_RUN_ENTRIES * sizeof(ada_run_entry)));
  if (fault) {
    unlink(path);
    give_up("cannot write `%s`: %s", path, strerror(fault));
  }
  close(file);
  return ada_format("%s=%s", ADA_RUNS_VARIABLE, path);
}

typedef struct probed {
  ada_subject *subject;
  const ada_observation *observation;
} probed;

static ada_table index_probes(ada_subjects subjects) {
  ada_table by_probe = {0};
  ADA_EACH (i, subjects)
    ADA_EACH (j, subjects.items[i]->observations) {
      probed *site = ADA_NEW(probed);
      *site = (probed){subjects.items[i], subjects.items[i]->observations.items[j]};
      ada_table_put(&by_probe, ADA_KEY("probe", ada_probe_of(site->subject, site->observation)),
                    site);
    }
  return by_probe;
}

static void add_run(const probed *site, const ada_run_entry *entry) {
  const ada_candidate *candidate = &site->subject->candidates.items[entry->candidate];
  ada_observation *observation = ADA_NEW(ada_observation);
  ada_value value = ada_value_of_unsigned(entry->value & ada_all_bits_of(candidate));
  *observation = *site->observation;
  observation->count = entry->count < ADA_MOST_COUNTED ? entry->count : ADA_MOST_COUNTED;
  observation->facts = (ada_fact_list){0};
  ADA_PUSH(observation->facts,
           (ada_fact){entry->candidate, ada_all_bits_of(candidate), ada_choices_range(value, value),
                      ADA_SEEN_RUNNING, false});
  ADA_PUSH(site->subject->observations, observation);
}

/* A program that runs in an emulator may have the other byte order. Its count, being small, shows
 * that. */
static ada_run_entry in_own_order(ada_run_entry entry) {
  return entry.count <= UINT16_MAX
             ? entry
             : (ada_run_entry){entry.key, __builtin_bswap64(entry.probe),
                               __builtin_bswap64(entry.value), __builtin_bswap32(entry.candidate),
                               __builtin_bswap32(entry.count)};
}

void add_runs(ada_subjects subjects, const char *state) {
  const char *path = runs_file(state);
  FILE *file = fopen(path, "re");
  if (!file)
    return;
  ada_table by_probe = index_probes(subjects);
  size_t count = 0;
  for (ada_run_entry entry; fread(&entry, sizeof entry, 1, file); count++) {
    entry = in_own_order(entry);
    const probed *site =
        entry.count ? ada_table_get(&by_probe, ADA_KEY("probe", entry.probe)) : NULL;
    if (site && entry.candidate < site->subject->candidates.count)
      add_run(site, &entry);
  }
  fclose(file);
  if (count != ADA_RUN_ENTRIES)
    give_up("`%s` is damaged; remove it", relative_path(working_directory(), path));
}
