/* geobench PROBLEM [FILE] */
#include <stdlib.h>
#include <string.h>

#include "cli/command.h"
#include "formats/input.h"
#include "formats/sizes.h"
#include "options.h"

static bool read_options(const arguments *given, gb_options *settled, failure *error)
{
    const char *format = flag_value(given, "format", "text");
    if (strcmp(format, "text") != 0)
        return fail_with(error, EXIT_BAD_INPUT, "unknown format '%s'; choose from text", format);

    size_t threads = 0;
    const char *text = flag_value(given, "threads", NULL);
    if (text && !parse_size("threads", text, 1, GB_MAX_THREADS, &threads, error))
        return false;
    gb_options options = {.threads = (int32_t)threads};
    for (size_t i = 0; i < given->flag_count; i++) {
        const problem_flag *own = problem_find_flag(given->kind, given->flags[i].name);
        if (own && !problem_flag_apply(own, given->flags[i].value, &options, error))
            return false;
    }
    return succeeded(gb_options_settle(&options, settled), error);
}

static bool solve(const arguments *given, failure *error)
{
    const problem *kind = given->kind;
    method how;
    gb_options options;
    items input;
    if (!problem_find_method(kind, flag_value(given, "algorithm", "auto"), &how, error) ||
        !read_options(given, &options, error) ||
        !read_input(given->operands[0], kind->input_kind, &input, error))
        return false;

    answer result = {0};
    output out;
    bool is_done = succeeded(kind->solve(how, &input, &options, &result), error) &&
                   (!kind->order || succeeded(kind->order(&input, &result), error)) &&
                   output_open(&out, flag_value(given, "output", NULL), error);
    if (is_done) {
        kind->print(&input, &result, out.file);
        is_done = output_close(&out, error);
    }
    answer_free(&result);
    free(input.points);
    return is_done;
}

static const flag flags[] = {
    {'a', "algorithm", "NAME", "one from `geobench list algorithms PROBLEM` (default: auto)"},
    {0, "threads", "T", "at most this many (default: all cores)"},
    {0, "format", "F", "how the answer is written: text"},
    {'o', "output", "OUT", "write the answer here (default: standard output)"},
    {0},
};

const command solve_command = {
    .name = "PROBLEM",
    .operands = "[FILE]",
    .summary = "Solve the problem for bare columns or .npy, from FILE or standard input.",
    .example = "input.txt -a auto -o answer.txt",
    .most_operands = 1,
    .flags = flags,
    .takes_problem_flags = true,
    .run = solve,
};
