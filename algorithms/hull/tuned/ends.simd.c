/* The ends of the chains. One pass finds the range of x, and another the points at its limits, so
 * that neither waits on a choice made in the step before. */
#include "hull/tuned/block.h"
#include "simd/vector.h"

/* False if a coordinate is not finite. */
static bool find_range(const gb_point *points, size_t count, double *left, double *right)
{
    gb_vector least = gb_vector_of(points[0].x), most = least;
    gb_mask is_finite = GB_ALL_LANES;
    for (size_t i = 0; i < count; i += GB_LANES) {
        gb_point_vector p = gb_points_load_some(points + i, count - i);
        least = gb_vector_min(least, p.x);
        most = gb_vector_max(most, p.x);
        is_finite &= gb_vector_equal(p.x * 0, p.y * 0);
    }
    *left = -gb_vector_greatest(-least);
    *right = gb_vector_greatest(most);
    return is_finite == GB_ALL_LANES;
}

bool GB_SIMD_NAME(gb_hull_find_ends)(const gb_point *points, size_t count, gb_index ends[2])
{
    gb_point first = {.y = INFINITY}, last = {.y = -INFINITY};
    if (!find_range(points, count, &first.x, &last.x))
        return false;
    for (size_t i = 0; i < count; i += GB_LANES) {
        gb_point_vector p = gb_points_load_some(points + i, count - i);
        gb_mask beyond = (gb_vector_equal(p.x, gb_vector_of(first.x)) &
                          gb_vector_less(p.y, gb_vector_of(first.y))) |
                         (gb_vector_equal(p.x, gb_vector_of(last.x)) &
                          gb_vector_less(gb_vector_of(last.y), p.y));
        for (beyond &= gb_first_lanes(count - i); beyond; beyond &= beyond - 1) {
            gb_index index = (gb_index)i + (gb_index)__builtin_ctzll(beyond);
            if (gb_point_precedes(points[index], first))
                first = points[ends[0] = index];
            if (gb_point_precedes(last, points[index]))
                last = points[ends[1] = index];
        }
    }
    return true;
}
