/* The exact stages of the in-circle test. With the fourth point as the origin, each takes the sign
 * of the sum over the corners i, j, k, in turn, of (x_i^2 + y_i^2)(x_j y_k - x_k y_j). */
#include <string.h>

#include "geobench/predicates.h"
#include "kernel/big.h"
#include "kernel/wide.h"

static int incircle_big(const gb_point corners[3], gb_point origin)
{
    GB_BIG_ARENA(arena, 6 + 3 * (6 * 2 + 2 * 4));
    gb_big x[3], y[3], total = {0};
    for (int i = 0; i < 3; i++) {
        x[i] = gb_big_difference(arena, corners[i].x, origin.x);
        y[i] = gb_big_difference(arena, corners[i].y, origin.y);
    }
    for (int i = 0; i < 3; i++) {
        int j = (i + 1) % 3, k = (i + 2) % 3;
        gb_big lift = gb_big_add(arena, gb_big_multiply(arena, x[i], x[i]),
                                 gb_big_multiply(arena, y[i], y[i]));
        gb_big minor = gb_big_subtract(arena, gb_big_multiply(arena, x[j], y[k]),
                                       gb_big_multiply(arena, x[k], y[j]));
        total = gb_big_add(arena, total, gb_big_multiply(arena, lift, minor));
    }
    return total.sign;
}

static int incircle_expansions(const gb_pair offset_x[3], const gb_pair offset_y[3])
{
    double x_terms[3][2], y_terms[3][2];
    gb_expansion x[3], y[3], total = {0};
    for (int i = 0; i < 3; i++) {
        x[i] = gb_expansion_of(offset_x[i], x_terms[i]);
        y[i] = gb_expansion_of(offset_y[i], y_terms[i]);
    }

    double first[GB_PRODUCT_ROOM(2, 2)], second[GB_PRODUCT_ROOM(2, 2)];
    double lift_terms[16], minor_terms[16], part[GB_PRODUCT_ROOM(16, 16)], totals[2][3 * 512];
    for (int i = 0; i < 3; i++) {
        int j = (i + 1) % 3, k = (i + 2) % 3;
        gb_expansion lift = gb_expansion_add(gb_expansion_multiply(x[i], x[i], first),
                                             gb_expansion_multiply(y[i], y[i], second), lift_terms);
        gb_expansion minor =
            gb_expansion_subtract(gb_expansion_multiply(x[j], y[k], first),
                                  gb_expansion_multiply(x[k], y[j], second), minor_terms);
        total = gb_expansion_add(total, gb_expansion_multiply(lift, minor, part), totals[i % 2]);
    }
    return gb_expansion_sign(total);
}

/* Settles all but the nearest of near-ties, far more quickly than expansions. */
static int incircle_wide(const gb_pair offset_x[3], const gb_pair offset_y[3])
{
    gb_wide x[3], y[3], total = {0};
    for (int i = 0; i < 3; i++) {
        x[i] = (gb_wide){offset_x[i].high, offset_x[i].low, 0};
        y[i] = (gb_wide){offset_y[i].high, offset_y[i].low, 0};
    }
    for (int i = 0; i < 3; i++) {
        int j = (i + 1) % 3, k = (i + 2) % 3;
        gb_wide lift = gb_wide_add(gb_wide_multiply(x[i], x[i]), gb_wide_multiply(y[i], y[i]));
        gb_wide minor =
            gb_wide_subtract(gb_wide_multiply(x[j], y[k]), gb_wide_multiply(x[k], y[j]));
        total = gb_wide_add(total, gb_wide_multiply(lift, minor));
    }
    return gb_wide_sign(total);
}

/* Whether the points pair up along x and, the other way, along y. The cell of a grid does, however
 * its coordinates were rounded. */
