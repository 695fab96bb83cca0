#ifndef GB_PROXIMITY_COCIRCULAR_H
#define GB_PROXIMITY_COCIRCULAR_H

#include "delaunay/mesh.h"

/* For each triangle, the lowest row on its circle: the answer for a query at that Voronoi vertex,
 * however many sites tie there. From malloc; null if there is no memory. */
gb_index *gb_lowest_on_circles(const gb_mesh *mesh);

#endif
