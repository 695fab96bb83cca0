#ifndef HARNESS_CHECKERS_CIRCLES_H
#define HARNESS_CHECKERS_CIRCLES_H

#include "checkers/verdict.h"
#include "geobench/circles.h"

/* Complete, in O(n log n) time. The circle must be the nearest doubles to a right one, unless
 * `is_rounded`: then it may be off by ROUNDED_SHARE of the radius, or by ROUNDED_ULPS. */
verdict check_enclosing_circle(const gb_point *points, size_t count, const gb_circle *circle,
                               bool is_rounded);
verdict check_empty_circle(const gb_point *points, size_t count, const gb_circle *circle,
                           bool is_rounded);

#endif
