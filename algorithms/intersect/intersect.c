#include "intersect/intersect.h"

#include <stdlib.h>

/* Testing every pair beats the sweep only while the pairs are few. */
static gb_status choose(const gb_segment *segments, size_t count, const gb_options *options,
                        gb_intersections *found)
{
    const size_t most_for_brute = 256;
    return (count <= most_for_brute ? gb_intersect_brute : gb_intersect_sweep)(segments, count,
                                                                               options, found);
}

const gb_algorithm gb_intersect_algorithms[] = {
    {{"brute", "O(n^2 + k log k)", "tests every pair"},
     GB_PARALLEL,
     {.intersect = gb_intersect_brute}},
    {{"sweep", "O((n + k) log n)", "Bentley and Ottmann's sweep, with a balanced status"},
     0,
     {.intersect = gb_intersect_sweep}},
    {{"auto", "O((n + k) log n)", "brute for a few segments, and otherwise sweep"},
     0,
     {.intersect = choose}},
    {.info.name = NULL},
};

gb_status gb_intersect_run(const gb_algorithm *algorithm, const gb_segment *segments, size_t count,
                           const gb_options *options, gb_intersections *found)
{
    *found = (gb_intersections){0};
    gb_status status = gb_input_admit(algorithm, segments, count, 2);
    return status == GB_OK ? algorithm->solve.intersect(segments, count, options, found) : status;
}

gb_status gb_intersect_compute(const gb_segment *segments, size_t count, const gb_options *options,
                               gb_intersections *intersections)
{
    if (!intersections)
        return GB_INVALID_ARGUMENT;
    *intersections = (gb_intersections){0};
    gb_options settled;
    const gb_algorithm *algorithm;
    gb_status status = gb_options_choose(options, gb_intersect_algorithms, &settled, &algorithm);
    return status == GB_OK ? gb_intersect_run(algorithm, segments, count, &settled, intersections)
                           : status;
}

void gb_intersect_free(gb_intersections *intersections)
{
    if (!intersections)
        return;
    free(intersections->points);
    free(intersections->through);
    free(intersections->segments);
    *intersections = (gb_intersections){0};
}
