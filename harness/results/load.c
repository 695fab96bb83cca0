#include <math.h>
#include <string.h>

#include "containers/array.h"
#include "problems/problem.h"
#include "results/results.h"

static summary_row *row_for(results *all, summary_row key)
{
    key.cell_number = all->count;
    for (size_t i = all->count; i-- > 0;) {
        summary_row *row = &all->rows[i];
        if (row->n != key.n || strcmp(row->input, key.input) != 0 ||
            strcmp(row->problem, key.problem) != 0)
            continue;
        if (row->threads == key.threads && strcmp(row->algorithm, key.algorithm) == 0)
            return row;
        key.cell_number = row->cell_number;
    }
    if (!GB_RESERVE(all->rows, all->capacity, all->count + 1))
        return NULL;
    all->rows[all->count] = key;
    return &all->rows[all->count++];
}

static void warn(results *all, const char *text)
{
    APPEND(&all->run.memory, all->warnings, text);
}

/* The same trial twice would narrow an interval that it adds nothing to. */
static bool is_doubled(results *all, const summary_row *row, const trial *one)
{
    for (size_t i = row->trials; one->time.trial < row->next_trial && i-- > 0;) {
        if (row->timings[i].trial != one->time.trial)
            continue;
        bool is_copy = row->timings[i].seconds == one->time.seconds;
        if (all->doubled++ == 0)
            warn(all, arena_format(&all->run.memory, "%s:%zu has trial %zu of %s a second time. %s",
                                   TRIALS_FILE, one->line, one->time.trial, one->algorithm,
                                   is_copy ? "Rows that are copies are left out."
                                           : "Its times differ, and both are used."));
        if (is_copy)
            return true;
    }
    return false;
}

static bool add_trial(results *all, const trial *one, failure *error)
{
    summary_row *row = row_for(all, (summary_row){one->problem, one->algorithm, one->input,
                                                  .n = one->n, .threads = one->threads});
    if (!row || !GB_RESERVE(row->timings, row->capacity, row->trials + 1))
        return fail_memory(error);
    if (one->status != TRIAL_OK)
        row->status = one->status;
    if (one->status != TRIAL_OK || is_doubled(all, row, one))
        return true;
    row->timings[row->trials++] = one->time;
    if (one->time.trial != NO_TRIAL && one->time.trial >= row->next_trial)
        row->next_trial = one->time.trial + 1;
    row->output_size += one->output_size;
    row->repeats += one->repeats;
    row->disturbed += one->is_disturbed;
    for (size_t i = 0; i < all->trials.columns.figure_count; i++) {
        bool is_known = !isnan(one->figures[i]);
        row->counts[i] += is_known ? one->figures[i] : 0;
        row->counted[i] += is_known;
    }
    return true;
}

/* run.json lacks the cell in which its run was killed. One that was given prepared input must be
 * ranked apart even there. */
static const contestant_facts *presume_facts(arena *memory, const summary_row *row)
{
    contestant_facts presumed = blank_contestant_facts();
    const problem *kind;
    algorithm_choice how;
    if (problem_find(row->problem, &kind, &(failure){0}) &&
        problem_has_algorithm(kind, row->algorithm, &how))
        presumed.prepared = arena_text(memory, algorithm_staging(kind, how).form);
    return arena_copy(memory, &presumed, sizeof presumed);
}

/* False if there is no memory. */
static bool find_facts(results *all, summary_row *row)
{
    row->cell = find_cell_facts(&all->run, row->problem, row->input, row->n);
    if (!row->cell) {
        cell_facts blank = blank_cell_facts();
        row->cell = arena_copy(&all->run.memory, &blank, sizeof blank);
    }
    if (!row->cell)
        return false;
    const contestant_facts *who = find_contestant_facts(row->cell, row->algorithm, row->threads);
    row->facts = who ? who : presume_facts(&all->run.memory, row);
    return row->facts != NULL;
}

static int by_trial(const void *left, const void *right)
{
    const timing *a = left, *b = right;
    return (a->trial > b->trial) - (a->trial < b->trial);
}

static void summarise(results *all, summary_row *row)
{
    qsort(row->timings, row->trials, sizeof *row->timings, by_trial);
    size_t count = row->status == TRIAL_OK ? row->trials : 0;
    row->time = mean_time(timings_of(row), all->run.trim);
    row->median = median_time(timings_of(row));
    row->peak_bytes = count ? row->facts->peak_bytes : (double)NAN;
    row->output_size /= count ? (double)count : (double)NAN;
    for (size_t i = 0; i < all->trials.columns.figure_count; i++)
        row->counts[i] /= count && row->counted[i] ? (double)row->counted[i] : (double)NAN;
}

