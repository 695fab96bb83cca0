/* A result folder, read back. Everything that is reported comes from here, so a report can always
 * be made again from run.json and trials.csv. */
#ifndef HARNESS_RESULTS_RESULTS_H
#define HARNESS_RESULTS_RESULTS_H

#include <jansson.h>

#include "formats/files.h"
#include "measuring/counters.h"
#include "results/status.h"
#include "statistics/estimate.h"

#define FORMAT_VERSION 1
#define RUN_FILE "run.json"
#define TRIALS_FILE "trials.csv"
#define SUMMARY_FILE "summary.csv"
#define REPORT_FILE "report.html"
#define TRIALS_COLUMNS "problem,algorithm,input,n,threads,trial,status,seconds,output_size"

/* One entrant in one cell. Unless every trial was ok, its figures are all NaN. */
typedef struct entry {
    const char *problem, *algorithm, *input;
    size_t n, threads;
    size_t cell_number;
    trial_status status;
    size_t trials, capacity;
    double *seconds; /* sorted */
    estimate time;
    double median, output_size, peak_bytes, counts[MOST_COUNTERS];
    const json_t *cell_facts, *facts; /* from run.json; null if the cell did not end */
} entry;

typedef struct results {
    json_t *run;
    file_content trials;
    size_t counter_count;
    const char *counter_names[MOST_COUNTERS];
    size_t count, capacity;
    entry *entries; /* by cell, and in each from the fastest to those with no time */
} results;

/* results_free must follow, even a failure. */
bool results_load(const char *folder, results *all, failure *error);
void results_free(results *all);

/* One past the last entry of the cell that `first` starts. */
const entry *cell_end(const results *all, const entry *first);

bool write_summary(const results *all, const char *folder, failure *error);

/* Creates the folder if need be, and refuses one that holds a run. */
bool claim_folder(const char *folder, failure *error);

/* A member of a JSON object: "" or NaN if it is not there. */
const char *text_of(const json_t *object, const char *key);
double number_of(const json_t *object, const char *key);

#endif
