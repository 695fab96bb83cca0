/* With q the offset of a point from the disc's first, the point is outside just if
 *
 *     lift |q|^2 - x q.x - y q.y > 0,
 *
 * where the three coefficients belong to the disc and `lift` is positive. So the largest value is
 * the farthest point's. It is worked out in doubles, then at twice the precision, which settles
 * points that were rounded from one circle, and only then exactly. Below, u is the unit roundoff.
 */
#include "proximity/enclosing_circle/outliers.h"

#include "kernel/vector_pair.h"
#include "kernel/wide.h"

typedef struct power {
    gb_wide lift, x, y;
} power;

static power power_of(const gb_disc *disc)
{
    gb_wide bx = gb_wide_difference(disc->b.x, disc->a.x);
    gb_wide by = gb_wide_difference(disc->b.y, disc->a.y);
    if (disc->kind == GB_DISC_ON_DIAMETER)
        return (power){{1, 0, 0}, bx, by};
    gb_wide cx = gb_wide_difference(disc->c.x, disc->a.x);
    gb_wide cy = gb_wide_difference(disc->c.y, disc->a.y);
    gb_wide b_lift = gb_wide_add(gb_wide_multiply(bx, bx), gb_wide_multiply(by, by));
    gb_wide c_lift = gb_wide_add(gb_wide_multiply(cx, cx), gb_wide_multiply(cy, cy));
    return (power){gb_wide_subtract(gb_wide_multiply(bx, cy), gb_wide_multiply(by, cx)),
                   gb_wide_subtract(gb_wide_multiply(cy, b_lift), gb_wide_multiply(by, c_lift)),
                   gb_wide_subtract(gb_wide_multiply(bx, c_lift), gb_wide_multiply(cx, b_lift))};
}

/* A value is off by at most the sum of `lift` |q|^2, `x` |q.x|, `y` |q.y| and `least`. */
typedef struct error_weights {
    double lift, x, y, least;
} error_weights;

/* `share` is what the roundings can cost each term. An underflow in |q|^2 is multiplied by the
 * lift, and any other by nothing. */
static error_weights weights_of(const power *own, double share)
{
    return (error_weights){share * fabs(own->lift.high) + 2 * own->lift.error + GB_UNDERFLOW_ERROR,
                           share * fabs(own->x.high) + 2 * own->x.error + GB_UNDERFLOW_ERROR,
                           share * fabs(own->y.high) + 2 * own->y.error + GB_UNDERFLOW_ERROR,
                           GB_UNDERFLOW_ERROR * (fabs(own->lift.high) + own->lift.error + 1)};
}

static inline gb_vector bound_for(const error_weights *weights, gb_point_vector q, gb_vector square)
{
    return weights->lift * square + weights->x * gb_vector_abs(q.x) +
           weights->y * gb_vector_abs(q.y) + weights->least;
}

/* To first order in the low parts, each of which is a few u of its high part. */
static inline gb_vector_pair product_of(gb_vector_pair a, gb_vector_pair b)
{
    gb_vector_pair highs = gb_vector_two_product(a.high, b.high);
    return (gb_vector_pair){highs.high, highs.low + (a.high * b.low + a.low * b.high)};
}

static inline gb_vector_pair sum_of(gb_vector_pair a, gb_vector_pair b)
{
    gb_vector_pair highs = gb_vector_two_sum(a.high, b.high);
    return (gb_vector_pair){highs.high, highs.low + (a.low + b.low)};
}

static inline gb_vector_pair spread(gb_wide value)
{
    return (gb_vector_pair){gb_vector_of(value.high), gb_vector_of(value.low)};
}

/* A product of two exact pairs has a low part of at most 3u, and is off by 8u^2. So |q|^2 has 4u
 * and 15u^2, and its product with the lift 6u and 35u^2. The linear part has 4u and 15u^2, and the
 * last sum adds 13u^2 and one rounding of the result, which cannot change its sign. */
