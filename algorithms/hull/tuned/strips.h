#ifndef GB_HULL_TUNED_STRIPS_H
#define GB_HULL_TUNED_STRIPS_H

#include "hull/hull.h"

/* The hull of many points, of which few can be discarded. The hull of some of them, which are in
 * `sample`, says where they lie. It checks that they are finite. */
gb_status gb_hull_by_strips(const gb_point *points, size_t count, const gb_point *sample,
                            const gb_hull *sample_hull, const gb_options *options, gb_hull *hull);

#endif
