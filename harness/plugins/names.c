#include "plugins/names.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/choices.h"
#include "base/entry_name.h"
#include "base/files.h"
#include "base/number.h"
#include "plugins/labels.h"
#include "plugins/parameters.h"

static const parameter snap = {"snap", "", 1e9, 1, 0x1p53, true};

const char *peer_at(size_t index)
{
    static const char *const names[] = {"cgal", "qhull", "geos", "boost", "nanoflann"};
    return index < sizeof names / sizeof *names ? names[index] : NULL;
}

/* Beside the program in a build folder, or under lib/ once installed. */
bool peer_load(const char *name, const plugin **loaded, failure *error)
{
    const char *const folders[] = {"peers", "../lib/geobench/peers"};
    char home[PATH_MAX], inside[128], path[PATH_MAX];
    if (!realpath("/proc/self/exe", home))
        return fail_errno(error, "find", "/proc/self/exe");
    *basename(home) = '\0';
    for (size_t i = 0; i < sizeof folders / sizeof *folders; i++) {
        snprintf(inside, sizeof inside, "%s/%s.so", folders[i], name);
        if (join_path(path, home, inside, error) && access(path, F_OK) == 0)
            return plugin_load(path, true, loaded, error);
    }
    return fail_with(error, EXIT_BAD_INPUT, "the peer %s is not built; run `make peers`", name);
}

const char *default_algorithm_at(const problem *kind, size_t index)
{
    for (const gb_algorithm *row = kind->algorithms; row->info.name; row++)
        if (index-- == 0)
            return row->info.name;
    for (const plugin *one = first_plugin(); one; one = one->next)
        for (const gb_plugin_algorithm *row = one->content->algorithms; row && row->name; row++)
            if (!one->is_peer && strcmp(row->problem, kind->name) == 0 && index-- == 0)
                return labelled_name(one, row);
    return NULL;
}

static void explain_unknown_algorithm(const problem *kind, const char *name, failure *error)
{
    choices valid = {.typed = name};
    for (size_t i = 0; default_algorithm_at(kind, i); i++)
        choices_add(&valid, "", default_algorithm_at(kind, i));
    for (const gb_algorithm *row = kind->algorithms; kind->prefix && row->info.name; row++)
        if (!algorithm_staging(kind, (algorithm_choice){.algorithm = row}).form)
            choices_consider(&valid, kind->prefix, row->info.name);
    for (size_t i = 0; peer_at(i); i++)
        choices_consider(&valid, "", peer_at(i));
    failure_set(error, EXIT_BAD_INPUT, "unknown %s algorithm '%s'", kind->name, name);
    choices_explain(&valid, error);
    if (kind->prefix)
        failure_append(error, ", %s before a built-in one with no precondition", kind->prefix);
    failure_append(error, ", or `geobench list peers`");
}

/* Null if there is none. A peer's other methods have names such as cgal-bykat. */
static const char *peer_of(const char *name)
{
    for (size_t i = 0, length = strcspn(name, "-"); peer_at(i); i++)
        if (strlen(peer_at(i)) == length && strncmp(peer_at(i), name, length) == 0)
            return peer_at(i);
    return NULL;
}

/* For a name that was not found. Fails if it is the prefix before one that cannot take it. */
static bool check_prefix(const problem *kind, const char *name, failure *error)
{
    if (!kind->prefix || strncmp(name, kind->prefix, strlen(kind->prefix)) != 0)
        return true;
    const char *rest = name + strlen(kind->prefix);
    algorithm_choice how = {.algorithm = gb_algorithm_find(kind->algorithms, rest)};
    if (how.algorithm)
        return fail_with(error, EXIT_BAD_INPUT,
                         "%s goes only before an algorithm that takes any input, and %s must be "
                         "given %s; use it alone",
                         kind->prefix, rest, algorithm_staging(kind, how).form);
    if (peer_of(rest) || plugins_have_algorithm(kind, rest, &how))
        return fail_with(error, EXIT_BAD_INPUT,
                         "%s goes only before a built-in algorithm, and %s is not one",
                         kind->prefix, rest);
    return true;
}

