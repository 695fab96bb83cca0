#ifndef HARNESS_CHECKERS_LENGTHS_H
#define HARNESS_CHECKERS_LENGTHS_H

#include <float.h>
#include <math.h>
#include <stdbool.h>

#include "geobench/core.h"

/* Enough for sqrt(dx * dx + dy * dy), as a plug-in may well have it. */
#define LENGTH_ULPS 4

/* Long doubles hold the square of any double. */
static inline bool is_length_of(double claimed, gb_point a, gb_point b)
{
    long double dx = (long double)a.x - b.x, dy = (long double)a.y - b.y;
    long double length = sqrtl(dx * dx + dy * dy);
    long double slack = length > 0 ? LENGTH_ULPS * (length * DBL_EPSILON + DBL_TRUE_MIN) : 0;
    return claimed == INFINITY ? length + slack > DBL_MAX
                               : claimed >= 0 && fabsl(claimed - length) <= slack;
}

#endif
