/* The search for the point that lies farthest outside a circle. */
#ifndef GB_PROXIMITY_ENCLOSING_CIRCLE_OUTLIERS_H
#define GB_PROXIMITY_ENCLOSING_CIRCLE_OUTLIERS_H

#include "kernel/disc.h"
#include "simd/isa.h"

enum {
    GB_MOST_KNOWN_TIES = 8 /* points on the circle whose copies a pass tells without a test */
};

/* Returns `count` if no point is outside. Otherwise it gives one that is, and about the farthest.
 * The disc is on a diameter or through three points. */
typedef size_t gb_outlier_finder(const gb_disc *disc, const gb_point *points, size_t count);
GB_SIMD_DECLARE(gb_outlier_finder, gb_find_outlier);

#endif