static bool find_by_name(const problem *kind, const char *name, algorithm_choice *found,
                         failure *error)
{
    if (problem_has_algorithm(kind, name, found) || plugins_have_algorithm(kind, name, found))
        return true;
    if (peer_of(name))
        return peer_load(peer_of(name), NULL, error) &&
               (plugins_have_algorithm(kind, name, found) ||
                fail_with(error, EXIT_BAD_INPUT, "%s has no %s; see `geobench list peers`", name,
                          kind->name));
    if (check_prefix(kind, name, error))
        explain_unknown_algorithm(kind, name, error);
    return false;
}

bool find_algorithm(const problem *kind, const char *entry, algorithm_choice *found, failure *error)
{
    char name[LONGEST_LISTED_NAME];
    if (strlen(entry) >= sizeof name)
        return fail_with(error, EXIT_BAD_INPUT, "the algorithm '%.40s...' is too long", entry);
    snprintf(name, sizeof name, "%.*s", (int)(parameters_of(entry) - entry), entry);
    if (!find_by_name(kind, name, found, error))
        return false;
    found->entry = entry;
    return read_parameters(entry, found, error);
}

/* A key alone takes its default. */
static bool read_parameter(const parameter *wanted, const char *text, double *value, failure *error)
{
    const char *cursor = text;
    *value = wanted->fallback;
    bool is_number = !text || parse_with_unit(&cursor, value);
    if (is_number && (!text || !*cursor) && *value >= wanted->least && *value <= wanted->most &&
        (!wanted->is_whole || *value == floor(*value)))
        return true;
    return fail_with(error, EXIT_BAD_INPUT, "%s must be a %snumber from %g to %g, not '%s'",
                     wanted->name, wanted->is_whole ? "whole " : "", wanted->least, wanted->most,
                     text);
}

static bool set_parameter(const generator *source, char *assignment, tuning *set, failure *error)
{
    const char *key = strsep(&assignment, "=");
    if (strcmp(key, snap.name) == 0)
        return read_parameter(&snap, assignment, &set->snap, error);
    choices valid = {.typed = key};
    choices_add(&valid, "", snap.name);
    for (size_t i = 0; i < MOST_PARAMETERS && source->parameters[i].name; i++) {
        if (strcmp(source->parameters[i].name, key) == 0) {
            set->is_set[i] = true;
            return read_parameter(&source->parameters[i], assignment, &set->values[i], error);
        }
        choices_add(&valid, "", source->parameters[i].name);
    }
    failure_set(error, EXIT_BAD_INPUT, "%s has no parameter '%s'", source->name, key);
    choices_explain(&valid, error);
    return false;
}

bool find_generator(const problem *kind, const char *text, const generator **found, tuning *set,
                    failure *error)
{
    char copy[256], *rest = copy;
    if (snprintf(copy, sizeof copy, "%s", text) >= (int)sizeof copy)
        return fail_with(error, EXIT_BAD_INPUT, "the generator '%.40s...' is too long", text);
    const char *name = strsep(&rest, ":");
    *found = any_generator_find(name);
    *set = (tuning){0};
    if (!*found || (kind && (*found)->kind != kind->input_kind)) {
        if (*found)
            failure_set(error, EXIT_BAD_INPUT, "the generator '%s' makes %ss, and %s takes %ss",
                        name, content_noun((*found)->kind), kind->name,
                        content_noun(kind->input_kind));
        else
            failure_set(error, EXIT_BAD_INPUT, "unknown generator '%s'%s%s", name,
                        kind ? " for " : "", kind ? kind->name : "");
        choices valid = {.typed = name};
        for (size_t i = 0; any_generator_at(i); i++)
            if (!kind || any_generator_at(i)->kind == kind->input_kind)
                choices_add(&valid, "", any_generator_at(i)->name);
        choices_explain(&valid, error);
        return false;
    }
    while (rest)
        if (!set_parameter(*found, strsep(&rest, ":"), set, error))
            return false;
    return true;
}
