/* Ties between distinct points are not mended: the lowest index must win them. */
#include <math.h>
#include <stdlib.h>

#include "canonical/canonical.h"
#include "problems/layers.h"

/* A distance may be infinite, so check_bounds sees only the indices. */
static verdict check_lines(const items *sites, answer *result, size_t width)
{
    if (result->index_count != width * result->point_count)
        return verdict_wrong("%zu indices do not go with %zu distances", result->index_count,
                             result->point_count);
    for (size_t i = 0; i < result->point_count; i++) {
        if (!(result->points[i].x >= 0))
            return verdict_wrong("a distance is negative or NaN");
        result->points[i] = (gb_point){result->points[i].x + 0.0, 0};
    }
    return check_bounds(sites, &(answer){result->index_count, .indices = result->indices}, 0);
}

static verdict use_lowest_sites(const items *sites, answer *result, size_t width)
{
    verdict found = check_lines(sites, result, width);
    return found.kind
               ? found
               : use_stand_ins(sites, &(answer){result->index_count, .indices = result->indices});
}

static verdict check_line_count(const answer *result, size_t expected)
{
    if (result->point_count == expected)
        return (verdict){0};
    return verdict_wrong("there are %zu lines, not %zu", result->point_count, expected);
}

verdict canonicalise_edges(const items *input, uint64_t traits, answer *result)
{
    (void)traits;
    return use_lowest_sites(input, result, 2);
}

verdict canonicalise_queries(const items *input, uint64_t traits, answer *result)
{
    (void)traits;
    const items sites = layer_of(input, 0);
    verdict found = check_line_count(result, layer_of(input, 1).count);
    return found.kind ? found : use_lowest_sites(&sites, result, 1);
}

/* For each point, the lowest index of an equal one; and after those, for each such lowest, the next
 * lowest. From malloc; null if there is no memory. */
static gb_index *find_two_lowest(const items *input)
{
    gb_index *stand_ins = find_stand_ins(input);
    gb_index *both = stand_ins ? realloc(stand_ins, (2 * input->count + 1) * sizeof *both) : NULL;
    if (!both)
        free(stand_ins);
    for (gb_index i = (gb_index)input->count; both && i-- > 0;)
        if (both[i] != i)
            both[input->count + both[i]] = i;
    return both;
}

/* The lowest index, other than `point`, of those equal to `other`. A point that is given as its own
 * neighbour stays so, for the checker to refuse. */
static gb_index lowest_other(const items *input, const gb_index *lowest, gb_index point,
                             gb_index other)
{
    return other == point           ? other
           : lowest[other] == point ? lowest[input->count + point]
                                    : lowest[other];
}

static verdict begin_pairs(const items *input, answer *result, size_t count, size_t width,
                           gb_index **lowest)
{
    verdict found = check_line_count(result, count);
    if (!found.kind)
        found = check_lines(input, result, width);
    *lowest = found.kind ? NULL : find_two_lowest(input);
    return found.kind || *lowest ? found : (verdict){.kind = VERDICT_OUT_OF_MEMORY};
}

verdict canonicalise_all_nearest(const items *input, uint64_t traits, answer *result)
{
    (void)traits;
    gb_index *lowest;
    verdict found = begin_pairs(input, result, input->count, 1, &lowest);
    for (gb_index i = 0; lowest && i < input->count; i++)
        result->indices[i] = lowest_other(input, lowest, i, result->indices[i]);
    free(lowest);
    return found;
}

verdict canonicalise_closest_pair(const items *input, uint64_t traits, answer *result)
{
    (void)traits;
    gb_index *lowest, *pair = result->indices;
    verdict found = begin_pairs(input, result, 1, 2, &lowest);
    if (lowest && pair[0] != pair[1]) {
        gb_index first = lowest[pair[0] < pair[1] ? pair[0] : pair[1]];
        pair[1] = lowest_other(input, lowest, first, pair[0] < pair[1] ? pair[1] : pair[0]);
        pair[0] = first;
    }
    free(lowest);
    return found;
}

verdict canonicalise_circle(const items *input, uint64_t traits, answer *result)
{
    (void)input;
    (void)traits;
    gb_point *points = result->points;
    if (result->point_count != 2 || !isfinite(points[0].x) || !isfinite(points[0].y) ||
        !(points[1].x >= 0))
        return verdict_wrong("it is not a centre and a radius");
    points[1].y = 0;
    return (verdict){0};
}
