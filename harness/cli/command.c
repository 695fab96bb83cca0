#include "cli/command.h"

#include <stdlib.h>
#include <string.h>

#include "base/choices.h"
#include "base/sizes.h"
#include "options.h"

const option plugin_options[] = {{PLUGIN_FLAG, .adds_up = true}, {.read = NULL}};

static bool has_own_flag(const command *wanted, const char *name)
{
    for (const flag *row = wanted->flags; row && row->name; row++)
        if (strcmp(row->name, name) == 0)
            return true;
    return false;
}

/* The command's flags, its options, then the problem's flags. Of two with one name, the problem's
 * stands in for the command's, and that for an option. The name is null past the last. */
static flag flag_at(const command *wanted, const problem *kind, size_t index)
{
    for (size_t i = 0; i < MOST_OPTION_TABLES; i++) {
        for (const option *row = wanted->options[i]; row && row->typed.name; row++)
            if (row->typed.help && !has_own_flag(wanted, row->typed.name) && index-- == 0)
                return row->typed;
        for (const flag *row = wanted->flags; i == 0 && row && row->name; row++)
            if (!(wanted->takes_problem_flags && kind && problem_find_flag(kind, row->name)) &&
                index-- == 0)
                return *row;
    }
    const problem_flag *tables[] = {wanted->takes_problem_flags && kind ? kind->flags : NULL,
                                    wanted->takes_solving_flags && kind ? kind->solving_flags
                                                                        : NULL};
    for (size_t i = 0; i < 2; i++)
        for (const problem_flag *row = tables[i]; row && row->name; row++)
            if (index-- == 0)
                return (flag){0, row->name, row->value_name, row->help};
    return (flag){0};
}

/* Sets *attached to a value in the same word, as in --seed=1 and -n100. */
static bool matches(flag row, const char *word, const char **attached)
{
    if (word[1] != '-') {
        *attached = word[2] ? word + 2 : NULL;
        return row.letter == word[1];
    }
    size_t length = strcspn(word + 2, "=");
    *attached = word[2 + length] ? word + 3 + length : NULL;
    return length == strlen(row.name) && strncmp(word + 2, row.name, length) == 0;
}

/* Null if the flag is in none of the command's tables of options. */
static const option *option_named(const command *wanted, const char *name)
{
    const option *row = NULL;
    for (size_t i = 0; !row && i < MOST_OPTION_TABLES; i++)
        row = wanted->options[i] ? option_find(wanted->options[i], name) : NULL;
    return row;
}

static bool list_has(const char *list, const char *item, size_t length)
{
    for (const char *at = list;; at += strcspn(at, ",") + 1) {
        if (strcspn(at, ",") == length && strncmp(at, item, length) == 0)
            return true;
        if (!strchr(at, ','))
            return false;
    }
}

/* The list, and after it the items of `more` that it lacks. */
static const char *joined(arena *memory, const option *row, const char *list, const char *more)
{
    if (row->empty_list &&
        (strcmp(list, row->empty_list) == 0 || strcmp(more, row->empty_list) == 0))
        return more;
    for (const char *item = more;; item += strcspn(item, ",") + 1) {
        size_t length = strcspn(item, ",");
        if (!list_has(list, item, length))
            list = arena_format(memory, "%s,%.*s", list, (int)length, item);
        if (!item[length] || memory->has_failed)
            return list;
    }
}

/* A list is joined here, so that a recipe has it as one setting. A key that comes twice in a
 * recipe, or on top of an experiment's, can then go on meaning that the last holds. */
static bool add_setting(const command *wanted, arguments *given, setting next, failure *error)
{
    setting *earlier = NULL;
    for (size_t i = given->flag_count; !earlier && i-- > 0;)
        earlier = strcmp(given->flags[i].key, next.key) == 0 ? &given->flags[i] : NULL;
    const option *row = option_named(wanted, next.key);
    if (earlier && earlier->value && next.value) {
        if (row && row->is_list) {
            earlier->value = joined(&given->memory, row, earlier->value, next.value);
            return !given->memory.has_failed || fail_memory(error);
        }
        if (!(row && row->adds_up) && strcmp(earlier->value, next.value) != 0)
            fprintf(stderr,
                    "geobench: warning: --%s takes one value here, so '%s' replaces '%s'.\n",
                    next.key, next.value, earlier->value);
    }
    given->flags[given->flag_count++] = next;
    return true;
}

/* A flag that took the next word as its value, though that word is itself a flag. */
typedef struct swallowed_flag {
    flag taker;
    const char *word; /* null if there is none */
} swallowed_flag;

/* -out.csv is not, although it could be read as -o ut.csv. */
static bool is_plainly_flag(const command *wanted, const problem *kind, const char *word)
{
    if (word[0] != '-' || !word[1])
        return false;
    const char *attached;
    flag row;
    for (size_t i = 0; (row = flag_at(wanted, kind, i)).name; i++)
        if (matches(row, word, &attached) && (word[1] == '-' || !attached))
            return true;
    return false;
}

