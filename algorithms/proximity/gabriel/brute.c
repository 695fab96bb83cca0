/* The definition of Gabriel and Sokal (1969), tried on every pair. O(n^3) time, O(n) space. */
#include "proximity/empty_regions.h"
#include "proximity/graphs.h"

static bool is_in_closed_disc(gb_point a, gb_point b, gb_point p)
{
    return gb_diameter_side(a, b, p) >= 0;
}

gb_status gb_gabriel_brute(const gb_point *points, size_t count, const gb_options *options,
                           gb_graph *graph)
{
    (void)options;
    return gb_join_empty_regions(points, count, is_in_closed_disc, graph);
}
