/* Voronoi cells as rings of walls, and the walk from cell to cell toward a query. */
#ifndef GB_PROXIMITY_NEAREST_CELLS_H
#define GB_PROXIMITY_NEAREST_CELLS_H

#include "delaunay/mesh.h"

typedef struct gb_cell_wall {
    gb_index neighbour; /* the site beyond it */
    gb_index vertex;    /* the triangle at its counter-clockwise end, or GB_NO_INDEX */
} gb_cell_wall;

typedef struct gb_cell_map {
    gb_mesh mesh;
    gb_index *first_walls; /* for each site, and one past the last */
    gb_cell_wall *walls;   /* counter-clockwise round each site */
} gb_cell_map;

/* Takes one point or more. False if there is no memory; the caller frees the map either way. */
bool gb_cell_map_build(const gb_point *points, size_t count, const gb_options *options,
                       gb_cell_map *map);

void gb_cell_map_free(gb_cell_map *map);

/* A site that is nearest to the query. Each step from `site` is to a nearer one, and takes time
 * logarithmic in the number of walls. */
gb_index gb_cell_map_walk(const gb_cell_map *map, gb_index site, gb_point query);

/* The lowest row of the sites that are as near to the query as `site`, which is a nearest one.
 * `lowest` is from gb_lowest_on_circles. */
gb_index gb_cell_map_settle_tie(const gb_cell_map *map, const gb_index *lowest, gb_index site,
                                gb_point query);

#endif
