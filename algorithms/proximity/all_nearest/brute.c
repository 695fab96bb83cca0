/* Measures from every point to every other. O(n^2) time, O(1) space. */
#include "proximity/link.h"
#include "proximity/neighbours.h"

gb_status gb_all_nearest_brute(const gb_point *points, size_t count, const gb_options *options,
                               gb_index *found)
{
    (void)options;
    for (gb_index i = 0; i < count; i++) {
        gb_index first = i == 0;
        gb_link best = gb_link_to_site(points[i], points[first], first);
        for (gb_index j = first + 1; j < count; j++)
            if (j != i)
                gb_keep_shorter(&best, gb_link_to_site(points[i], points[j], j));
        found[i] = (gb_index)best.rank;
    }
    return GB_OK;
}
