/* geobench list TOPIC [PROBLEM]: one usable name a line, name first. */
#include <string.h>

#include "cli/command.h"
#include "experiments/experiment.h"
#include "measuring/counters.h"

static void list_problems(const problem *kind)
{
    for (size_t i = 0; (kind = problem_at(i)); i++)
        if (!kind->is_unlisted)
            printf("%-18s %s\n", kind->name, kind->description);
}

static void list_algorithms(const problem *kind)
{
    for (const gb_algorithm *row = kind->algorithms; row->info.name; row++)
        printf("%-14s %-18s %s\n", row->info.name, row->info.complexity, row->info.description);
    for (const gb_algorithm *row = kind->algorithms; kind->prefix && row->info.name; row++)
        printf("%s%-*s %-18s %s, then %s\n", kind->prefix, 14 - (int)strlen(kind->prefix),
               row->info.name, row->info.complexity, kind->prefix_description, row->info.name);
}

static void list_generators(const problem *kind)
{
    const generator *row;
    for (size_t i = 0; (row = generator_at(i)); i++)
        if (!kind || row->kind == kind->input_kind)
            printf("%-18s %s\n", row->name, row->description);
}

static void list_counters(const problem *kind)
{
    (void)kind;
    for (size_t i = 0; generic_event_at(i); i++)
        printf("%-18s %s\n", generic_event_at(i)->name, generic_event_at(i)->description);
}

static void list_experiments(const problem *kind)
{
    (void)kind;
    experiments_list(stdout);
}

static const struct {
    const char *name;
    bool needs_problem;
    void (*print)(const problem *kind);
} topics[] = {
    {"problems", false, list_problems},       {"algorithms", true, list_algorithms},
    {"generators", false, list_generators},   {"counters", false, list_counters},
    {"experiments", false, list_experiments},
};

static bool list(const arguments *given, failure *error)
{
    const problem *kind = NULL;
    if (given->operand_count > 1 && !problem_find(given->operands[1], &kind, error))
        return false;
    failure_set(error, EXIT_BAD_INPUT, "cannot list '%s'; choose from", given->operands[0]);
    for (size_t i = 0; i < sizeof topics / sizeof *topics; i++) {
        failure_append(error, " %s", topics[i].name);
        if (strcmp(topics[i].name, given->operands[0]) != 0)
            continue;
        if (topics[i].needs_problem && !kind)
            return fail_with(error, EXIT_BAD_INPUT, "name a problem: list %s hull", topics[i].name);
        topics[i].print(kind);
        return true;
    }
    return false;
}

const command list_command = {
    .name = "list",
    .operands = "TOPIC [PROBLEM]",
    .summary = "List the problems, algorithms, generators, counters or experiments.",
    .example = "algorithms hull",
    .least_operands = 1,
    .most_operands = 2,
    .run = list,
};
