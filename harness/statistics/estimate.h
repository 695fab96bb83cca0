#ifndef HARNESS_STATISTICS_ESTIMATE_H
#define HARNESS_STATISTICS_ESTIMATE_H

#include <stddef.h>

/* A value with its 95% interval. What is not known is NaN. */
typedef struct estimate {
    double value, low, high;
} estimate;

/* Leaves out `trim` values at each end, or as many as leave one. The interval is Tukey and
 * McLaughlin's (1963), from the Winsorized variance, and needs two values to be left. */
estimate trimmed_mean(const double *sorted, size_t count, size_t trim);

#endif
