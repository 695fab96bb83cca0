/* Andrew's monotone chain (1979): heap-sort the points by x, then scan them once for each chain.
 * O(n log n) time, O(n) space. */
#include <stdlib.h>

#include "containers/heap.h"
#include "hull/scan.h"

static bool follows(const void *a, const void *b, void *context)
{
    return gb_labelled_precedes(b, a, context);
}

static void heap_sort(gb_labelled *points, size_t count)
{
    const gb_order last_on_top = {.size = sizeof *points, .precedes = follows};
    gb_heap_build(points, count, last_on_top);
    while (count > 1) {
        gb_labelled last = points[0];
        gb_heap_remove(points, &count, 0, last_on_top);
        points[count] = last;
    }
}

gb_status gb_hull_andrew(const gb_point *points, size_t count, const gb_options *options,
                         gb_hull *hull)
{
    gb_labelled *sorted = gb_label_points(points, count);
    if (!sorted)
        return GB_OUT_OF_MEMORY;

    heap_sort(sorted, count);
    gb_status status = gb_scan_sorted(sorted, count, options, hull);
    free(sorted);
    return status;
}
