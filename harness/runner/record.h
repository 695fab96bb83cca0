/* Writes a result folder's run.json and trials.csv as the run goes. docs/results.md gives their
 * form. */
#ifndef HARNESS_RUNNER_RECORD_H
#define HARNESS_RUNNER_RECORD_H

#include "results/results.h"
#include "runner/profile.h"

typedef struct record {
    const char *folder;
    const plan *run;
    const machine *host;
    const counter_set *counters;
    FILE *trials; /* locked for as long as the run lives */
    json_t *root;
    int64_t last_sync;
    results earlier; /* what a resumed folder held; otherwise empty */
} record;

/* What is known of an entrant so far. */
typedef struct standing {
    trial_status status;
    char note[256];
    uint32_t trials;    /* recorded as ok */
    double seconds;     /* their sum */
    int64_t peak_bytes; /* negative if unknown */
    bool is_pinned, is_scaled;
    profile taken;
} standing;

/* Takes the record's first four fields. Starts the folder or, if the plan says so, resumes it.
 * record_close must follow, even a failure. */
bool record_open(record *log, char *const *command, json_t *extra, failure *error);

/* The profile, if the plan asks for one, goes with trial 0. */
bool record_trial(record *log, const cell *place, const entrant *who, const standing *so_far,
                  const outcome *found, double lines, failure *error);

/* Replaces what was said of the cell before. The checksum is null until the cell is complete. */
bool record_cell(record *log, const batch *drawn, const uint64_t *checksum,
                 const standing *standings, failure *error);

/* Also says it on standard error. Empty text, or text that is there already, adds nothing. */
void record_warning(record *log, const char *text);

bool record_finish(record *log, failure *error);
void record_close(record *log);

/* From describe.c: the parts of run.json. Null if there is no memory. */
json_t *describe_run(const record *log, char *const *command);
json_t *describe_cell(const record *log, const batch *drawn, const uint64_t *checksum,
                      const standing *standings);
json_t *describe_time(void);

#endif
