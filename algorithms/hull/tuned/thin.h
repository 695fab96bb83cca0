#ifndef GB_HULL_TUNED_THIN_H
#define GB_HULL_TUNED_THIN_H

#include "hull/tuned/interior.h"

/* Copies of some points, with their indices. It starts zeroed. */
typedef struct gb_survivors {
    gb_point *points;
    gb_index *origins;
    size_t count, point_room, origin_room;
} gb_survivors;

void gb_survivors_free(gb_survivors *survivors);

/* Keeps some of the points, among them all those of the hull, and checks that all are finite. Equal
 * points stay in order. `interior` may be null. The caller frees `kept`, whatever happens. */
gb_status gb_hull_thin(const gb_point *points, size_t count, const gb_interior *interior,
                       const gb_options *options, gb_survivors *kept);

#endif
