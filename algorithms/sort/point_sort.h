#ifndef GB_SORT_POINT_SORT_H
#define GB_SORT_POINT_SORT_H

#include "sort/radix_sort.h"

typedef enum gb_point_order {
    GB_BY_X,    /* left to right, then upward */
    GB_DOWNWARD /* top to bottom, then left to right: the sweeps' order */
} gb_point_order;

/* Stably sorts items by the points that their indices name. `items` has room for 2 * count. */
void gb_sort_points(const gb_point *points, gb_keyed *items, size_t count, gb_point_order order,
                    int threads);

#endif
