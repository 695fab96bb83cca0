#include "hull/tuned/octagon.h"

#include <float.h>

#include "containers/array.h"
#include "kernel/bounds.h"
#include "kernel/predicates.h"
#include "kernel/random.h"

enum {
    VOTERS = 16,
    SHAPE_SAMPLES = 128
};

/* A line that, with all its roundings, is not beyond the edge from a to b wherever |x| <= reach.
 * `side` is 1 for a roof and -1 for a floor.
 *
 * With u the unit roundoff and m the slope, the slope's three roundings cost 6u|m| reach. The two
 * products and three sums after that cost 6u|m| reach + 3u|a.y| more. An underflow costs the slope
 * or a product at most 2^-1075. */
static gb_line line_within(gb_point a, gb_point b, double reach, double side)
{
    /* The chain's other edges span its range of x without this one. */
    if (a.x >= b.x)
        return (gb_line){0, side * INFINITY};
    double slope = (b.y - a.y) / (b.x - a.x), size = fabs(slope) * reach + fabs(a.y);
    if (!(size < 0x1p1000 && reach < 0x1p1000))
        return (gb_line){0, -side * INFINITY};
    double margin = 16 * GB_UNIT_ROUNDOFF * size + DBL_MIN * (reach + 1);
    return (gb_line){slope, (a.y - slope * a.x) - side * margin};
}

gb_octagon gb_octagon_in(const gb_point *points, size_t count, const gb_options *options)
{
    gb_index corners[8];
    GB_SIMD_PICK(gb_hull_find_extremes, options->isa)(points, count, corners);
    double reach = 0; /* a sum, which cannot lose a NaN */
    for (size_t i = 0; i < 8; i++)
        reach += fabs(points[corners[i]].x);
    gb_octagon inner = {.left = points[corners[0]].x, .right = points[corners[4]].x};
    const gb_point nw = points[corners[1]], ne = points[corners[3]];
    const gb_point se = points[corners[5]], sw = points[corners[7]];
    inner.core = (gb_box){gb_greater(nw.x, sw.x), gb_greater(sw.y, se.y), gb_lesser(ne.x, se.x),
                          gb_lesser(nw.y, ne.y)};
    const double height = points[corners[2]].y - points[corners[6]].y;
    inner.core_pays = (inner.core.x1 - inner.core.x0) * (inner.core.y1 - inner.core.y0) >
                      0.975 * (inner.right - inner.left) * height;
    for (size_t i = 0; i < 4; i++) {
        inner.roof[i] = line_within(points[corners[i]], points[corners[i + 1]], reach, 1);
        inner.floor[i] =
            line_within(points[corners[(8 - i) % 8]], points[corners[7 - i]], reach, -1);
    }
    return inner;
}

static double half_perimeter(const gb_point *points, size_t count)
{
    const gb_box box = gb_bounding_box(points, count);
    return (box.x1 - box.x0) + (box.y1 - box.y0);
}

/* The ratio of the two boxes is 2 for a full box, and the root of 2 for a disk. */
bool gb_points_fill_a_box(const gb_point *points, size_t count)
{
    gb_point sample[SHAPE_SAMPLES], turned[SHAPE_SAMPLES];
    for (size_t i = 0; i < SHAPE_SAMPLES; i++) {
        const gb_point p = sample[i] = points[gb_sample_place(i, count)];
        turned[i] = (gb_point){p.x + p.y, p.x - p.y};
    }
    return half_perimeter(turned, SHAPE_SAMPLES) > 1.7 * half_perimeter(sample, SHAPE_SAMPLES);
}

bool gb_octagon_pays(const gb_octagon *inner, const gb_point *points, size_t count,
                     const gb_options *options)
{
    gb_point voters[VOTERS];
    gb_index kept[VOTERS + GB_MOST_LANES];
    for (size_t i = 0; i < VOTERS; i++)
        voters[i] = points[count * (2 * i + 1) / (2 * (size_t)VOTERS)];
    return GB_SIMD_PICK(gb_hull_sieve_by_octagon, options->isa)(inner, voters, VOTERS, kept) <=
           VOTERS / 2;
}

gb_status gb_octagon_thin(const gb_octagon *inner, const gb_point *points, size_t count,
                          const gb_options *options, gb_survivors *kept)
{
    *kept = (gb_survivors){.origins = gb_allocate(count + GB_MOST_LANES, sizeof *kept->origins)};
    if (!kept->origins)
        return GB_OUT_OF_MEMORY;
    kept->count =
        GB_SIMD_PICK(gb_hull_sieve_by_octagon, options->isa)(inner, points, count, kept->origins);
    kept->points = gb_allocate(kept->count, sizeof *kept->points);
    if (!kept->points)
        return GB_OUT_OF_MEMORY;
    for (size_t i = 0; i < kept->count; i++)
        kept->points[i] = points[kept->origins[i]];
    return GB_OK;
}
