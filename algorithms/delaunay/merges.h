#ifndef GB_DELAUNAY_MERGES_H
#define GB_DELAUNAY_MERGES_H

#include "delaunay/mesh.h"

/* Of points that are not all collinear. False if there is no memory. Either way, gb_mesh_end
 * follows. */
bool gb_triangulate_by_merges(const gb_point *points, size_t count, const gb_options *options,
                              gb_mesh *mesh);

#endif
