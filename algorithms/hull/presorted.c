/* Andrew's scan (1979) alone, for points that are already in order by x and then y. O(n) time. */
#include "hull/scan.h"

gb_status gb_hull_presorted(const gb_point *points, size_t count, const gb_options *options,
                            gb_hull *hull)
{
    gb_scan scan;
    if (!gb_scan_begin(&scan, count, options))
        return GB_OUT_OF_MEMORY;
    for (gb_index i = 0; i < count; i++)
        gb_scan_add(&scan, (gb_labelled){points[i], i});
    gb_scan_turn_back(&scan);
    for (gb_index i = (gb_index)count; i-- > 0;)
        gb_scan_add(&scan, (gb_labelled){points[i], i});
    return gb_scan_finish(&scan, hull);
}
