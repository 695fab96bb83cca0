/* Andrew's scan (1979) after Hoare's quicksort. O(n log n) expected time, O(n) space. */
#include <stdlib.h>

#include "hull/scan.h"
#include "sort/quick_sort.h"

gb_status gb_hull_quicksort(const gb_point *points, size_t count, const gb_options *options,
                            gb_hull *hull)
{
    gb_labelled *sorted = gb_label_points(points, count);
    if (!sorted)
        return GB_OUT_OF_MEMORY;

    gb_quick_sort(sorted, count,
                  (gb_order){.size = sizeof *sorted, .precedes = gb_labelled_precedes});
    gb_status status = gb_scan_sorted(sorted, count, options, hull);
    free(sorted);
    return status;
}
