/* What some variants need of their input. The points must be finite, and every test is exact. */
#ifndef GB_HULL_PRECONDITIONS_H
#define GB_HULL_PRECONDITIONS_H

#include "options.h"

/* GB_OK or GB_NOT_SORTED. The order is by x and then y, and points may repeat. O(n) time. */
gb_status gb_require_sorted(const gb_point *points, size_t count);

/* GB_OK, GB_NOT_SIMPLE or GB_OUT_OF_MEMORY. A point may repeat the one before it, and a ring may
 * return to its first point, by an edge that is then ignored. O(n log n) time. */
gb_status gb_require_simple_polyline(const gb_point *points, size_t count);

/* How many points a polyline has without that return. */
size_t gb_polyline_open_length(const gb_point *points, size_t count);

/* Whichever of the above the algorithm's traits ask for. */
gb_status gb_require_preconditions(const gb_algorithm *algorithm, const gb_point *points,
                                   size_t count);

#endif
