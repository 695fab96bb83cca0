/* Rounds nearly every crossing in about a hundred operations. There is no branch, so a loop over
 * pairs vectorises. Below, u is the unit roundoff. As in predicates.h, an overflow leaves a bound
 * infinite or NaN, and the absolute terms cover underflow. */
#ifndef GB_KERNEL_CROSSING_FILTER_H
#define GB_KERNEL_CROSSING_FILTER_H

#include "kernel/predicates.h"

#define GB_FILTER static inline __attribute__((always_inline))

/* The exact value's nearest double lies from `least` to `most`, and is known if they are equal. */
typedef struct gb_rounding {
    double least, most;
    bool may_be_exact;
} gb_rounding;

typedef struct gb_rounded_crossing {
    gb_rounding x, y;
} gb_rounded_crossing;

/* ab - cd, within 16u^2 of `permanent`: the dropped products of two low terms cost u^2 of it, the
 * mixed terms 6u^2, and the other three sums 7u^2. */
GB_FILTER gb_pair gb_pair_determinant(gb_pair a, gb_pair b, gb_pair c, gb_pair d, double *permanent)
{
    gb_pair left = gb_two_product(a.high, b.high), right = gb_two_product(c.high, d.high);
    gb_pair highs = gb_two_difference(left.high, right.high);
    double mixed = (a.high * b.low + a.low * b.high) - (c.high * d.low + c.low * d.high);
    *permanent = fabs(left.high) + fabs(right.high);
    return gb_two_sum(highs.high, highs.low + (left.low - right.low) + mixed);
}

/* start + part * span, by Ziv's test. Rounding the low term twice costs 2u^2 of the result. */
GB_FILTER gb_rounding gb_round_along(double start, gb_pair span, gb_pair part, double part_error)
{
    gb_pair step = gb_two_product(part.high, span.high), sum = gb_two_sum(start, step.high);
    double low = sum.low + (step.low + (part.high * span.low + part.low * span.high));
    double error = part_error * fabs(span.high) + 0x1p-104 * fabs(sum.high) + GB_UNDERFLOW_ERROR;
    double least = sum.high + (low - error), most = sum.high + (low + error);
    return (gb_rounding){least, most, fabs((sum.high - least) + low) <= 2 * error};
}

/* For segments that cross, at the part top / bottom of the way along s. That part is from 0 to 1,
 * so the determinants move it by at most e = 16u^2 (sum of permanents) / |bottom|. Dividing and
 * going along the span add 38u^2 (1 + e), and e is at least 16u^2, so 8e covers all. */
GB_FILTER gb_rounded_crossing gb_filter_crossing(gb_segment s, gb_segment t)
{
    gb_pair sx = gb_two_difference(s.b.x, s.a.x), sy = gb_two_difference(s.b.y, s.a.y);
    gb_pair tx = gb_two_difference(t.b.x, t.a.x), ty = gb_two_difference(t.b.y, t.a.y);
    gb_pair gap_x = gb_two_difference(t.a.x, s.a.x), gap_y = gb_two_difference(t.a.y, s.a.y);
    double top_permanent, bottom_permanent;
    gb_pair top = gb_pair_determinant(gap_x, ty, gap_y, tx, &top_permanent);
    gb_pair bottom = gb_pair_determinant(sx, ty, sy, tx, &bottom_permanent);

    double quotient = top.high / bottom.high;
    gb_pair back = gb_two_product(quotient, bottom.high);
    double rest = ((top.high - back.high) - back.low + top.low) - quotient * bottom.low;
    gb_pair part = {quotient, rest / bottom.high};
    double part_error =
        (0x1p-99 * (top_permanent + bottom_permanent) + GB_UNDERFLOW_ERROR) / fabs(bottom.high);
    return (gb_rounded_crossing){gb_round_along(s.a.x, sx, part, part_error),
                                 gb_round_along(s.a.y, sy, part, part_error)};
}

GB_FILTER bool gb_crossing_is_known(gb_rounded_crossing rounded)
{
    return (rounded.x.least == rounded.x.most) & (rounded.y.least == rounded.y.most);
}

#endif
