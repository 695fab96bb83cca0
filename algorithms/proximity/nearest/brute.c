/* Measures from every query to every site. O(n q) time, O(1) space. */
#include "proximity/link.h"
#include "proximity/neighbours.h"

gb_status gb_nearest_brute(const gb_point *sites, size_t site_count, const gb_point *queries,
                           size_t query_count, const gb_options *options, gb_index *found)
{
    (void)options;
    for (size_t q = 0; q < query_count; q++) {
        gb_link best = gb_link_to_site(queries[q], sites[0], 0);
        for (gb_index i = 1; i < site_count; i++)
            gb_keep_shorter(&best, gb_link_to_site(queries[q], sites[i], i));
        found[q] = (gb_index)best.rank;
    }
    return GB_OK;
}
