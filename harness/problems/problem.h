/* The table of problems. A problem says what its input is, and how an answer is found, put in
 * order, checked and printed. No other code switches on the problem. */
#ifndef HARNESS_PROBLEMS_PROBLEM_H
#define HARNESS_PROBLEMS_PROBLEM_H

#include <stdio.h>

#include "catalogue.h"
#include "checkers/verdict.h"
#include "failure.h"
#include "generator.h"
#include "problems/answer.h"

/* An algorithm's name, looked up once so that no timed call has to. */
typedef struct method {
    const gb_algorithm *algorithm;
    bool has_prefix; /* the name began with the problem's prefix */
} method;

/* A flag of the problem's own, such as --collinear. */
typedef struct problem_flag {
    const char *name;       /* without the dashes */
    const char *value_name; /* null for a switch */
    const char *help;
    uint64_t bit; /* a switch sets this in gb_options.flags; a flag with a value calls `parse` */
    bool (*parse)(const char *value, gb_options *options, failure *error);
} problem_flag;

typedef struct problem {
    const char *name;
    const char *description;
    bool is_unlisted; /* one step of another problem, which only experiments time */
    item_kind input_kind;
    const gb_algorithm *algorithms;
    const char *prefix; /* such as "akl+", which may stand before any algorithm's name; or null */
    const char *prefix_description;
    const problem_flag *flags; /* ends with a row that has no name; may be null */

    /* For `run`. A trial batches enough inputs to hold `batch_items` items. */
    const char *default_generator;
    const char *default_sizes;
    size_t batch_items;

    /* The timed region. The options are settled. */
    gb_status (*solve)(method how, const items *input, const gb_options *options, answer *result);

    /* Puts a finished answer in its printed order, and fails only for want of memory. It takes any
     * answer at all, and leaves what is malformed for `check` to name. Null if every algorithm
     * finds its answer in order. */
    gb_status (*order)(const items *input, answer *result);

    /* These three take an ordered answer; the last two, a right one. */
    verdict (*check)(const items *input, const gb_options *options, const answer *result);
    size_t (*line_count)(const answer *result);
    void (*print)(const items *input, const answer *result, FILE *out);
} problem;

/* Returns null past the last. Includes the unlisted problems. */
const problem *problem_at(size_t index);

/* The next three fail with the valid choices. With no problem, any generator will do. */
bool problem_find(const char *name, const problem **found, failure *error);
bool problem_find_method(const problem *kind, const char *name, method *found, failure *error);
bool problem_find_generator(const problem *kind, const char *name, const generator **found,
                            failure *error);

/* Returns null if the problem has no such flag. */
const problem_flag *problem_find_flag(const problem *kind, const char *name);

/* A switch takes null, "true" or "false" as its value. */
bool problem_flag_apply(const problem_flag *flag, const char *value, gb_options *options,
                        failure *error);

#endif
