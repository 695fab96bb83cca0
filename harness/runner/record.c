#include "runner/record.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "formats/csv.h"
#include "formats/files.h"
#include "formats/utf8.h"
#include "measuring/build_facts.h"
#include "results/results.h"
#include "simd/isa.h"

#ifdef __clang__
#define COMPILER __VERSION__
#else
#define COMPILER "gcc " __VERSION__
#endif

/* A failed allocation anywhere in a JSON value makes the whole value null. */
static json_t *appended(json_t *array, json_t *item)
{
    if (json_array_append_new(array, item) == 0)
        return array;
    json_decref(array);
    return NULL;
}

static json_t *timestamp(void)
{
    char text[32];
    struct tm parts;
    time_t now = time(NULL);
    strftime(text, sizeof text, "%Y-%m-%dT%H:%M:%SZ", gmtime_r(&now, &parts));
    return json_string(text);
}

static json_t *describe_machine(const machine *host)
{
    json_t *caches = json_array();
    for (const cache_level *level = host->caches; level < host->caches + host->cache_count; level++)
        caches = appended(
            caches, json_pack("{ss sI}", "name", level->name, "bytes", (json_int_t)level->bytes));
    return json_pack("{so ss ss si si si si sI so ss}", "cpu", json_text(host->cpu), "architecture",
                     host->architecture, "kernel", host->kernel, "packages", host->packages,
                     "cores", host->cores, "hardware_threads", host->hardware_threads,
                     "allowed_threads", (int)host->cpu_count, "memory_bytes",
                     (json_int_t)host->memory_bytes, "caches", caches, "isa",
                     gb_isa_name(gb_isa_preferred()));
}

static json_t *describe_counters(const counter_set *set, const char **sources)
{
    json_t *list = json_array();
    bool is_used[COUNTER_PERF + 1] = {0};
    for (const counter *member = set->members; member < set->members + set->count; member++) {
        bool works = member->source != COUNTER_UNREADABLE;
        is_used[member->source] = true;
        list = appended(list, json_pack("{so ss? so}", "name", json_text(member->name), "source",
                                        works ? counter_source_name(member->source) : NULL,
                                        "reason", json_text(works ? NULL : member->reason)));
    }
    if (is_used[COUNTER_PAPI])
        *sources = is_used[COUNTER_PERF] ? "PAPI and perf_event_open" : "PAPI";
    else
        *sources = is_used[COUNTER_PERF] ? "perf_event_open" : "none";
    return list;
}

static json_t *describe_run(const plan *run, const machine *host, const counter_set *set,
                            char *const *command)
{
    json_t *words = json_array();
    for (; *command; command++)
        words = appended(words, json_text(*command));
    const char *sources;
    json_t *counters = describe_counters(set, &sources);
    /* The seed is text, since JSON's readers seldom keep 64 bits. */
    return json_pack("{si so so sn so si si sf s{ss ss ss so} so ss so s[]}", "format_version",
                     FORMAT_VERSION, "command", words, "started", timestamp(), "finished", "seed",
                     json_sprintf("%" PRIu64, run->seed), "trials", (int)run->trials, "trim",
                     (int)run->trim, "timeout_s", run->timeout, "build", "version", GB_VERSION,
                     "commit", build_commit, "compiler", COMPILER, "flags", json_text(build_flags),
                     "machine", describe_machine(host), "counter_source", sources, "counters",
                     counters, "cells");
}

static bool save(const record *log, failure *error)
{
    char *text = json_dumps(log->root, JSON_INDENT(1));
    output out;
    bool is_open = text ? output_open_in(&out, log->folder, RUN_FILE, error) : fail_memory(error);
    if (is_open)
        fprintf(out.file, "%s\n", text);
    free(text);
    return is_open && output_close(&out, error);
}

static bool end_row(const record *log, failure *error)
{
    fputc('\n', log->trials);
    return (fflush(log->trials) == 0 && !ferror(log->trials)) ||
           fail_errno(error, "write", TRIALS_FILE);
}

bool record_open(record *log, const plan *run, const machine *host, char *const *command,
                 json_t *extra, failure *error)
{
    char path[PATH_MAX];
    if (!claim_folder(log->folder, error) || !join_path(path, log->folder, TRIALS_FILE, error))
        return false;
    log->trials = fopen(path, "wxe");
    if (!log->trials)
        return fail_errno(error, "create", path);
    fputs(TRIALS_COLUMNS, log->trials);
    for (size_t i = 0; i < log->counters->count; i++) {
        fputc(',', log->trials);
        csv_put_text(log->trials, log->counters->members[i].name);
    }
    log->root = describe_run(run, host, log->counters, command);
    if (!log->root || (extra && json_object_update(log->root, extra) != 0))
        return fail_memory(error);
    return end_row(log, error) && save(log, error);
}

bool record_trial(record *log, const cell *place, const entrant *who, uint32_t trial,
                  const outcome *found, double lines, failure *error)
{
    bool is_ok = found->status == TRIAL_OK;
    fprintf(log->trials, "%s,%s,", place->kind->name, who->algorithm);
    csv_put_text(log->trials, place->input_name);
    fprintf(log->trials, ",%zu,%d,%u,%s,", place->n, who->threads, trial,
            trial_status_name(found->status));
    if (is_ok)
        fprintf(log->trials, "%.7g", found->seconds);
    csv_add_number(log->trials, is_ok ? lines : (double)NAN);
    for (size_t i = 0; i < log->counters->count; i++)
        csv_add_number(log->trials, is_ok ? found->counts[i] : (double)NAN);
    return end_row(log, error);
}

static json_t *describe_options(const cell *place)
{
    json_t *flags = json_array();
    for (const problem_flag *row = place->kind->flags; row && row->name; row++)
        if (place->options.flags & row->bit)
            flags = appended(flags, json_string(row->name));
    gb_box box = place->options.box;
    if (box.x0 < box.x1)
        return json_pack("{so s[ffff]}", "flags", flags, "box", box.x0, box.y0, box.x1, box.y1);
    return json_pack("{so}", "flags", flags);
}

bool record_cell(record *log, const batch *inputs, uint64_t checksum, const standing *standings,
                 failure *error)
{
    const cell *place = inputs->place;
    json_t *entrants = json_array();
    for (size_t i = 0; i < place->entrant_count; i++) {
        const standing *one = &standings[i];
        entrants = appended(
            entrants, json_pack("{ss si so sb sb so}", "algorithm", place->entrants[i].algorithm,
                                "threads", place->entrants[i].threads, "peak_bytes",
                                one->peak_bytes < 0 ? json_null() : json_integer(one->peak_bytes),
                                "pinned", one->is_pinned, "counters_scaled", one->is_scaled, "note",
                                json_text(one->note[0] ? one->note : NULL)));
    }
    json_t *described =
        json_pack("{ss ss so sI so si sb sb so so}", "problem", place->kind->name, "input",
                  place->input_name, "path", json_text(place->path), "n", (json_int_t)place->n,
                  "options", describe_options(place), "batch", (int)inputs->calls, "repeated",
                  cell_is_repeated(place), "sampled_check", inputs->was_sampled, "checksum",
                  json_sprintf("%016" PRIx64, checksum), "entrants", entrants);
    if (json_array_append_new(json_object_get(log->root, "cells"), described) != 0)
        return fail_memory(error);
    return save(log, error);
}

bool record_finish(record *log, failure *error)
{
    if (json_object_set_new(log->root, "finished", timestamp()) != 0)
        return fail_memory(error);
    return save(log, error);
}

void record_close(record *log)
{
    if (log->trials)
        fclose(log->trials);
    json_decref(log->root);
}
