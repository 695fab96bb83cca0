/* Gathers the cells' rings, over threads. */
#ifndef GB_VORONOI_RINGS_H
#define GB_VORONOI_RINGS_H

#include "containers/pool.h"
#include "voronoi/voronoi.h"

/* One thread's rings, the last of them still open. */
typedef struct gb_rings {
    gb_point *corners;
    size_t count, room;
    gb_pool sides; /* for gb_cell */
    bool has_failed;
} gb_rings;

void gb_rings_add(gb_rings *rings, gb_point corner);

/* Adds one cell's corners, in any order and perhaps with repeats. */
typedef void gb_cell_tracer(const void *context, gb_index cell, gb_rings *rings);

/* Traces `count` cells. Cell i's ring goes to row rows[i] of `row_count`, or with no `rows` to i.
 */
gb_status gb_rings_gather(gb_cell_tracer *trace, const void *context, size_t count,
                          const gb_index *rows, size_t row_count, int threads, gb_cells *cells);

#endif
