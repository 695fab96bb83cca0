#include <string.h>

#include "canonical/canonical.h"
#include "checkers/intersect.h"
#include "containers/array.h"

typedef struct meeting {
    gb_spot spot;
    gb_point reported;
    gb_range through;
} meeting;

static int by_position(const void *a, const void *b)
{
    return gb_spots_compare(&((const meeting *)a)->spot, &((const meeting *)b)->spot);
}

static verdict order_bare_points(answer *result)
{
    free(result->ranges);
    result->range_count = result->point_count;
    result->ranges = gb_allocate_zeroed(result->range_count, sizeof *result->ranges);
    qsort(result->points, result->point_count, sizeof *result->points, by_sweep_order);
    return (verdict){.kind = result->ranges ? VERDICT_RIGHT : VERDICT_OUT_OF_MEMORY};
}

/* The scale is the size of a segment through the point. */
static bool is_roughly(gb_point reported, gb_point truth, const gb_segment *s)
{
    double size = fmax(fabs(truth.x), fabs(truth.y));
    long double length = hypotl((long double)s->a.x - s->b.x, (long double)s->a.y - s->b.y);
    return hypotl((long double)reported.x - truth.x, (long double)reported.y - truth.y) <=
           fmaxl(ROUNDED_SHARE * length, ROUNDED_ULPS * (size - nextafter(size, 0)));
}

static meeting place(const gb_segment *segments, answer *result, size_t row, uint64_t traits)
{
    meeting one = {.reported = result->points[row], .through = result->ranges[row]};
    gb_index *through = result->indices + one.through.first;
    qsort(through, one.through.count, sizeof *through, by_index);
    one.spot = locate_meeting(segments, one.reported, through, one.through.count);
    if (!one.spot.first ||
        ((traits & GB_PLUGIN_ROUNDED) && is_roughly(one.reported, one.spot.near, one.spot.first)))
        one.reported = one.spot.near;
    return one;
}

verdict canonicalise_meetings(const items *input, uint64_t traits, answer *result)
{
    verdict found = check_bounds(input, result, result->index_count);
    if (found.kind != VERDICT_RIGHT)
        return found;
    if (traits & GB_PLUGIN_NO_INDICES)
        return order_bare_points(result);
    size_t count = result->point_count;
    if (result->range_count != count)
        return verdict_wrong("there is not one list of segments for each point");

    meeting *meetings = gb_allocate(count, sizeof *meetings);
    if (!meetings)
        return (verdict){.kind = VERDICT_OUT_OF_MEMORY};
    for (size_t row = 0; row < count; row++)
        meetings[row] = place((const gb_segment *)input->points, result, row, traits);
    qsort(meetings, count, sizeof *meetings, by_position);
    for (size_t row = 0; row < count; row++) {
        result->points[row] = meetings[row].reported;
        result->ranges[row] = meetings[row].through;
    }
    free(meetings);
    return found;
}
