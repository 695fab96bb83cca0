/* The commands that measure: run and book. */
#include <glob.h>

#include <libgen.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/interruption.h"
#include "base/programs.h"
#include "cli/command.h"
#include "cli/report.h"
#include "plans/experiment.h"
#include "plans/identity.h"
#include "reports/book/book.h"
#include "runner/runner.h"

/* The latest among the folders that make_fresh_folder made. */
static bool find_unfinished(plan *run, const char *purpose, char folder[PATH_MAX])
{
    run_facts wanted = blank_run_facts();
    wanted.plan_identity = fingerprint_text(&run->memory, plan_identity(run));
    wanted.build.identity = fingerprint_text(&run->memory, build_identity());
    wanted.recipe = run->recipe;
    glob_t paths = {0};
    glob(arena_format(&run->memory, "results/%s-*/%s", purpose, RUN_FILE), 0, NULL, &paths);
    bool is_found = false;
    for (size_t i = paths.gl_pathc; !is_found && i-- > 0;) {
        run_facts facts;
        is_found = read_run_file(paths.gl_pathv[i], &facts, &(failure){0}) && !*facts.finished &&
                   have_same_plan(&facts, &wanted);
        arena_free(&facts.memory);
        snprintf(folder, PATH_MAX, "%s", dirname(paths.gl_pathv[i]));
    }
    globfree(&paths);
    return is_found;
}

/* Those that add up, such as plug-ins, go before the races that need them. The rest go after, and
 * so override what an experiment file says. */
static bool set_run_options(const arguments *given, bool adding_up, plan *run, failure *error)
{
    for (const setting *one = given->flags; one < given->flags + given->flag_count; one++) {
        const option *row = option_find(run_options, one->key);
        if (row && row->adds_up == adding_up && !plan_set(run, *one, error))
            return false;
    }
    return true;
}

/* From malloc; null if there is no memory. */
static char *advice_to_resume(const plan *run, const char *folder)
{
    char *text = NULL;
    size_t size;
    FILE *out = open_memstream(&text, &size);
    if (!out)
        return NULL;
    fprintf(out,
            "%sgeobench: interrupted. The trials so far are kept; to go on, repeat the command "
            "with --resume",
            isatty(STDERR_FILENO) ? "\n" : "");
    if (!run->output) {
        fputs(" -o ", out);
        put_shell_word(out, folder);
    }
    fputc('\n', out);
    fclose(out);
    return text;
}

static bool measure(const arguments *given, plan *run, bool shows_rankings, failure *error)
{
    if (!set_run_options(given, false, run, error) || !plan_settle_baseline(run, error) ||
        !plan_deal(run, error))
        return false;
    if (run->is_dry) {
        plan_print(run, stdout);
        return true;
    }
    char fresh[PATH_MAX];
    const char *purpose = given->kind ? given->kind->name : given->argv[1];
    bool is_fresh = !run->output && !run->resumes;
    if (is_fresh && !make_fresh_folder(purpose, fresh, error))
        return false;
    if (!run->output && run->resumes && !find_unfinished(run, purpose, fresh))
        return fail_with(
            error, EXIT_BAD_INPUT,
            "results/ has no unfinished run of this; --resume needs the folder, as -o DIR");
    const char *folder = run->output ? run->output : fresh;
    char *advice = advice_to_resume(run, folder);
    interruption_set_advice(advice);
    bool is_done =
        run_plan(run, folder, given->argv, error) && report_on_run(folder, shows_rankings, error);
    interruption_set_advice(NULL);
    free(advice);
    /* This removes it only if the run never began. */
    if (!is_done && is_fresh)
        rmdir(fresh);
    return is_done;
}

static bool plan_from(const arguments *given, plan *run, failure *error)
{
    const char *subject = given->operands[0];
    if (!given->kind && !is_experiment(subject)) {
        problem_find(subject, &(const problem *){0}, error);
        failure_append(error, ", a FILE.ini, a run.json, or one of `geobench list experiments`");
        return false;
    }
    if (!set_run_options(given, true, run, error))
        return false;
    recipe_step race = {0};
    for (const setting *one = given->flags; one < given->flags + given->flag_count; one++)
        if (!option_find(run_options, one->key))
            APPEND(&run->memory, race, *one);
    if (given->kind)
        return plan_add_race(run, given->kind, race.each, race.count, &(size_t){0}, error);
    FOR_EACH (one, race)
        if (strcmp(one->key, "sizes") != 0 && strcmp(one->key, "algorithms") != 0)
            return fail_with(error, EXIT_BAD_INPUT,
                             "with an experiment, %s belongs in its file; `geobench list "
                             "experiments NAME` prints a built-in one's",
                             one->key);
    return experiment_load(subject, run, error) &&
           experiment_override(run, flag_value(given, "sizes", NULL),
                               flag_value(given, "algorithms", NULL), error);
}

static bool run_race(const arguments *given, failure *error)
{
    plan run = plan_default();
    bool is_done = plan_from(given, &run, error) && measure(given, &run, true, error);
    plan_free(&run);
    return is_done;
}

static bool run_book(const arguments *given, failure *error)
{
    plan run = plan_default();
    bool is_done = true;
    for (size_t i = 0; is_done && book_table_at(i); i++)
        is_done = experiment_load(book_table_at(i)->name, &run, error);
    if (is_done && flag_value(given, "quick", NULL))
        is_done = plan_set(&run, (setting){"trials", "5"}, error) &&
                  plan_set(&run, (setting){"processes", "2"}, error);
    is_done = is_done && measure(given, &run, false, error);
    plan_free(&run);
    return is_done;
}

const command run_command = {
    .name = "run",
    .operands = "PROBLEM|EXPERIMENT",
    .summary = "Race algorithms, check their answers, rank them and write a report.",
    .example = "hull -a andrew,akl+andrew,auto -g uniform,disk -n 1k..256k",
    .least_operands = 1,
    .most_operands = 1,
    .flags = (const flag[]){PLUGIN_FLAG, {0}},
    .options = {race_options, input_options, run_options},
    .takes_problem_flags = true,
    .outlives_reader = true,
    .run = run_race,
};

const command book_command = {
    .name = "book",
    .operands = "",
    .summary = "Reproduce chapter 9 of Algorithms in a Nutshell on this CPU.",
    .example = "--quick",
    .flags = (const flag[]){{0, "quick", NULL, "5 trials in 2 processes, not 100 in 10"},
                            {0, "trials", "K", "timed rounds (default: 100)"},
                            {0}},
    .options = {NULL, run_options},
    .outlives_reader = true,
    .run = run_book,
};
