#ifndef HARNESS_CHECKERS_GRAPHS_H
#define HARNESS_CHECKERS_GRAPHS_H

#include "checkers/verdict.h"
#include "geobench/graphs.h"

/* The edges must be sorted. The first two are complete, in O(n log n) time, and any minimum
 * spanning tree passes. The last is sampled if many edges each have very many points near an end.
 */
verdict check_emst(const gb_point *points, size_t count, const gb_graph *tree);
verdict check_gabriel(const gb_point *points, size_t count, const gb_graph *graph);
verdict check_rng(const gb_point *points, size_t count, const gb_graph *graph);

#endif
