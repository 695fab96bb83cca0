#ifndef HARNESS_CHECKERS_INTERSECT_H
#define HARNESS_CHECKERS_INTERSECT_H

#include "checkers/verdict.h"
#include "geobench/intersect.h"
#include "kernel/crossing.h"

/* Every reported point is checked. That none is missing is shown for all pairs whose x-ranges
 * overlap or, where those are too many, for a seeded sample of the segments against all. */
verdict check_intersections(const gb_segment *segments, size_t count, bool ignores_shared_ends,
                            const gb_intersections *found);

/* For points with no segments, sorted by_sweep_order. They are compared with the library's answer,
 * which is trusted only because it is checked first. */
verdict check_meeting_points(const gb_segment *segments, size_t count, bool ignores_shared_ends,
                             const gb_point *points, size_t point_count);

/* Where a reported point exactly is. One that is no crossing of its segments must be an end of one,
 * and so exact as it stands. */
gb_spot locate_meeting(const gb_segment *segments, gb_point reported, const gb_index *through,
                       size_t count);

/* For qsort, of gb_point and of gb_index. */
int by_sweep_order(const void *left, const void *right);
int by_index(const void *a, const void *b);

#endif
