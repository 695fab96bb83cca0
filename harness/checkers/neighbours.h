#ifndef HARNESS_CHECKERS_NEIGHBOURS_H
#define HARNESS_CHECKERS_NEIGHBOURS_H

#include "checkers/verdict.h"
#include "geobench/neighbours.h"

/* Complete, in O(n log n) time. */
verdict check_closest_pair(const gb_point *points, size_t count, const gb_closest_pair *pair);
verdict check_all_nearest(const gb_point *points, size_t count, const gb_neighbours *neighbours);

/* Complete, unless many queries each have very many rivals for their site: then sampled. */
verdict check_nearest(const gb_point *sites, size_t site_count, const gb_point *queries,
                      size_t query_count, const gb_neighbours *neighbours);
verdict check_farthest(const gb_point *sites, size_t site_count, const gb_point *queries,
                       size_t query_count, const gb_neighbours *neighbours);

#endif
