#include "canonical/canonical.h"
#include "kernel/predicates.h"

/* Turning a triangle round hides no fault: one that was folded over still overlaps another. */
verdict canonicalise_triangles(const items *input, uint64_t traits, answer *result)
{
    (void)traits;
    if (result->index_count % 3 != 0)
        return verdict_wrong("%zu indices do not make whole triangles", result->index_count);
    verdict found = use_stand_ins(input, result);
    const gb_point *points = input->points;
    for (size_t i = 0; found.kind == VERDICT_RIGHT && i < result->index_count; i += 3) {
        gb_index *corners = result->indices + i, second = corners[1];
        if (gb_orient(points[corners[0]], points[second], points[corners[2]]) < 0) {
            corners[1] = corners[2];
            corners[2] = second;
        }
    }
    return found;
}
