/* The Akl-Toussaint heuristic (1978): no point strictly inside the quadrilateral of the extremes in
 * x and y is on the hull. O(n) time. */
#include "containers/array.h"
#include "hull/hull.h"
#include "kernel/predicates.h"

/* Clockwise, with the first corner again at the end. An extreme in two directions counts once. */
typedef struct polygon {
    size_t sides;
    gb_point corners[5];
} polygon;

static polygon extremes_of(const gb_point *points, size_t count)
{
    gb_point left = points[0], top = left, right = left, bottom = left;
    for (size_t i = 1; i < count; i++) {
        gb_point p = points[i];
        if (gb_point_precedes(p, left))
            left = p;
        if (gb_point_precedes(right, p))
            right = p;
        if (p.y > top.y || (p.y == top.y && p.x < top.x))
            top = p;
        if (p.y < bottom.y || (p.y == bottom.y && p.x > bottom.x))
            bottom = p;
    }
    polygon inner = {.corners = {left}};
    const gb_point later[] = {top, right, bottom, left};
    for (size_t i = 0; i < 4; i++)
        if (!gb_points_equal(later[i], inner.corners[inner.sides]))
            inner.corners[++inner.sides] = later[i];
    return inner;
}

static bool is_strictly_inside(const polygon *inner, gb_point point)
{
    bool is_inside = inner->sides > 0;
    for (size_t i = 0; i < inner->sides; i++)
        is_inside &= gb_orient(inner->corners[i], inner->corners[i + 1], point) < 0;
    return is_inside;
}

gb_status gb_hull_akl_filter(const gb_point *points, size_t count, const gb_options *options,
                             gb_hull *kept)
{
    (void)options;
    *kept = (gb_hull){.indices = gb_allocate(count, sizeof *kept->indices)};
    if (!kept->indices)
        return GB_OUT_OF_MEMORY;
    polygon inner = count ? extremes_of(points, count) : (polygon){0};
    for (gb_index i = 0; i < count; i++) {
        kept->indices[kept->count] = i;
        kept->count += !is_strictly_inside(&inner, points[i]);
    }
    return GB_OK;
}

gb_status gb_hull_after_akl(gb_hull_solver *solve, const gb_point *points, size_t count,
                            const gb_options *options, gb_hull *hull)
{
    gb_hull kept;
    gb_status status = gb_hull_akl_filter(points, count, options, &kept);
    if (status != GB_OK)
        return status;

    gb_point *rest = gb_allocate(kept.count, sizeof *rest);
    for (size_t i = 0; rest && i < kept.count; i++)
        rest[i] = points[kept.indices[i]];
    status = rest ? solve(rest, kept.count, options, hull) : GB_OUT_OF_MEMORY;
    for (size_t i = 0; status == GB_OK && i < hull->count; i++)
        hull->indices[i] = kept.indices[hull->indices[i]];
    free(rest);
    gb_hull_free(&kept);
    return status;
}
