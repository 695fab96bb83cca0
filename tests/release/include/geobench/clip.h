/* Voronoi cells and the largest empty circle, within any region.
 *
 * The region is a layer as in regions.h, taken as the exact union of its regions. One that has no
 * area gives GB_NO_AREA. The sites may lie anywhere. */
#ifndef GEOBENCH_CLIP_H
#define GEOBENCH_CLIP_H

#include "circles.h"
#include "regions.h"

/* One cell for each site. Equal sites share their ranges, and the lowest of them stands for all as
 * a neighbour. Each cell is a valid multipolygon, rounded and ordered as a piece of a gb_overlay
 * is. It has no parts if it has no area in the region, or if rounding leaves it none.
 *
 * Two cells are neighbours if some length of their true common edge is strictly inside the region.
 * A cell lists each neighbour once, counter-clockwise round its site. */
typedef struct gb_region_cells {
    size_t count;
    double *areas;   /* the nearest doubles to those of the rounded cells; may be infinite */
    gb_range *cells; /* parts of `parts` */
    size_t part_count;
    gb_range *parts; /* parts of `rings`: a counter-clockwise shell, then its clockwise holes */
    size_t ring_count;
    gb_range *rings; /* parts of `corners` */
    size_t corner_count;
    gb_point *corners;
    gb_range *neighbour_lists; /* for each site, a part of `neighbours` */
    size_t neighbour_count;
    gb_index *neighbours;
    uint64_t reserved[8]; /* room for later fields; zero */
} gb_region_cells;

/* options->algorithm is any of "voronoi" but "half-plane", which finds no edges. The caller frees
 * the cells with gb_region_cells_free. */
GB_API gb_status gb_voronoi_compute_in_region(const gb_point *sites, size_t count,
                                              const gb_layer *region, const gb_options *options,
                                              gb_region_cells *cells);

/* Leaves the answer empty. Freeing an empty answer does nothing. */
GB_API void gb_region_cells_free(gb_region_cells *cells);

/* As gb_empty_circle_compute, but the centre is in or on the region. Points outside the region
 * count too. options->algorithm is "voronoi" or "auto". */
GB_API gb_status gb_empty_circle_compute_in_region(const gb_point *points, size_t count,
                                                   const gb_layer *region,
                                                   const gb_options *options, gb_circle *circle);

#endif
