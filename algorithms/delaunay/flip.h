/* The two steps of the `flip` variant. Each returns false if there is no memory. */
#ifndef GB_DELAUNAY_FLIP_H
#define GB_DELAUNAY_FLIP_H

#include "delaunay/mesh.h"

/* Some triangulation of sites that are in either gb_point_order. */
bool gb_triangulate_in_order(gb_mesh *mesh);

/* Each flip takes one from `*allowance`. The mesh is Delaunay if some is left. */
bool gb_flip_until_legal(gb_mesh *mesh, size_t *allowance);

#endif
