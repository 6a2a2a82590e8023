/* A unit: one run of cc1. Its file in the state has that command on the first line. The second has
   the plugin's record, once there is one. */
#ifndef ADA_TOOLS_BUILD_UNIT_H
#define ADA_TOOLS_BUILD_UNIT_H

#include "base/json.h"
#include "base/process.h"

typedef struct unit {
  const char *path; /* of its file */
  const char *root; /* where ada-unions ran */
  const char *directory, *source, *object;
  ada_strings words;       /* for cc1, with no output and no source */
  ada_strings environment; /* what else tells it where headers are */
  const char *purpose;     /* of the build that compiled it */
  const char *settings;    /* a digest of what the record depends on, beside the unit's files */
  const char *build;       /* the same for the units of one build */
  const char *entry;       /* a digest of its entry in compile_commands.json, or null */
  int64_t started;         /* in nanoseconds, by the clock of files */
  bool is_foreign;         /* it comes from `--merge` */
} unit;
typedef ADA_VECTOR(unit *) units;

/* RECORD may be empty. */
void save_unit(const unit *one, const char *record);

/* These give up on a damaged file. The second returns null if the unit has no record yet. */
unit *load_unit(const char *path);
json_t *load_record(const unit *one);

/* TEXT is a record from PATH. */
json_t *parse_record(const char *text, const char *path);

/* A file in the state that goes when the unit does. */
const char *file_beside(const unit *one, const char *name);
void remove_unit(const unit *one);

/* A build may delete a source that it has generated, so a unit can keep a copy. */
void keep_source(const unit *one);
const char *kept_source(const unit *one);

/* Has the unit parsed again with the plugin's KEYS. */
job *job_for(const unit *one, ada_strings keys);

/* FILE, which the unit's record names, as findings show it. It lasts. */
const char *shown_path(const unit *one, const char *file);

int64_t file_clock(void);

#endif
