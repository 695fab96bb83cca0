/* A subcommand: its help, its flags and what it does. */
#ifndef HARNESS_CLI_COMMAND_H
#define HARNESS_CLI_COMMAND_H

#include "base/arena.h"
#include "formats/input.h"
#include "problems/problem.h"

/* The plug-ins are loaded before the command runs. */
#define PLUGIN_FLAG                                                                                \
    {                                                                                              \
        0, "plugin", "FILE",                                                                       \
            "load this plug-in; may be repeated; LABEL=FILE names its algorithms LABEL/NAME"       \
    }

/* That flag alone, as a table. */
extern const option plugin_options[];

/* A command line, with its flags checked against the command's. The text is argv's, but for
 * that of a list which was given in several flags, and is joined into the first. */
typedef struct arguments {
    char *const *argv;   /* all of it */
    const problem *kind; /* a solving command's problem; else the first operand's, if it is one */
    size_t operand_count;
    const char **operands;
    size_t flag_count;
    setting *flags; /* in the order typed, each by its long name */
    arena memory;
} arguments;

enum {
    MOST_OPTION_TABLES = 3
};

typedef struct command {
    const char *name;
    const char *operands; /* as the usage line shows them */
    const char *summary;
    const char *example;
    size_t least_operands, most_operands;
    const flag *flags;                         /* ends with a row that has no name; may be null */
    const option *options[MOST_OPTION_TABLES]; /* further flags; the first leads the help */
    bool takes_problem_flags;                  /* also those of arguments.kind */
    bool takes_solving_flags;
    bool outlives_reader; /* its work is the files that it writes: see base/streams.h */
    bool (*run)(const arguments *given, failure *error);
} command;

/* Every problem's solving command is this one, under the problem's name. */
extern const command solve_command;

/* That command, with a usage line, a summary and an example that suit the problem. */
command solve_command_for(const problem *kind);

extern const command gen_command, verify_command, run_command, book_command, report_command,
    compare_command, submit_command, list_command, machine_command;

/* Sorts argv[2...] into operands and flags. arguments_free must follow, even a failure. */
bool parse_arguments(const command *wanted, int argc, arguments *given, failure *error);
void arguments_free(arguments *given);

void print_command_help(const command *wanted, const char *name, const problem *kind);

/* The last value given, which for a switch is "true"; or else the fallback. */
const char *flag_value(const arguments *given, const char *name, const char *fallback);

/* Sets the fields for those flags that the table has. */
bool read_options(const arguments *given, const option *table, void *fields, failure *error);

/* Settled options, from --threads and the problem's own flags. */
bool read_problem_options(const arguments *given, gb_options *settled, failure *error);

#endif
