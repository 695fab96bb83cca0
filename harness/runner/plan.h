/* What a run will measure. The command line and experiment files both describe it in the same
 * words: a key is a long flag of `run` without its dashes. */
#ifndef HARNESS_RUNNER_PLAN_H
#define HARNESS_RUNNER_PLAN_H

#include "problems/problem.h"

/* One algorithm at one thread count. */
typedef struct entrant {
    char *algorithm;
    int threads;
} entrant;

/* One input at one size, with everyone who races on it. */
typedef struct cell {
    const problem *kind;
    gb_options options;      /* the problem's own flags */
    char *input_name;        /* the generator's name, or the file's */
    const generator *source; /* null for a file */
    char *path;              /* the file as the user gave it, or null */
    items file_items;
    size_t n;
    size_t entrant_count;
    entrant *entrants;
} cell;

typedef struct plan {
    uint32_t trials;
    uint32_t trim; /* how many of the best, and of the worst, trials a mean leaves out */
    uint64_t seed;
    double timeout; /* seconds, for one call */
    char *counters; /* names, separated by commas; null for the defaults */
    size_t cell_count;
    cell *cells;
} plan;

typedef struct setting {
    const char *key;
    const char *value;
} setting;

plan plan_default(void);

/* Whether the key holds for the whole run: trials, trim, seed, timeout or counters. */
bool plan_has_key(const char *key);
bool plan_set(plan *run, setting wanted, failure *error);

/* Adds one race. Its keys are algorithms, generators, input, sizes, threads and the problem's own
 * flags, all optional; a key given twice keeps its last value. A cell that the plan already has
 * gains the new entrants, so nothing is measured twice. On failure, *culprit is the index of the
 * setting at fault, or `count` if no one of them is. */
bool plan_add_race(plan *run, const problem *kind, const setting *settings, size_t count,
                   size_t *culprit, failure *error);

/* The number of inputs that one trial solves, which depends on the problem and n alone. */
size_t batch_size(const problem *kind, size_t n);

void plan_free(plan *run);

#endif
