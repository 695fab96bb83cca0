/* Voronoi cells, clipped to a box. */
#ifndef GEOBENCH_VORONOI_H
#define GEOBENCH_VORONOI_H

#include "core.h"

/* One clockwise ring for each input point. Equal points get equal rings, and a cell outside the
 * box has no corners. No ring repeats a corner or crosses itself, so a cell a few ulp wide may
 * keep only one or two. Corners are the nearest doubles to the true ones. */
typedef struct gb_cells {
    size_t count;
    gb_range *rings; /* in `corners`; they may lie in any order, overlap or leave gaps */
    size_t corner_count;
    gb_point *corners;
} gb_cells;

/* Clips to options->box, which must be finite with x0 < x1 and y0 < y1, or all zero for
 * gb_voronoi_default_box. The caller frees the cells with gb_voronoi_free. */
GB_API gb_status gb_voronoi_compute(const gb_point *sites, size_t count, const gb_options *options,
                                    gb_cells *cells);

/* The bounding box of finite sites, grown by a tenth of its longer side, and kept finite and of
 * some area. */
GB_API gb_box gb_voronoi_default_box(const gb_point *sites, size_t count);

/* Leaves the answer empty. Freeing an empty answer does nothing. */
GB_API void gb_voronoi_free(gb_cells *cells);

#endif
