/* The table of algorithms. A problem's rows are in its own folder, in PROBLEM/PROBLEM.c. */
#ifndef GB_CATALOGUE_H
#define GB_CATALOGUE_H

#include <stdbool.h>

#include "geobench.h"

struct gb_disc;
struct gb_hull_keeper;
struct gb_mesh;
struct gb_path;
struct gb_ring_pair;

/* A solver gets settled options (see options.h), finite input, which may be empty, and a zeroed
 * answer. On failure it leaves nothing allocated. It need not sort its answer. */
typedef gb_status gb_hull_solver(const gb_point *points, size_t count, const gb_options *options,
                                 gb_hull *hull);
typedef gb_status gb_intersect_solver(const gb_segment *segments, size_t count,
                                      const gb_options *options, gb_intersections *intersections);
typedef gb_status gb_any_intersection_solver(const gb_segment *segments, size_t count,
                                             const gb_options *options, gb_witness *witness);
/* The first `red_count` segments are red, and neither layer is empty. Each pair is a point of its
 * own in the answer. */
typedef gb_status gb_red_blue_solver(const gb_segment *segments, size_t count, size_t red_count,
                                     const gb_options *options, gb_intersections *pairs);
typedef gb_status gb_simple_solver(const struct gb_path *ring, gb_witness *edges);
typedef gb_status gb_polygons_meet_solver(const struct gb_ring_pair *pair, gb_relation *relation);
typedef gb_status gb_delaunay_solver(const gb_point *points, size_t count,
                                     const gb_options *options, struct gb_mesh *mesh);
typedef gb_status gb_voronoi_solver(const gb_point *sites, size_t count, const gb_options *options,
                                    gb_cells *cells);
/* These get enough points for an answer. The first two find indices, for which `found` has room. */
typedef gb_status gb_neighbour_solver(const gb_point *points, size_t count,
                                      const gb_options *options, gb_index *found);
typedef gb_status gb_query_solver(const gb_point *sites, size_t site_count, const gb_point *queries,
                                  size_t query_count, const gb_options *options, gb_index *found);
typedef gb_status gb_graph_solver(const gb_point *points, size_t count, const gb_options *options,
                                  gb_graph *graph);
typedef gb_status gb_circle_solver(const gb_point *points, size_t count, const gb_options *options,
                                   struct gb_disc *disc);

enum {
    GB_PARALLEL = 1 << 0,      /* uses options->threads */
    GB_CHECKS_FINITE = 1 << 1, /* finds non-finite input itself, to spare a pass over it */
    GB_NEEDS_SORTED = 1 << 2,  /* this and the next are defined in hull/preconditions.h */
    GB_NEEDS_SIMPLE_POLYLINE = 1 << 3,
    GB_FOR_SMALL_INPUT = 1 << 4 /* cubic or worse, so that no heuristic makes it practical */
};

typedef struct gb_algorithm {
    gb_algorithm_info info;
    unsigned traits;
    union {
        gb_hull_solver *hull;
        gb_intersect_solver *intersect;
        gb_any_intersection_solver *any_intersection;
        gb_red_blue_solver *red_blue;
        gb_simple_solver *simple;
        gb_polygons_meet_solver *polygons_meet;
        const struct gb_hull_keeper *dynamic_hull;
        gb_delaunay_solver *delaunay;
        gb_voronoi_solver *voronoi;
        gb_neighbour_solver *neighbours;
        gb_query_solver *queries;
        gb_graph_solver *graph;
        gb_circle_solver *circle;
    } solve;
} gb_algorithm;

/* Each table ends with a row that has no name. */
extern const gb_algorithm gb_hull_algorithms[];
extern const gb_algorithm gb_intersect_algorithms[];
extern const gb_algorithm gb_any_intersection_algorithms[];
extern const gb_algorithm gb_red_blue_algorithms[];
extern const gb_algorithm gb_simple_algorithms[];
extern const gb_algorithm gb_polygons_meet_algorithms[];
extern const gb_algorithm gb_dynamic_hull_algorithms[];
extern const gb_algorithm gb_delaunay_algorithms[];
extern const gb_algorithm gb_voronoi_algorithms[];
extern const gb_algorithm gb_closest_pair_algorithms[];
extern const gb_algorithm gb_all_nearest_algorithms[];
extern const gb_algorithm gb_nearest_algorithms[];
extern const gb_algorithm gb_farthest_algorithms[];
extern const gb_algorithm gb_emst_algorithms[];
extern const gb_algorithm gb_gabriel_algorithms[];
extern const gb_algorithm gb_rng_algorithms[];
extern const gb_algorithm gb_enclosing_circle_algorithms[];
extern const gb_algorithm gb_empty_circle_algorithms[];

/* A null name means "auto". Returns null if there is no such row. */
const gb_algorithm *gb_algorithm_find(const gb_algorithm *table, const char *name);

#endif