static inline gb_vector refined_value(const power *own, gb_point origin, gb_point_vector p)
{
    gb_vector_pair qx = gb_vector_two_difference(p.x, gb_vector_of(origin.x));
    gb_vector_pair qy = gb_vector_two_difference(p.y, gb_vector_of(origin.y));
    gb_vector_pair square = sum_of(product_of(qx, qx), product_of(qy, qy));
    gb_vector_pair linear = sum_of(product_of(spread(own->x), qx), product_of(spread(own->y), qy));
    gb_vector_pair value =
        sum_of(product_of(spread(own->lift), square), (gb_vector_pair){-linear.high, -linear.low});
    return value.high + value.low;
}

/* Points that were found to be on the circle, so that their copies need no exact test. */
typedef struct known_points {
    size_t count;
    gb_point each[GB_MOST_KNOWN_TIES];
} known_points;

static inline gb_mask lanes_known(const known_points *known, gb_point_vector p)
{
    gb_mask lanes = 0;
    for (size_t k = 0; k < known->count; k++)
        lanes |= gb_vector_equal(p.x, gb_vector_of(known->each[k].x)) &
                 gb_vector_equal(p.y, gb_vector_of(known->each[k].y));
    return lanes;
}

/* The first of the lanes that is outside, or -1. */
static int settle_exactly(const gb_disc *disc, const gb_point *points, gb_mask lanes,
                          known_points *known)
{
    for (; lanes; lanes &= lanes - 1) {
        int lane = __builtin_ctzll(lanes), side = gb_disc_side(disc, points[lane]);
        if (side < 0)
            return lane;
        if (side == 0 && known->count < GB_MOST_KNOWN_TIES)
            known->each[known->count++] = points[lane];
    }
    return -1;
}

size_t GB_SIMD_NAME(gb_find_outlier)(const gb_disc *disc, const gb_point *points, size_t count)
{
    const power own = power_of(disc);
    const gb_point origin = disc->a;
    /* In doubles a term has at most 7 roundings, and its coefficient lacks its low part. */
    const error_weights rough = weights_of(&own, 9 * GB_UNIT_ROUNDOFF);
    const error_weights fine = weights_of(&own, 64 * GB_UNIT_ROUNDOFF * GB_UNIT_ROUNDOFF);
    known_points known = {disc->kind == GB_DISC_ON_DIAMETER ? 2 : 3, {disc->a, disc->b, disc->c}};
    size_t outlier = count;
    double record = 0;
    for (size_t i = 0; i < count; i += GB_LANES) {
        gb_point_vector p = gb_points_load_some(points + i, count - i);
        gb_point_vector q = {p.x - origin.x, p.y - origin.y};
        gb_vector square = q.x * q.x + q.y * q.y;
        gb_vector value = own.lift.high * square - (own.x.high * q.x + own.y.high * q.y);
        gb_vector bound = bound_for(&rough, q, square);
        /* An overflow leaves a value infinite or NaN, and then neither stage trusts it. */
        gb_mask open =
            gb_first_lanes(count - i) &
            ~gb_vector_between(gb_vector_of(-INFINITY), value + bound, gb_vector_of(record));
        GB_TALLY_ADD(predicates, gb_mask_count(gb_first_lanes(count - i)));
        if (__builtin_expect(!open, 1))
            continue;

        open &= ~lanes_known(&known, p);
        if (open & ~gb_vector_less(bound, value)) {
            value = refined_value(&own, origin, p);
            bound = bound_for(&fine, q, square);
            GB_TALLY_ADD(exact_predicates, gb_mask_count(open));
        }

        gb_mask is_sure = gb_vector_between(bound, gb_vector_abs(value), gb_vector_of(INFINITY));
        for (gb_mask lanes = open & is_sure & gb_vector_less(gb_vector_of(record), value); lanes;
             lanes &= lanes - 1) {
            int lane = __builtin_ctzll(lanes);
            if (value[lane] > record) {
                record = value[lane];
                outlier = i + (size_t)lane;
            }
        }
        if (outlier == count && open & ~is_sure) {
            int lane = settle_exactly(disc, points + i, open & ~is_sure, &known);
            outlier = lane < 0 ? count : i + (size_t)lane;
        }
    }
    return outlier;
}
