#ifndef HARNESS_CHECKERS_INTERSECT_H
#define HARNESS_CHECKERS_INTERSECT_H

#include "checkers/verdict.h"
#include "geobench/intersect.h"

/* Every reported point is checked. That none is missing is shown for all pairs whose x-ranges
 * overlap or, where those are too many, for a seeded sample of the segments against all. */
verdict check_intersections(const gb_segment *segments, size_t count, bool ignores_shared_ends,
                            const gb_intersections *found);

#endif