static bool is_rectangle(const gb_point corners[3], gb_point fourth)
{
    for (int i = 0; i < 3; i++) {
        gb_point opposite = corners[i], p = corners[(i + 1) % 3], q = corners[(i + 2) % 3];
        gb_point one = {opposite.x, fourth.y}, other = {fourth.x, opposite.y};
        if ((gb_points_equal(p, one) && gb_points_equal(q, other)) ||
            (gb_points_equal(q, one) && gb_points_equal(p, other)))
            return true;
    }
    return false;
}

/* The power of two that brings `size`, a normal double, to between 2^29 and 2^30. */
static double scale_to_30_bits(double size)
{
    const uint64_t bias = 1023;
    uint64_t bits;
    memcpy(&bits, &size, sizeof bits);
    bits = (2 * bias + 29 - (bits >> 52)) << 52;
    memcpy(&size, &bits, sizeof size);
    return size;
}

/* Offsets on a lattice are small whole multiples of one power of two. Then the lifts and minors
 * take 61 bits and the determinant 124, which is far quicker than expansions. */
static bool incircle_lattice(const gb_pair offset_x[3], const gb_pair offset_y[3], int *sign)
{
    double size = 0x1p-300, lost = 0;
    for (int i = 0; i < 3; i++) {
        size += fabs(offset_x[i].high) + fabs(offset_y[i].high);
        lost += fabs(offset_x[i].low) + fabs(offset_y[i].low);
    }
    double scale = scale_to_30_bits(size);
    int64_t x[3], y[3];
    for (int i = 0; i < 3; i++) {
        double scaled_x = offset_x[i].high * scale, scaled_y = offset_y[i].high * scale;
        x[i] = (int64_t)scaled_x;
        y[i] = (int64_t)scaled_y;
        lost += fabs(scaled_x - (double)x[i]) + fabs(scaled_y - (double)y[i]);
    }
    if (lost != 0)
        return false;

    __int128 total = 0;
    for (int i = 0; i < 3; i++) {
        int j = (i + 1) % 3, k = (i + 2) % 3;
        total += (__int128)(x[i] * x[i] + y[i] * y[i]) * (x[j] * y[k] - x[k] * y[j]);
    }
    *sign = (total > 0) - (total < 0);
    return true;
}

int gb_incircle_exact(gb_point a, gb_point b, gb_point c, gb_point d)
{
    GB_TALLY(exact_predicates);
    const gb_point corners[3] = {a, b, c};
    if (is_rectangle(corners, d))
        return 0;
    const double limit = 0x1p200;
    if (!gb_fits_expansions(a, limit) || !gb_fits_expansions(b, limit) ||
        !gb_fits_expansions(c, limit) || !gb_fits_expansions(d, limit))
        return incircle_big(corners, d);

    gb_pair offset_x[3], offset_y[3];
    for (int i = 0; i < 3; i++) {
        offset_x[i] = gb_two_difference(corners[i].x, d.x);
        offset_y[i] = gb_two_difference(corners[i].y, d.y);
    }
    int sign;
    if (incircle_lattice(offset_x, offset_y, &sign))
        return sign;
    sign = incircle_wide(offset_x, offset_y);
    return sign != GB_UNSURE ? sign : incircle_expansions(offset_x, offset_y);
}

/* The last point decides, as no three points of a circle are collinear. Raising a corner lifts the
 * triangle's plane over the points on that corner's side of the opposite edge. */
bool gb_wins_circle_tie(gb_point a, gb_point b, gb_point c, gb_point d)
{
    const gb_point corners[3] = {a, b, c};
    size_t last = gb_point_precedes(a, b);
    last = gb_point_precedes(corners[last], c) ? 2 : last;
    return gb_point_precedes(d, corners[last]) &&
           gb_orient(corners[(last + 1) % 3], corners[(last + 2) % 3], d) > 0;
}

int gb_in_circle(gb_point a, gb_point b, gb_point c, gb_point d)
{
    return gb_incircle(a, b, c, d);
}
