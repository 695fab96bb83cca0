/* The kernel against GMP's rationals. */
#include <float.h>
#include <gmp.h>

#include "geobench.h"
#include "kernel/big.h"
#include "kernel/predicates.h"
#include "support/awkward_points.h"
#include "support/testing.h"

enum {
    SEEDS = 60000
};

static void set_difference(mpq_t result, double a, double b)
{
    mpq_t subtrahend;
    mpq_init(subtrahend);
    mpq_set_d(result, a);
    mpq_set_d(subtrahend, b);
    mpq_sub(result, result, subtrahend);
    mpq_clear(subtrahend);
}

static void set_cross(mpq_t result, gb_point a, gb_point b, gb_point c, gb_point d)
{
    mpq_t right, factor;
    mpq_inits(right, factor, NULL);
    set_difference(result, b.x, a.x);
    set_difference(factor, d.y, c.y);
    mpq_mul(result, result, factor);
    set_difference(right, b.y, a.y);
    set_difference(factor, d.x, c.x);
    mpq_mul(right, right, factor);
    mpq_sub(result, result, right);
    mpq_clears(right, factor, NULL);
}

static int true_cross(gb_point a, gb_point b, gb_point c, gb_point d)
{
    mpq_t cross;
    mpq_init(cross);
    set_cross(cross, a, b, c, d);
    int sign = mpq_sgn(cross);
    mpq_clear(cross);
    return sign;
}

static gb_point turned_left(gb_point p)
{
    return (gb_point){-p.y, p.x};
}

static int true_in_circle(const gb_point p[4])
{
    mpq_t total, lift, minor;
    mpq_inits(total, lift, minor, NULL);
    for (int i = 0; i < 3; i++) {
        set_cross(lift, p[3], p[i], turned_left(p[3]), turned_left(p[i]));
        set_cross(minor, p[3], p[(i + 1) % 3], p[3], p[(i + 2) % 3]);
        mpq_mul(lift, lift, minor);
        mpq_add(total, total, lift);
    }
    int sign = mpq_sgn(total);
    mpq_clears(total, lift, minor, NULL);
    return sign;
}

TEST(signs_follow_the_stated_conventions)
{
    gb_point a = {0, 0}, b = {2, 0}, c = {0, 2};
    assert_int_equal(gb_orientation(a, b, c), 1);
    assert_int_equal(gb_orientation(a, c, b), -1);
    assert_int_equal(gb_in_circle(a, b, c, (gb_point){1, 1}), 1);
    assert_int_equal(gb_in_circle(a, b, c, (gb_point){2, 2}), 0);
    assert_int_equal(gb_in_circle(a, b, c, (gb_point){3, 3}), -1);
}

TEST(orientation_is_exact)
{
    size_t naive_errors = 0;
    for (uint64_t seed = 0; seed < SEEDS; seed++) {
        gb_point p[4];
        awkward_points(seed, p, 4);
        int truth = true_cross(p[0], p[1], p[0], p[2]);
        assert_int_equal(gb_orientation(p[0], p[1], p[2]), truth);
        naive_errors += truth != gb_sign((p[1].x - p[0].x) * (p[2].y - p[0].y) -
                                         (p[1].y - p[0].y) * (p[2].x - p[0].x));
        truth = true_cross(p[0], p[1], p[2], p[3]);
        assert_int_equal(gb_cross(p[0], p[1], p[2], p[3]), truth);
        assert_int_equal(gb_cross_exact(p[0], p[1], p[2], p[3]), truth);
    }
    /* Or the inputs would be too easy to show anything. */
    assert_true(naive_errors > SEEDS / 20);
}

TEST(in_circle_is_exact)
{
    for (uint64_t seed = 0; seed < SEEDS; seed++) {
        gb_point p[4];
        awkward_points(seed, p, 4);
        int truth = true_in_circle(p);
        assert_int_equal(gb_in_circle(p[0], p[1], p[2], p[3]), truth);
        assert_int_equal(gb_incircle_exact(p[0], p[1], p[2], p[3]), truth);
    }
}

/* Compares `exact` with the midpoint between `value` and the next double toward `direction`. */
static int compare_with_midpoint(const mpq_t exact, double value, double direction)
{
    mpq_t midpoint, step;
    mpq_inits(midpoint, step, NULL);
    double next = nextafter(value, direction);
    mpq_set_d(step, isfinite(next) ? next - value : value - nextafter(value, 0));
    mpq_div_2exp(step, step, 1);
    mpq_set_d(midpoint, value);
    mpq_add(midpoint, midpoint, step);
    int order = mpq_cmp(exact, midpoint);
    mpq_clears(midpoint, step, NULL);
    return order;
}

static void assert_nearest(const mpq_t exact, double rounded)
{
    if (isinf(rounded)) {
        int beyond = compare_with_midpoint(exact, copysign(DBL_MAX, rounded), rounded);
        assert_true(rounded > 0 ? beyond >= 0 : beyond <= 0);
        return;
    }
    union {
        double value;
        uint64_t bits;
    } view = {rounded};
    int above = compare_with_midpoint(exact, rounded, INFINITY);
    int below = compare_with_midpoint(exact, rounded, -INFINITY);
    assert_true(above <= 0 && below >= 0);
    assert_true((above != 0 && below != 0) || view.bits % 2 == 0);
    assert_true(rounded != 0 || view.bits == 0);
}

TEST(ratios_round_to_the_nearest_double)
{
    mpq_t exact, factor;
    mpq_inits(exact, factor, NULL);
    for (uint64_t seed = 0; seed < SEEDS; seed++) {
        gb_point p[3];
        awkward_points(seed, p, 3);
        /* Halving a difference lands on many ties. */
        if (seed % 2) {
            p[1] = (gb_point){1, 0};
            p[2] = (gb_point){2, 0};
        }
        if (p[2].x == p[2].y)
            continue;
        set_difference(exact, p[0].x, p[0].y);
        set_difference(factor, p[1].x, p[1].y);
        mpq_mul(exact, exact, factor);
        set_difference(factor, p[2].x, p[2].y);
        mpq_div(exact, exact, factor);

        GB_BIG_ARENA(arena, 3 + 2 + 5);
        gb_big numerator = gb_big_multiply(arena, gb_big_difference(arena, p[0].x, p[0].y),
                                           gb_big_difference(arena, p[1].x, p[1].y));
        gb_big denominator = gb_big_difference(arena, p[2].x, p[2].y);
        assert_nearest(exact, gb_big_ratio(arena, numerator, denominator));
    }
    mpq_clears(exact, factor, NULL);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(signs_follow_the_stated_conventions),
        cmocka_unit_test(orientation_is_exact),
        cmocka_unit_test(in_circle_is_exact),
        cmocka_unit_test(ratios_round_to_the_nearest_double),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
