#include "problems/problem.h"

#include <string.h>

extern const problem hull_problem, intersect_problem, delaunay_problem, voronoi_problem,
    hull_filter_problem;

static const problem *const problems[] = {
    &hull_problem,    &intersect_problem,   &delaunay_problem,
    &voronoi_problem, &hull_filter_problem, NULL,
};

const problem *problem_at(size_t index)
{
    return index < sizeof problems / sizeof(problem *) ? problems[index] : NULL;
}

bool problem_find(const char *name, const problem **found, failure *error)
{
    for (size_t i = 0; (*found = problem_at(i)); i++)
        if (strcmp((*found)->name, name) == 0)
            return true;
    failure_set(error, EXIT_BAD_INPUT, "unknown problem '%s'; choose from", name);
    for (size_t i = 0; problem_at(i); i++)
        if (!problem_at(i)->is_unlisted)
            failure_append(error, " %s", problem_at(i)->name);
    return false;
}

bool problem_find_method(const problem *kind, const char *name, method *found, failure *error)
{
    size_t prefix_length = kind->prefix ? strlen(kind->prefix) : 0;
    found->has_prefix = kind->prefix && strncmp(name, kind->prefix, prefix_length) == 0;
    found->algorithm =
        gb_algorithm_find(kind->algorithms, found->has_prefix ? name + prefix_length : name);
    if (found->algorithm)
        return true;
    failure_set(error, EXIT_BAD_INPUT, "unknown %s algorithm '%s'; choose from", kind->name, name);
    for (const gb_algorithm *row = kind->algorithms; row->info.name; row++)
        failure_append(error, " %s", row->info.name);
    if (kind->prefix)
        failure_append(error, ", or %s before any of them", kind->prefix);
    return false;
}

bool problem_find_generator(const problem *kind, const char *name, const generator **found,
                            failure *error)
{
    *found = generator_find(name);
    if (*found && (!kind || (*found)->kind == kind->input_kind))
        return true;
    failure_set(error, EXIT_BAD_INPUT, "unknown generator '%s'%s%s; choose from", name,
                kind ? " for " : "", kind ? kind->name : "");
    for (size_t i = 0; generator_at(i); i++)
        if (!kind || generator_at(i)->kind == kind->input_kind)
            failure_append(error, " %s", generator_at(i)->name);
    return false;
}

const problem_flag *problem_find_flag(const problem *kind, const char *name)
{
    for (const problem_flag *row = kind->flags; row && row->name; row++)
        if (strcmp(row->name, name) == 0)
            return row;
    return NULL;
}

bool problem_flag_apply(const problem_flag *flag, const char *value, gb_options *options,
                        failure *error)
{
    if (flag->parse)
        return flag->parse(value, options, error);
    if (!value || strcmp(value, "true") == 0)
        options->flags |= flag->bit;
    else if (strcmp(value, "false") == 0)
        options->flags &= ~flag->bit;
    else
        return fail_with(error, EXIT_BAD_INPUT, "%s is true or false, not '%s'", flag->name, value);
    return true;
}
