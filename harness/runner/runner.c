#include "runner/runner.h"

#include <signal.h>
#include <stdlib.h>
#include <string.h>

#include "options.h"
#include "runner/progress.h"
#include "runner/record.h"

typedef struct meeting {
    const plan *run;
    machine host;
    counter_set counters;
    record log;
    progress line;
    standing **standings; /* for each cell that has begun, one for each entrant */
} meeting;

/* The size at which the entrant ran out of time or memory on a smaller input of the same kind. */
static bool gave_up_at(const meeting *now, size_t cell_index, const entrant *who, size_t *n)
{
    const cell *place = &now->run->cells[cell_index];
    for (size_t c = 0; place->source && c < cell_index; c++) {
        const cell *earlier = &now->run->cells[c];
        if (earlier->kind != place->kind || earlier->source != place->source ||
            earlier->n > place->n)
            continue;
        for (size_t i = 0; i < earlier->entrant_count; i++) {
            trial_status status = now->standings[c][i].status;
            *n = earlier->n;
            if ((status == TRIAL_TIMEOUT || status == TRIAL_OUT_OF_MEMORY) &&
                earlier->entrants[i].threads == who->threads &&
                strcmp(earlier->entrants[i].algorithm, who->algorithm) == 0)
                return true;
        }
    }
    return false;
}

static bool enter(meeting *now, size_t cell_index, size_t index, contestant *one, failure *error)
{
    const cell *place = &now->run->cells[cell_index];
    const entrant *who = &place->entrants[index];
    standing *so_far = &now->standings[cell_index][index];
    so_far->peak_bytes = -1;
    size_t n;
    if (gave_up_at(now, cell_index, who, &n)) {
        so_far->status = TRIAL_SKIPPED;
        snprintf(so_far->note, sizeof so_far->note, "it did not finish at n = %zu", n);
        return record_trial(&now->log, place, who, 0, &(outcome){.status = TRIAL_SKIPPED}, 0,
                            error);
    }

    /* A contestant that runs away must leave the runner room to record that. */
    uint64_t memory = now->host.memory_bytes;
    brief task = {.memory_limit = memory ? memory - memory / 8 : UINT64_MAX,
                  .counters = now->counters};
    snprintf(task.problem, sizeof task.problem, "%s", place->kind->name);
    snprintf(task.algorithm, sizeof task.algorithm, "%s", who->algorithm);
    gb_options options = place->options;
    options.threads = who->threads;
    if (!succeeded(gb_options_settle(&options, &task.options), error) ||
        !contestant_start(one, &task, &now->host, error))
        return false;
    so_far->is_pinned = one->is_pinned;
    return true;
}

/* A failure in the warm-up is recorded as trial 0. */
static bool take_turn(meeting *now, batch *inputs, uint32_t round, const entrant *who,
                      contestant *one, standing *so_far, failure *error)
{
    outcome found;
    double lines = 0;
    if (!contestant_run(one, inputs, round == 0, now->run->timeout, &found, &lines, error))
        return false;
    so_far->status = found.status;
    if (found.status != TRIAL_OK) {
        snprintf(so_far->note, sizeof so_far->note, "%s", found.note);
    } else if (round == 0) {
        so_far->peak_bytes = found.peak_bytes;
        return true;
    }
    for (size_t i = 0; i < now->counters.count; i++)
        so_far->is_scaled |= found.is_scaled[i];
    return record_trial(&now->log, inputs->place, who, round ? round - 1 : 0, &found, lines, error);
}

static bool has_anyone_left(const standing *standings, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (standings[i].status == TRIAL_OK)
            return true;
    return false;
}

static bool run_rounds(meeting *now, size_t cell_index, contestant *field, batch *inputs,
                       failure *error)
{
    const cell *place = inputs->place;
    standing *standings = now->standings[cell_index];
    size_t count = place->entrant_count;
    uint64_t checksum = 0;
    for (uint32_t round = 0; round <= now->run->trials && has_anyone_left(standings, count);
         round++) {
        progress_show(&now->line, cell_index, round);
        if (!batch_draw(inputs, now->run->seed, round ? round - 1 : WARM_UP_TRIAL, error))
            return false;
        if (round == 1 || (round > 1 && !cell_is_repeated(place)))
            checksum = batch_checksum(inputs, checksum);
        for (size_t turn = 0; turn < count; turn++) {
            size_t i = (turn + round) % count;
            if (standings[i].status == TRIAL_OK &&
                !take_turn(now, inputs, round, &place->entrants[i], &field[i], &standings[i],
                           error))
                return false;
        }
    }
    return record_cell(&now->log, inputs, checksum, standings, error);
}

static bool run_cell(meeting *now, size_t cell_index, failure *error)
{
    const cell *place = &now->run->cells[cell_index];
    batch inputs = {.place = place, .calls = batch_size(place->kind, place->n)};
    contestant *field = calloc(place->entrant_count, sizeof *field);
    now->standings[cell_index] = calloc(place->entrant_count, sizeof(standing));
    bool is_fine = (field && now->standings[cell_index]) || fail_memory(error);
    for (size_t i = 0; is_fine && i < place->entrant_count; i++)
        is_fine = enter(now, cell_index, i, &field[i], error);
    is_fine = is_fine && run_rounds(now, cell_index, field, &inputs, error);

    for (size_t i = 0; field && i < place->entrant_count; i++)
        contestant_end(&field[i]);
    free(field);
    batch_free(&inputs);
    return is_fine;
}

bool run_plan(const plan *run, const char *folder, char *const *command, json_t *extra,
              failure *error)
{
    meeting now = {.run = run, .log.folder = folder, .line.run = run};
    now.log.counters = &now.counters;
    if (!counters_name(&now.counters, run->counters, error) || !machine_open(&now.host, error))
        return false;
    counters_probe(&now.counters);
    /* If the caller ignored this signal, a worker's fate could not be learned. */
    signal(SIGCHLD, SIG_DFL);

    now.standings = calloc(run->cell_count + 1, sizeof(standing *));
    bool is_fine = now.standings ? record_open(&now.log, run, &now.host, command, extra, error)
                                 : fail_memory(error);
    for (size_t i = 0; is_fine && i < run->cell_count; i++)
        is_fine = run_cell(&now, i, error);
    progress_clear(&now.line);
    is_fine = is_fine && record_finish(&now.log, error);

    for (size_t i = 0; now.standings && i < run->cell_count; i++)
        free(now.standings[i]);
    free(now.standings);
    record_close(&now.log);
    machine_close(&now.host);
    return is_fine;
}
