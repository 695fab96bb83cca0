#include <gsl/gsl_errno.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/choices.h"
#include "base/files.h"
#include "base/interruption.h"
#include "base/streams.h"
#include "cli/command.h"
#include "plugins/plugin.h"
#include "runner/runner.h"
#include "simd/isa.h"

static const command *const commands[] = {
    &solve_command,
    &gen_command,
    &run_command,
    &book_command,
    &verify_command,
    &report_command,
    &compare_command,
    &submit_command,
    &list_command,
    &machine_command,
    NULL,
};

static bool is_finished;

/* OpenMP exits with 1 when it cannot get memory or a thread, but 1 means a wrong answer here. */
static void blame_the_system(void)
{
    if (is_finished)
        return;
    interruption_clean_up();
    _exit(EXIT_SYSTEM);
}

static void print_help(FILE *out)
{
    fprintf(out, "geobench races planar geometry algorithms, and checks every answer.\n\n");
    for (const command *const *row = commands; *row; row++)
        fprintf(out, "  geobench %s %s\n      %s\n", (*row)->name, (*row)->operands,
                (*row)->summary);
    fprintf(out, "\nProblems:");
    for (size_t i = 0; problem_at(i); i++)
        if (!problem_at(i)->is_unlisted)
            fprintf(out, " %s", problem_at(i)->name);
    fprintf(out, "\nEach command has --help.\n");
}

static bool asks_for_help(const char *word)
{
    return strcmp(word, "--help") == 0 || strcmp(word, "-h") == 0;
}

static const command *find_command(const char *name, const problem **kind, failure *error)
{
    if (problem_find(name, kind, error) && !(*kind)->is_unlisted)
        return &solve_command;
    choices valid = {.typed = name};
    for (size_t i = 0; problem_at(i); i++)
        if (!problem_at(i)->is_unlisted)
            choices_add(&valid, "", problem_at(i)->name);
    for (const command *const *row = commands + 1; *row; row++) {
        if (strcmp((*row)->name, name) == 0)
            return *row;
        choices_add(&valid, "", (*row)->name);
    }
    choices_consider(&valid, "--", "help");
    choices_consider(&valid, "--", "version");
    failure_set(error, EXIT_BAD_INPUT, "unknown command '%s'", name);
    choices_explain(&valid, error);
    return NULL;
}

static bool check_isa(failure *error)
{
    if (gb_isa_is_supported(gb_isa_preferred()))
        return true;
    failure_set(error, EXIT_BAD_INPUT, "%s is '%s'; on this CPU, choose from auto", GB_ISA_VARIABLE,
                getenv(GB_ISA_VARIABLE));
    for (gb_isa isa = GB_ISA_SCALAR; isa <= GB_ISA_NEON; isa++)
        if (gb_isa_is_supported(isa))
            failure_append(error, " %s", gb_isa_name(isa));
    return false;
}

static bool load_plugins(const arguments *given, failure *error)
{
    for (const setting *one = given->flags; one < given->flags + given->flag_count; one++)
        if (strcmp(one->key, "plugin") == 0 && !plugin_load(one->value, false, NULL, error))
            return false;
    return true;
}

static bool dispatch(int argc, char **argv, failure *error)
{
    if (argc < 2) {
        print_help(stderr);
        return fail_with(error, EXIT_BAD_INPUT, "no command was given");
    }
    if (asks_for_help(argv[1]) || strcmp(argv[1], "help") == 0) {
        print_help(stdout);
        return true;
    }
    if (strcmp(argv[1], "--version") == 0) {
        printf("geobench %s\n", gb_version());
        return true;
    }
    arguments given = {.argv = argv};
    const command *found = find_command(argv[1], &given.kind, error);
    if (!found)
        return false;
    const command wanted = found == &solve_command ? solve_command_for(given.kind) : *found;
    for (int i = 2; i < argc && strcmp(argv[i], "--") != 0; i++) {
        if (asks_for_help(argv[i])) {
            if (!given.kind)
                problem_find(argv[2], &given.kind, &(failure){0});
            print_command_help(&wanted, argv[1], given.kind);
            return true;
        }
    }
    if (wanted.outlives_reader)
        streams_outlive_reader();
    bool is_done = check_isa(error) && parse_arguments(&wanted, argc, &given, error) &&
                   load_plugins(&given, error) && wanted.run(&given, error);
    arguments_free(&given);
    return is_done;
}

int main(int argc, char **argv)
{
    if (!streams_reserve())
        return EXIT_SYSTEM;
    atexit(blame_the_system);
    /* A file-size limit then fails the write, as a full disk does. */
    signal(SIGXFSZ, SIG_IGN);
    gsl_set_error_handler_off();

    int code = EXIT_FINE;
    failure error = {0};
    output out;
    if (argc == 2 && strcmp(argv[1], WORKER_ARGUMENT) == 0) {
        /* A plug-in's own exit code must get through. */
        is_finished = true;
        code = worker_main();
    } else if (!output_open(&out, NULL, &error) || !dispatch(argc, argv, &error) ||
               !output_close(&out, &error)) {
        fprintf(stderr, "geobench: %s\n", error.message);
        code = (int)error.code;
    }
    is_finished = true;
    return code;
}