static int by_cell_then_time(const void *left, const void *right)
{
    const summary_row *a = left, *b = right;
    /* Merged shards bring their cells out of the plan's order. */
    double first = fmin(a->cell->index, INFINITY), second = fmin(b->cell->index, INFINITY);
    if (first != second)
        return first < second ? -1 : 1;
    if (a->cell_number != b->cell_number)
        return a->cell_number < b->cell_number ? -1 : 1;
    if (a->status != b->status)
        return a->status < b->status ? -1 : 1;
    if (a->status == TRIAL_OK && strcmp(a->facts->prepared, b->facts->prepared) != 0)
        return strcmp(a->facts->prepared, b->facts->prepared);
    return (a->time.value > b->time.value) - (a->time.value < b->time.value);
}

/* How many contestants of the complete cells lack their rows in trials.csv, or have too many. */
static size_t count_uneven(const results *all)
{
    bool is_finished = *all->run.finished;
    size_t uneven = 0, expected = 0, found = 0;
    FOR_EACH (place, all->run.cells)
        expected += is_finished || *place->checksum ? place->contestants.count : 0;
    for (const summary_row *row = all->rows; row < all->rows + all->count; row++) {
        if (!is_finished && !*row->cell->checksum)
            continue;
        found += *row->facts->algorithm != '\0';
        size_t trials =
            row->facts->trials ? row->facts->trials : trials_in_cell(&all->run, row->cell);
        uneven += !*row->facts->algorithm || (row->status == TRIAL_OK && row->trials != trials);
    }
    return uneven + expected - found;
}

static void warn_of_disturbance(results *all)
{
    size_t trials = 0, repeated = 0, disturbed = 0;
    FOR_EACH (one, all->trials.rows) {
        trials += one->status == TRIAL_OK;
        repeated += one->repeats > 0 || one->is_disturbed;
        disturbed += one->is_disturbed;
    }
    if (disturbed > 0)
        warn(all, arena_format(&all->run.memory,
                               "The machine was noisy: other work disturbed %zu of %zu trials, and "
                               "%zu could not be measured cleanly. Their entries are marked.",
                               repeated, trials, disturbed));
    else if (repeated > 1 && 5 * repeated > trials)
        warn(all, arena_format(&all->run.memory,
                               "The machine was noisy: other work disturbed %zu of %zu trials, "
                               "which were measured again.",
                               repeated, trials));
}

static bool has_time_of_zero(const results *all)
{
    FOR_EACH (one, all->trials.rows)
        if (one->status == TRIAL_OK && one->time.seconds == 0)
            return true;
    return false;
}

static void gather_warnings(results *all)
{
    arena *memory = &all->run.memory;
    size_t uneven = count_uneven(all);
    if (!*all->run.finished)
        warn(all, "This run did not finish: these are the trials that it recorded.");
    if (all->trials.has_other_encoding)
        warn(all, TRIALS_FILE " is not in UTF-8, so its names may be garbled; save it as UTF-8.");
    if (has_time_of_zero(all))
        warn(all, TRIALS_FILE " has times of 0 seconds; a spreadsheet may have rounded them.");
    if (all->trials.may_be_cut)
        warn(all,
             "The last row of " TRIALS_FILE " has no line end, so it may have been cut short.");
    if (uneven > 0)
        warn(all, arena_format(memory,
                               "%s was edited or damaged: for %zu entries, it lacks trials that "
                               "%s records, or has extra ones.",
                               TRIALS_FILE, uneven, RUN_FILE));
    if (all->run.shard.count > 0)
        warn(all,
             arena_format(memory, "This is only shard %zu of %zu; `geobench report` merges shards.",
                          all->run.shard.index, all->run.shard.count));
    if (all->run.joined.count > 0)
        warn(all, arena_format(memory,
                               "This folder joins %zu runs. Ratios across them are not paired, and "
                               "their intervals leave out any drift of the machine.",
                               all->run.joined.count));
    warn_of_disturbance(all);
    FOR_EACH (text, all->run.warnings)
        warn(all, *text);
}

bool results_load(const char *folder, results *all, failure *error)
{
    *all = (results){.folder = folder, .run = blank_run_facts()};
    char path[PATH_MAX];
    if (!join_path(path, folder, RUN_FILE, error) || !read_run_file(path, &all->run, error) ||
        !join_path(path, folder, TRIALS_FILE, error) ||
        !read_trials(path, &all->run, &all->trials, error))
        return false;
    FOR_EACH (one, all->trials.rows)
        if (!add_trial(all, one, error))
            return false;
    for (size_t i = 0; i < all->count; i++) {
        if (!find_facts(all, &all->rows[i]))
            return fail_memory(error);
        summarise(all, &all->rows[i]);
    }
    if (all->count > 0)
        qsort(all->rows, all->count, sizeof *all->rows, by_cell_then_time);
    gather_warnings(all);
    return !all->run.memory.has_failed || fail_memory(error);
}

void results_free(results *all)
{
    for (size_t i = 0; i < all->count; i++)
        free(all->rows[i].timings);
    free(all->rows);

    arena_free(&all->run.memory);
}
