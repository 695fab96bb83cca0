/* Graphs that join points to those near them. The tree lies within the relative neighbourhood
 * graph, that within the Gabriel graph, and that within every Delaunay triangulation. */
#ifndef GEOBENCH_GRAPHS_H
#define GEOBENCH_GRAPHS_H

#include "core.h"

/* Edges between distinct points; none if there are fewer than two. Unless GB_ANY_ORDER is set, the
 * edges are sorted by their first index and then by their second. The caller frees a graph with
 * gb_graph_free. */
typedef struct gb_graph {
    size_t count;
    gb_index *indices; /* two an edge, the lower first */
    double *lengths;   /* the nearest doubles; infinite only if a length is too large for any */
} gb_graph;

/* The Euclidean minimum spanning tree. Of edges that are equally long, it prefers the one that is
 * sorted first, so every algorithm finds the same tree. */
GB_API gb_status gb_emst_compute(const gb_point *points, size_t count, const gb_options *options,
                                 gb_graph *tree);

/* The relative neighbourhood graph joins two points unless a third is strictly nearer to both than
 * they are to each other. */
GB_API gb_status gb_rng_compute(const gb_point *points, size_t count, const gb_options *options,
                                gb_graph *graph);

/* The Gabriel graph joins two points unless a third is in or on the circle of which they are a
 * diameter. */
GB_API gb_status gb_gabriel_compute(const gb_point *points, size_t count, const gb_options *options,
                                    gb_graph *graph);

/* Leaves the graph empty. Freeing an empty graph does nothing. */
GB_API void gb_graph_free(gb_graph *graph);

#endif
