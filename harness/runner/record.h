/* Writes a result folder's run.json and trials.csv as the run goes. docs/results.md gives their
 * form. */
#ifndef HARNESS_RUNNER_RECORD_H
#define HARNESS_RUNNER_RECORD_H

#include <jansson.h>

#include "runner/contestant.h"

typedef struct record {
    const char *folder;
    FILE *trials;
    json_t *root;
    const counter_set *counters;
} record;

/* What is known of an entrant when its cell ends. */
typedef struct standing {
    trial_status status;
    char note[256];
    int64_t peak_bytes; /* negative if unknown */
    bool is_pinned, is_scaled;
} standing;

/* Takes `folder` and `counters` from the record. record_close must follow, even a failure. */
bool record_open(record *log, const plan *run, const machine *host, char *const *command,
                 json_t *extra, failure *error);
bool record_trial(record *log, const cell *place, const entrant *who, uint32_t trial,
                  const outcome *found, double lines, failure *error);
bool record_cell(record *log, const batch *inputs, uint64_t checksum, const standing *standings,
                 failure *error);
bool record_finish(record *log, failure *error);
void record_close(record *log);

#endif
