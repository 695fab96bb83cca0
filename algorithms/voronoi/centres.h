#ifndef GB_VORONOI_CENTRES_H
#define GB_VORONOI_CENTRES_H

#include "delaunay/mesh.h"
#include "simd/isa.h"

/* Sets centres[t], for triangles `start` to `end`, to the nearest doubles to the circumcentre. */
typedef void gb_centre_finder(const gb_mesh *mesh, size_t start, size_t end, gb_point *centres);
GB_SIMD_DECLARE(gb_centre_finder, gb_find_centres);

#endif
