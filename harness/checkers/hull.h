#ifndef HARNESS_CHECKERS_HULL_H
#define HARNESS_CHECKERS_HULL_H

#include "checkers/verdict.h"
#include "geobench/hull.h"

/* Complete, in O(n log h) time. */
verdict check_hull(const gb_point *points, size_t count, bool keeps_collinear, const gb_hull *hull);

#endif
