#include "hull/hull.h"

#include <stdlib.h>
#include <string.h>

const gb_algorithm gb_hull_algorithms[] = {
    {{"andrew", "O(n log n)", "Andrew's scan after a heap sort in place"},
     0,
     {.hull = gb_hull_andrew}},
    {{"heap", "O(n log n)", "Andrew's scan while a binary heap is drained"},
     0,
     {.hull = gb_hull_heap}},
    {{"balanced", "O(n log n)", "Andrew's scan over walks of a balanced tree"},
     0,
     {.hull = gb_hull_balanced}},
    {{"bucket", "O(n) to O(n^2)", "Andrew's scan after a bucket sort"},
     0,
     {.hull = gb_hull_bucket}},
    {{"auto", "O(n log n)", "a filter from a sample, then a vectorised Quickhull in the cache"},
     GB_PARALLEL | GB_CHECKS_FINITE,
     {.hull = gb_hull_auto}},
    {.info.name = NULL},
};

gb_status gb_hull_run(const gb_algorithm *algorithm, bool with_heuristic, const gb_point *points,
                      size_t count, const gb_options *options, gb_hull *hull)
{
    *hull = (gb_hull){0};
    gb_algorithm first_step = with_heuristic ? (gb_algorithm){0} : *algorithm;
    gb_status status = gb_input_admit(&first_step, points, count, 1);
    if (status != GB_OK)
        return status;
    return with_heuristic ? gb_hull_after_akl(algorithm->solve.hull, points, count, options, hull)
                          : algorithm->solve.hull(points, count, options, hull);
}

gb_status gb_hull_compute(const gb_point *points, size_t count, const gb_options *options,
                          gb_hull *hull)
{
    if (!hull)
        return GB_INVALID_ARGUMENT;
    *hull = (gb_hull){0};
    gb_options settled;
    gb_status status = gb_options_settle(options, &settled);
    if (status != GB_OK)
        return status;

    const char *name = settled.algorithm;
    bool with_heuristic = name && strncmp(name, GB_AKL_PREFIX, strlen(GB_AKL_PREFIX)) == 0;
    const gb_algorithm *algorithm =
        gb_algorithm_find(gb_hull_algorithms, with_heuristic ? name + strlen(GB_AKL_PREFIX) : name);
    if (!algorithm)
        return GB_UNKNOWN_ALGORITHM;
    return gb_hull_run(algorithm, with_heuristic, points, count, &settled, hull);
}

void gb_hull_free(gb_hull *hull)
{
    if (!hull)
        return;
    free(hull->indices);
    *hull = (gb_hull){0};
}
