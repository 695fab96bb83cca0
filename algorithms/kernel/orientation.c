/* The exact stages of the orientation test. */
#include "geobench/predicates.h"
#include "kernel/big.h"
#include "kernel/predicates.h"

static int compare(double a, double b)
{
    return (a > b) - (a < b);
}

static int cross_big(gb_point a, gb_point b, gb_point c, gb_point d)
{
    GB_BIG_ARENA(arena, 8);
    gb_big ux = gb_big_difference(arena, b.x, a.x), uy = gb_big_difference(arena, b.y, a.y);
    gb_big vx = gb_big_difference(arena, d.x, c.x), vy = gb_big_difference(arena, d.y, c.y);
    return gb_big_compare(gb_big_multiply(arena, ux, vy), gb_big_multiply(arena, uy, vx));
}

static gb_expansion product(gb_pair a, gb_pair b, double room[GB_PRODUCT_ROOM(2, 2)])
{
    double a_terms[2], b_terms[2];
    return gb_expansion_multiply(gb_expansion_of(a, a_terms), gb_expansion_of(b, b_terms), room);
}

static int cross_expansions(gb_point a, gb_point b, gb_point c, gb_point d)
{
    gb_pair ux = gb_two_difference(b.x, a.x), uy = gb_two_difference(b.y, a.y);
    gb_pair vx = gb_two_difference(d.x, c.x), vy = gb_two_difference(d.y, c.y);

    /* On a lattice, or between near neighbours, the differences are exact. */
    if (ux.low == 0 && uy.low == 0 && vx.low == 0 && vy.low == 0) {
        gb_pair left = gb_two_product(ux.high, vy.high), right = gb_two_product(uy.high, vx.high);
        return left.high != right.high ? compare(left.high, right.high)
                                       : compare(left.low, right.low);
    }
    double left[GB_PRODUCT_ROOM(2, 2)], right[GB_PRODUCT_ROOM(2, 2)], difference[16];
    return gb_expansion_sign(
        gb_expansion_subtract(product(ux, vy, left), product(uy, vx, right), difference));
}

int gb_cross_exact(gb_point a, gb_point b, gb_point c, gb_point d)
{
    GB_TALLY(exact_predicates);
    int left = compare(b.x, a.x) * compare(d.y, c.y), right = compare(b.y, a.y) * compare(d.x, c.x);
    if (left != right || left == 0)
        return gb_sign(left - right);

    const double limit = 0x1p400;
    if (gb_fits_expansions(a, limit) && gb_fits_expansions(b, limit) &&
        gb_fits_expansions(c, limit) && gb_fits_expansions(d, limit))
        return cross_expansions(a, b, c, d);
    return cross_big(a, b, c, d);
}

int gb_orientation(gb_point a, gb_point b, gb_point c)
{
    return gb_orient(a, b, c);
}
