#include <stdlib.h>

#include "canonical/canonical.h"
#include "kernel/predicates.h"

static int by_point(const void *left, const void *right, void *points)
{
    gb_point a = ((gb_point *)points)[*(const gb_index *)left];
    gb_point b = ((gb_point *)points)[*(const gb_index *)right];
    return gb_point_precedes(b, a) - gb_point_precedes(a, b);
}

/* The line between the first and the last point by x parts the upper chain from the lower. Points
 * on it belong to whichever chain is flat. */
static void arrange_clockwise(const gb_point *points, const gb_index *sorted, size_t count,
                              gb_index *ring)
{
    gb_point first = points[sorted[0]], last = points[sorted[count - 1]];
    bool has_upper = false;
    for (size_t i = 0; i < count; i++)
        has_upper = has_upper || gb_orient(first, last, points[sorted[i]]) > 0;
    for (size_t i = 0, upper = 0, lower = count; i < count; i++) {
        int side = gb_orient(first, last, points[sorted[i]]);
        bool is_upper = i == 0 || i == count - 1 || side > 0 || (side == 0 && !has_upper);
        ring[is_upper ? upper++ : --lower] = sorted[i];
    }
}

verdict canonicalise_hull(const items *input, uint64_t traits, answer *result)
{
    (void)traits;
    verdict found = use_stand_ins(input, result);
    if (found.kind != VERDICT_RIGHT || result->index_count == 0)
        return found;
    gb_index *sorted = result->indices, *ring = calloc(result->index_count, sizeof *ring);
    if (!ring)
        return (verdict){.kind = VERDICT_OUT_OF_MEMORY};
    qsort_r(sorted, result->index_count, sizeof *sorted, by_point, input->points);
    size_t distinct = 1;
    for (size_t i = 1; i < result->index_count; i++)
        if (sorted[i] != sorted[distinct - 1])
            sorted[distinct++] = sorted[i];
    arrange_clockwise(input->points, sorted, distinct, ring);
    free(sorted);
    result->indices = ring;
    result->index_count = distinct;
    return found;
}
