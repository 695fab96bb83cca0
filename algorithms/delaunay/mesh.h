/* A Delaunay triangulation as flat half-edges: what every triangulator hands back, and what both
 * the list of triangles and the Voronoi cells are read from. */
#ifndef GB_DELAUNAY_MESH_H
#define GB_DELAUNAY_MESH_H

#include "options.h"

/* An input row that equals a site with a lower index. */
typedef struct gb_repeat {
    gb_index row, site;
} gb_repeat;

/* Triangle t owns half-edges 3t, 3t + 1 and 3t + 2, counter-clockwise. Collinear sites have no
 * triangles, and lie in order along their line. */
typedef struct gb_mesh {
    size_t site_count;
    gb_point *sites; /* the distinct points, in whatever order suited the triangulator */
    gb_index *rows;  /* each site's lowest input index */
    size_t repeat_count;
    gb_repeat *repeats;
    size_t triangle_count;
    gb_index *origins; /* the site that each half-edge leaves */
    gb_index *twins;   /* the opposite half-edge, or GB_NO_INDEX on the hull */
} gb_mesh;

static inline gb_index gb_next_edge(gb_index edge)
{
    return edge % 3 == 2 ? edge - 2 : edge + 1;
}

static inline gb_index gb_previous_edge(gb_index edge)
{
    return edge % 3 == 0 ? edge + 2 : edge - 1;
}

/* Fills in the sites, from top to bottom and then left to right, and makes room for the triangles.
 * The caller frees the mesh even if there is no memory, which gives false. */
bool gb_mesh_begin(const gb_point *points, size_t count, gb_mesh *mesh);

/* Room for two triangles a site. False if there is no memory. */
bool gb_mesh_make_room(gb_mesh *mesh);

/* A triangulator's status. It frees the mesh if memory ran out. */
gb_status gb_mesh_end(gb_mesh *mesh, bool has_memory);

void gb_mesh_free(gb_mesh *mesh);

/* The first point that is not on one line with all before it, or else `count`. */
size_t gb_first_off_line(const gb_point *points, size_t count);

#endif