static bool take_flag(const command *wanted, arguments *given, int *place,
                      swallowed_flag *swallowed, failure *error)
{
    const char *word = given->argv[*place], *value = NULL;
    flag row;
    for (size_t i = 0; (row = flag_at(wanted, given->kind, i)).name; i++) {
        if (!matches(row, word, &value))
            continue;
        if (!row.value_name && value)
            return fail_with(error, EXIT_BAD_INPUT, "--%s takes no value", row.name);
        if (row.value_name && *row.value_name != '[' && !value) {
            value = given->argv[++*place];
            if (!value)
                return fail_with(error, EXIT_BAD_INPUT, "--%s lacks its value, %s", row.name,
                                 row.value_name);
            if (!swallowed->word && is_plainly_flag(wanted, given->kind, value))
                *swallowed = (swallowed_flag){row, value};
        }
        return add_setting(wanted, given, (setting){row.name, value}, error);
    }
    choices valid = {.typed = word};
    for (size_t i = 0; (row = flag_at(wanted, given->kind, i)).name; i++)
        choices_add(&valid, "--", row.name);
    choices_add(&valid, "--", "help");
    failure_set(error, EXIT_BAD_INPUT, "unknown flag '%s' for %s", word, given->argv[1]);
    choices_explain(&valid, error);
    return false;
}

static bool sort_words(const command *wanted, int argc, arguments *given, swallowed_flag *swallowed,
                       failure *error)
{
    bool takes_flags = true;
    for (int place = 2; place < argc; place++) {
        const char *word = given->argv[place];
        if (takes_flags && strcmp(word, "--") == 0) {
            takes_flags = false;
        } else if (takes_flags && word[0] == '-' && word[1]) {
            if (!take_flag(wanted, given, &place, swallowed, error))
                return false;
        } else {
            if (given->operand_count == 0 && !given->kind)
                problem_find(word, &given->kind, &(failure){0});
            given->operands[given->operand_count++] = word;
        }
    }
    return true;
}

static bool check_operand_count(const command *wanted, const arguments *given, failure *error)
{
    if (given->operand_count >= wanted->least_operands &&
        given->operand_count <= wanted->most_operands)
        return true;
    failure_set(error, EXIT_BAD_INPUT, "usage: geobench %s%s%s; see geobench %s --help",
                given->argv[1], *wanted->operands ? " " : "", wanted->operands, given->argv[1]);
    if (given->operand_count > wanted->most_operands)
        failure_prefix(error, "there is no place for '%s'; ",
                       given->operands[wanted->most_operands]);
    return false;
}

bool parse_arguments(const command *wanted, int argc, arguments *given, failure *error)
{
    given->operands = calloc((size_t)argc, sizeof *given->operands);
    given->flags = calloc((size_t)argc, sizeof *given->flags);
    given->operand_count = given->flag_count = 0;
    if (!given->operands || !given->flags)
        return fail_memory(error);

    swallowed_flag swallowed = {0};
    bool is_parsed = sort_words(wanted, argc, given, &swallowed, error) &&
                     check_operand_count(wanted, given, error);
    if (!swallowed.word)
        return is_parsed;
    const flag taker = swallowed.taker;
    if (!is_parsed)
        return fail_with(error, EXIT_BAD_INPUT, "--%s lacks its value, %s: the flag %s follows it",
                         taker.name, taker.value_name, swallowed.word);
    /* A file or a column may have such a name. */
    fprintf(stderr,
            "geobench: warning: --%s takes the flag %s as its value, %s. If that is meant, write "
            "--%s=%s\n",
            taker.name, swallowed.word, taker.value_name, taker.name, swallowed.word);
    return true;
}

void arguments_free(arguments *given)
{
    free(given->operands);
    free(given->flags);
    arena_free(&given->memory);
}

void print_command_help(const command *wanted, const char *name, const problem *kind)
{
    printf("usage: geobench %s %s%s[FLAGS]\n\n%s\n\n", name, wanted->operands,
           *wanted->operands ? " " : "", wanted->summary);
    flag row;
    for (size_t i = 0; (row = flag_at(wanted, kind, i)).name; i++) {
        char form[64];
        const char *value = row.value_name ? row.value_name : "";
        snprintf(form, sizeof form, *value == '[' ? "--%s%s" : "--%s %s", row.name, value);
        printf(row.letter ? "  -%c, " : "     %c", row.letter ? row.letter : ' ');
        printf("%-26s %s\n", form, row.help);
    }
    printf("\nexample: geobench %s %s\n", name, wanted->example);
}

const char *flag_value(const arguments *given, const char *name, const char *fallback)
{
    for (size_t i = given->flag_count; i-- > 0;)
        if (strcmp(given->flags[i].key, name) == 0)
            return given->flags[i].value ? given->flags[i].value : "true";
    return fallback;
}

bool read_problem_options(const arguments *given, gb_options *settled, failure *error)
{
    size_t threads = 0;
    const char *text = flag_value(given, "threads", NULL);
    if (text && !parse_size("threads", text, 1, GB_MAX_THREADS, &threads, error))
        return false;
    gb_options options = {.threads = (int32_t)threads};
    for (size_t i = 0; i < given->flag_count; i++) {
        const problem_flag *own = problem_find_flag(given->kind, given->flags[i].key);
        if (own && !problem_flag_apply(own, given->flags[i].value, &options, error))
            return false;
    }
    return succeeded(gb_options_settle(&options, settled), error);
}

bool read_options(const arguments *given, const option *table, void *fields, failure *error)
{
    for (const setting *one = given->flags; one < given->flags + given->flag_count; one++) {
        const option *row = option_find(table, one->key);
        if (row && !option_set(row, one->value, fields, error))
            return false;
    }
    return true;
}
