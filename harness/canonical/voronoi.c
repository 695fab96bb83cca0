#include "canonical/canonical.h"
#include "containers/array.h"
#include "kernel/predicates.h"

static void reverse(gb_point *points, size_t count)
{
    for (size_t i = 0; i < count / 2; i++) {
        gb_point kept = points[i];
        points[i] = points[count - 1 - i];
        points[count - 1 - i] = kept;
    }
}

/* Clockwise from the least x, with no corner twice in a row. Returns how many corners are left. */
static size_t copy_ring(const gb_point *given, size_t given_count, gb_point *ring)
{
    size_t count = 0, least = 0;
    for (size_t i = 0; i < given_count; i++)
        if (count == 0 || !gb_points_equal(ring[count - 1], given[i]))
            ring[count++] = (gb_point){given[i].x + 0.0, given[i].y + 0.0};
    if (count > 1 && gb_points_equal(ring[0], ring[count - 1]))
        count--;
    for (size_t i = 1; i < count; i++)
        least = gb_point_precedes(ring[i], ring[least]) ? i : least;
    reverse(ring, least);
    reverse(ring + least, count - least);
    reverse(ring, count);
    if (count > 2 && gb_orient(ring[count - 1], ring[0], ring[1]) > 0)
        reverse(ring + 1, count - 1);
    return count;
}

/* Where only one of several equal sites was given the cell, all get it. */
static void share_among_equals(const gb_index *stand_ins, gb_range *rings, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (rings[stand_ins[i]].count == 0)
            rings[stand_ins[i]] = rings[i];
    for (size_t i = 0; i < count; i++)
        if (rings[i].count == 0)
            rings[i] = rings[stand_ins[i]];
}

verdict canonicalise_cells(const items *input, uint64_t traits, answer *result)
{
    (void)traits;
    if (result->range_count != input->count)
        return verdict_wrong("there are %zu cells for %zu sites", result->range_count,
                             input->count);
    verdict found = check_bounds(input, result, result->point_count);
    if (found.kind != VERDICT_RIGHT)
        return found;
    size_t total = 0, used = 0;
    for (size_t i = 0; i < input->count; i++)
        total += result->ranges[i].count;
    gb_point *corners = gb_allocate(total, sizeof *corners);
    gb_index *stand_ins = corners ? find_stand_ins(input) : NULL;
    if (!stand_ins) {
        free(corners);
        return verdict_wrong("its rings hold %zu corners, too many to check", total);
    }
    for (gb_range *ring = result->ranges; ring < result->ranges + input->count; ring++) {
        *ring =
            (gb_range){used, copy_ring(result->points + ring->first, ring->count, corners + used)};
        used += ring->count;
    }
    share_among_equals(stand_ins, result->ranges, input->count);
    free(stand_ins);
    free(result->points);
    result->points = corners;
    result->point_count = used;
    return found;
}
