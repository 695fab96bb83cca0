/* Toussaint's definition (1980), tried on every pair. O(n^3) time, O(n) space. */
#include "proximity/empty_regions.h"
#include "proximity/graphs.h"

gb_status gb_rng_brute(const gb_point *points, size_t count, const gb_options *options,
                       gb_graph *graph)
{
    (void)options;
    return gb_join_empty_regions(points, count, gb_is_in_lune, graph);
}
