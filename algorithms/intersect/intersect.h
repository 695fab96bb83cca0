/* The variants that find where segments meet. All find the points in their printed order. */
#ifndef GB_INTERSECT_INTERSECT_H
#define GB_INTERSECT_INTERSECT_H

#include "kernel/crossing.h"
#include "options.h"

gb_intersect_solver gb_intersect_brute, gb_intersect_sweep;

/* gb_intersect_compute, once the algorithm is found and the options are settled. */
gb_status gb_intersect_run(const gb_algorithm *algorithm, const gb_segment *segments, size_t count,
                           const gb_options *options, gb_intersections *found);

/* Builds an answer point by point: add the segments through a point, and then close it. */
typedef struct gb_collector {
    const gb_segment *segments;
    bool ignores_shared_ends;
    bool has_failed; /* for want of memory; later calls then do nothing */
    gb_intersections found;
    size_t open_from; /* where the open point's segments start */
    size_t point_room, range_room, segment_room;
} gb_collector;

gb_collector gb_collector_begin(const gb_segment *segments, const gb_options *options);

/* A segment may be added more than once. */
void gb_collector_add(gb_collector *all, gb_index segment);

/* Keeps the point if it belongs in the answer. If it is any segment's end, it is an input point. */
void gb_collector_close(gb_collector *all, const gb_spot *spot);

gb_status gb_collector_finish(gb_collector *all, gb_intersections *found);

#endif
