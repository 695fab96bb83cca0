#ifndef HARNESS_CHECKERS_HULL_H
#define HARNESS_CHECKERS_HULL_H

#include "checkers/verdict.h"
#include "geobench/hull.h"

/* Complete, in O(n log h) time. */
verdict check_hull(const gb_point *points, size_t count, bool keeps_collinear, const gb_hull *hull);

/* For other checkers: a hull from the library, which is trusted only because it is then checked.
 * The caller frees it in any case. */
verdict certified_hull(const gb_point *points, size_t count, bool keeps_collinear, gb_hull *hull);

#endif
