#ifndef HARNESS_CHECKERS_VORONOI_H
#define HARNESS_CHECKERS_VORONOI_H

#include "checkers/verdict.h"
#include "geobench/voronoi.h"

/* Checks every cell, in O(n log n) time. */
verdict check_cells(const gb_point *sites, size_t count, gb_box box, const gb_cells *cells);

#endif
