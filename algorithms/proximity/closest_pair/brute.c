/* Measures every pair. O(n^2) time, O(1) space. */
#include "proximity/link.h"
#include "proximity/neighbours.h"

gb_status gb_closest_pair_brute(const gb_point *points, size_t count, const gb_options *options,
                                gb_index *found)
{
    (void)options;
    gb_link best = gb_link_between(points[0], 0, points[1], 1);
    for (gb_index i = 0; i < count; i++)
        for (gb_index j = i + 1; j < count; j++)
            gb_keep_shorter(&best, gb_link_between(points[i], i, points[j], j));
    gb_link_rows(best, found);
    return GB_OK;
}
