#include "core/flow/checkers/checkers.h"

#include "core/base/options.h"
#include "core/flow/verdicts/deferred.h"

const ada_checker ada_no_checker = {0};

static const struct {
  const ada_checker *checker;
  bool is_default;
} warnings[ADA_WARNING_COUNT] = {
#define ADA_DEFINE_WARNING(constant, name, is_on, checker) {&(checker), is_on},
#include "core/base/warnings.def"
#undef ADA_DEFINE_WARNING
};

static void add_checker(ada_run *run, const ada_checker *checker) {
  ADA_EACH (i, run->checkers)
    if (run->checkers.items[i] == checker)
      return;
  ADA_PUSH(run->checkers, checker);
}

static ada_run completed(ada_run run) {
  add_checker(&run, &ada_deferred_checker);
  if (ada_options.dump_flow)
    add_checker(&run, &ada_trace_checker);
  return run;
}

/* The default checkers leave marks for each other, so they run even if their warnings are off. */
static ada_run run_like(const ada_checker *first, ada_member_set tags) {
  ada_run run = {first->model, .tags = tags};
  if (ada_options.record_file && first->model == &ada_default_model &&
      first->focus == ADA_ANNOTATED_UNIONS)
    add_checker(&run, &ada_census_checker);
  for (size_t i = 0; i < ADA_WARNING_COUNT; i++)
    if (warnings[i].checker->model == first->model && warnings[i].checker->focus == first->focus &&
        (warnings[i].is_default || ada_options.severity[i] != ADA_SILENT))
      add_checker(&run, warnings[i].checker);
  return completed(run);
}

ada_runs ada_runs_for(ada_focus focus, ada_member_set tags) {
  ada_runs runs = {0};
  for (size_t i = 0; i < ADA_WARNING_COUNT; i++) {
    const ada_checker *checker = warnings[i].checker;
    bool is_wanted = checker->model && checker->focus == focus &&
                     (ada_options.severity[i] != ADA_SILENT ||
                      (warnings[i].is_default && ada_options.dump_flow));
    ADA_EACH (j, runs)
      is_wanted &= runs.items[j].model != checker->model;
    if (is_wanted)
      ADA_PUSH(runs, run_like(checker, tags));
  }
  if (ada_options.observe && focus == ADA_BARE_UNIONS) {
    ada_run run = {ada_evidence_checker.model, .tags = tags};
    add_checker(&run, &ada_evidence_checker);
    ADA_PUSH(runs, completed(run));
  }
  return runs;
}

ada_run ada_run_for_checks(ada_member_set tags) {
  ada_run run = {ada_elision_checker.model, .tags = tags};
  add_checker(&run, &ada_elision_checker);
  return completed(run);
}
