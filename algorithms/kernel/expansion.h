/* Exact arithmetic on expansions: sums of doubles that do not overlap, smallest first, with no zero
 * terms. After Shewchuk, "Adaptive Precision Floating-Point Arithmetic and Fast Robust Geometric
 * Predicates" (1997). Nothing here may overflow or underflow: gb_fits_expansions guards that. */
#ifndef GB_KERNEL_EXPANSION_H
#define GB_KERNEL_EXPANSION_H

#include <math.h>
#include <stdbool.h>
#include <stddef.h>

#include "geobench/core.h"

/* The relative error of one rounding. */
#define GB_UNIT_ROUNDOFF 0x1p-53

/* A rounded result, and exactly what the rounding lost. */
typedef struct gb_pair {
    double high, low;
} gb_pair;

static inline int gb_sign(double value)
{
    return (value > 0) - (value < 0);
}

static inline gb_pair gb_two_sum(double a, double b)
{
    double high = a + b;
    double from_b = high - a;
    return (gb_pair){high, (a - (high - from_b)) + (b - from_b)};
}

static inline gb_pair gb_two_difference(double a, double b)
{
    return gb_two_sum(a, -b);
}

/* Veltkamp's split into two halves of 26 bits. */
static inline gb_pair gb_split(double value)
{
    double spread = (0x1p27 + 1) * value;
    double high = spread - (spread - value);
    return (gb_pair){high, value - high};
}

static inline gb_pair gb_two_product(double a, double b)
{
    double high = a * b;
#if defined(__FMA__) || defined(__ARM_FEATURE_FMA)
    return (gb_pair){high, fma(a, b, -high)};
#else
    gb_pair x = gb_split(a), y = gb_split(b);
    double low = ((x.high * y.high - high) + x.high * y.low + x.low * y.high) + x.low * y.low;
    return (gb_pair){high, low};
#endif
}

/* Whether each coordinate is zero or between 1/limit and limit in size. A polynomial of degree d in
 * such numbers is a multiple of (2^-52 / limit)^d, so it is safe while that is at least 2^-1022:
 * 2^400 serves degree 2, 2^280 degree 3, 2^200 degree 4 and 2^150 degree 5. */
static inline bool gb_fits_expansions(gb_point p, double limit)
{
    double x = fabs(p.x), y = fabs(p.y);
    return x <= limit && y <= limit && (x >= 1 / limit || x == 0) && (y >= 1 / limit || y == 0);
}

/* A view of terms that the caller holds. Zero has no terms. */
typedef struct gb_expansion {
    const double *terms;
    size_t count;
} gb_expansion;

/* Each function below writes its result to `room`, which must not overlap an operand. */

/* Room for 2 terms. */
static inline gb_expansion gb_expansion_of(gb_pair pair, double *room)
{
    size_t count = 0;
    if (pair.low != 0)
        room[count++] = pair.low;
    if (pair.high != 0)
        room[count++] = pair.high;
    return (gb_expansion){room, count};
}

/* Room for a.count + b.count terms. */
gb_expansion gb_expansion_add(gb_expansion a, gb_expansion b, double *room);
gb_expansion gb_expansion_subtract(gb_expansion a, gb_expansion b, double *room);

/* Room for 2 * a.count terms. */
gb_expansion gb_expansion_scale(gb_expansion a, double factor, double *room);

/* Room for GB_PRODUCT_ROOM(a.count, b.count) terms. The result has at most 2 * a.count * b.count,
 * and the rest is scratch. Quicker if b is the shorter. */
#define GB_PRODUCT_ROOM(a, b) (4 * (a) * (b) + 2 * (a))
gb_expansion gb_expansion_multiply(gb_expansion a, gb_expansion b, double *room);

static inline int gb_expansion_sign(gb_expansion a)
{
    return a.count ? gb_sign(a.terms[a.count - 1]) : 0;
}

#endif
