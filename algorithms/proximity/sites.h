/* Some of the input's points, each with its row. */
#ifndef GB_PROXIMITY_SITES_H
#define GB_PROXIMITY_SITES_H

#include "delaunay/mesh.h"

/* These fill in a mesh's sites and rows alone, and are false if there is no memory. Either way, the
 * caller frees it with gb_mesh_free. */

/* The distinct points in the input's order, by comparing each with those before it. */
bool gb_list_distinct(const gb_point *points, size_t count, gb_mesh *distinct);

/* The corners of the hull, counter-clockwise. */
bool gb_list_corners(const gb_point *points, size_t count, const gb_options *options,
                     gb_mesh *corners);

#endif
