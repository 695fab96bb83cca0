#ifndef HARNESS_CHECKERS_VORONOI_H
#define HARNESS_CHECKERS_VORONOI_H

#include "checkers/verdict.h"
#include "geobench/voronoi.h"

/* Checks every cell, in O(n log n) time. */
verdict check_cells(const gb_point *sites, size_t count, gb_box box, const gb_cells *cells);

/* The same, but a ring need only lie within ROUNDED_SHARE of the box's diagonal of the true one. */
verdict check_rounded_cells(const gb_point *sites, size_t count, gb_box box, const gb_cells *cells);

#endif
