/* Graham's scan (1972): sort the points by their angle around one of them, then scan once around.
 * The pole is the first point by x, so the angles span less than a half turn and the orientation
 * test orders them. O(n log n) time, O(n) space. */
#include "containers/array.h"
#include "hull/scan.h"
#include "sort/merge_sort.h"

/* Clockwise, and outward along a ray. */
static bool comes_first(const void *a, const void *b, void *pole)
{
    gb_point p = ((const gb_labelled *)a)->at, q = ((const gb_labelled *)b)->at;
    int turn = gb_orient(*(const gb_point *)pole, p, q);
    return turn < 0 || (turn == 0 && gb_point_precedes(p, q));
}

static bool sort_by_angle(gb_labelled *points, size_t count)
{
    gb_labelled *scratch = gb_allocate(count, sizeof *scratch);
    if (!scratch)
        return false;
    gb_point pole = points[0].at;
    for (size_t i = 1; i < count; i++)
        if (gb_point_precedes(points[i].at, pole))
            pole = points[i].at;
    gb_merge_sort(points, count, scratch,
                  (gb_order){.size = sizeof *points, .precedes = comes_first, .context = &pole});
    free(scratch);
    return true;
}

/* The ring comes home along the last ray, whose points are therefore taken again, inward. */
static void scan_around(gb_scan *scan, const gb_labelled *sorted, size_t count)
{
    for (size_t i = 0; i < count; i++)
        gb_scan_add(scan, sorted[i]);
    gb_scan_turn_back(scan);
    gb_point pole = sorted[0].at, last = sorted[count - 1].at;
    for (size_t i = count - 1; i > 0 && gb_orient(pole, last, sorted[i].at) == 0; i--)
        gb_scan_add(scan, sorted[i]);
    gb_scan_add(scan, sorted[0]);
}

gb_status gb_hull_graham(const gb_point *points, size_t count, const gb_options *options,
                         gb_hull *hull)
{
    if (count == 0)
        return GB_OK;
    gb_status status = GB_OUT_OF_MEMORY;
    gb_labelled *sorted = gb_label_points(points, count);
    gb_scan scan;
    if (sorted && sort_by_angle(sorted, count) && gb_scan_begin(&scan, count, options)) {
        scan_around(&scan, sorted, count);
        status = gb_scan_finish(&scan, hull);
    }
    free(sorted);
    return status;
}
