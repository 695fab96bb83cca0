/* The Voronoi diagram and its Delaunay dual, as doubly connected edge lists. */
#ifndef GEOBENCH_DIAGRAM_H
#define GEOBENCH_DIAGRAM_H

#include "core.h"

/* Every half-edge has its face on its left, so `next` goes counter-clockwise round a bounded face,
 * and next[twin[e]] goes clockwise round the origin of e. The outside is the face GB_NO_INDEX, and
 * the point at infinity is the vertex GB_NO_INDEX. */
typedef struct gb_edge_list {
    size_t vertex_count;
    gb_point *vertices;
    gb_index *vertex_edges; /* a half-edge that leaves each vertex, or GB_NO_INDEX if none does */
    size_t half_edge_count;
    gb_index *twin, *next, *origin, *face;
    size_t face_count;
    gb_index *face_edges; /* a half-edge of each face, or GB_NO_INDEX if it has none */
} gb_edge_list;

/* Site i is face i of `voronoi` and vertex i of `delaunay`. Cocircular sites share one Voronoi
 * vertex and one Delaunay face, so neither list depends on how a tie is broken.
 *
 * The topology is exact. A Voronoi vertex is the nearest doubles to the true one, so two vertices
 * may be equal, and one that is not clipped may be infinite. How vertices and edges are numbered
 * depends on the algorithm, but not on the threads or the instruction set. */
typedef struct gb_diagram {
    gb_edge_list voronoi;
    gb_edge_list delaunay; /* never clipped */
    gb_index *stand_ins; /* for each site, the lowest index of an equal one, which has its edges */
} gb_diagram;

/* The whole diagram. Half-edge e of one list crosses half-edge e of the other, and Voronoi vertex v
 * is the centre of Delaunay face v. An unbounded cell starts with a half-edge from infinity.
 *
 * options->algorithm is any of "voronoi" but "half-plane", which finds no edges. The caller frees
 * the diagram with gb_diagram_free. */
GB_API gb_status gb_diagram_compute(const gb_point *sites, size_t count, const gb_options *options,
                                    gb_diagram *diagram);

/* The same, clipped to options->box as by gb_voronoi_compute. The border becomes edges of the cells
 * along it, and a cell with no area inside has no edges. */
GB_API gb_status gb_diagram_compute_in_box(const gb_point *sites, size_t count,
                                           const gb_options *options, gb_diagram *diagram);

/* The same, clipped to a polygon of either winding. Corners that repeat the one before, or lie on a
 * straight side, are passed over. Gives GB_NOT_CONVEX unless it is convex and has some area. */
GB_API gb_status gb_diagram_compute_in_polygon(const gb_point *sites, size_t count,
                                               const gb_point *corners, size_t corner_count,
                                               const gb_options *options, gb_diagram *diagram);

/* The unit vector along a Voronoi half-edge, which is how a ray is drawn. It is exact but for a few
 * ulp between two cells, and comes from the rounded ends on the border: (0, 0) if they are equal.
 */
GB_API gb_point gb_diagram_direction(const gb_diagram *diagram, gb_index half_edge);

/* The double nearest to the area within a cell's rounded vertices. Infinite if the cell is
 * unbounded, or overflows a double. Equal sites have the same. */
GB_API double gb_diagram_area(const gb_diagram *diagram, gb_index site);

/* Leaves the diagram empty. Freeing an empty diagram does nothing. */
GB_API void gb_diagram_free(gb_diagram *diagram);

#endif
