/* The tuned hull, at sizes and on shapes that take each of its paths. */
#include <math.h>
#include <stdlib.h>

#include "geobench.h"
#include "hull/tuned/octagon.h"
#include "kernel/predicates.h"
#include "kernel/random.h"
#include "library/allocation_failure.h"
#include "problems/hull/check.h"
#include "simd/isa.h"
#include "support/awkward_points.h"
#include "support/testing.h"

enum {
    FOR_AN_OCTAGON = 3001,
    BEYOND_A_BLOCK = 17001,
    FOR_TWO_THREADS = 66001,
    FOR_TWO_SIEVES = 530001
};

static gb_point points[FOR_TWO_SIEVES];

typedef enum shape {
    DISK,
    RING,
    RING_WITH_REPEATS,
    FILLED_RING,
    RING_AND_OUTLIER,
    VEE,
    COLUMN,
    GRID,
    HUGE_DISK,
    TINY_DISK,
    TINY_AND_HUGE,   /* cannot be rescaled */
    FLAT_SORTED_ARC, /* all heights are subnormal, so the pivots are the worst */
    SHAPE_COUNT
} shape;

static gb_point at_angle(double angle, double radius)
{
    return (gb_point){radius * cos(angle), radius * sin(angle)};
}

static gb_point point_of(shape kind, size_t index, uint64_t *stream)
{
    double u = gb_random_unit(stream), v = gb_random_unit(stream), i = (double)index;
    switch (kind) {
    case RING:
        return at_angle(7 * u, 1);
    case RING_WITH_REPEATS:
        return at_angle(floor(5000 * u), 1);
    case FILLED_RING:
        return at_angle(7 * u, index % 6 ? v : 1);
    case RING_AND_OUTLIER:
        return at_angle(7 * u, index == 1234 ? 1.5 : 1);
    case VEE:
        return (gb_point){u - 0.5, fabs(u - 0.5)};
    case COLUMN:
        return (gb_point){v < 0.5 ? 0.0 : -0.0, floor(20 * u)};
    case GRID:
        return (gb_point){floor(100 * u), floor(100 * v)};
    case HUGE_DISK:
        return at_angle(7 * u, 1.7e308 * sqrt(v));
    case FLAT_SORTED_ARC:
        return index % 2 ? points[index - 1] : (gb_point){i, i * i * 0x1p-1074};
    case TINY_DISK:
        return at_angle(7 * u, 1e-315 * sqrt(v));
    case TINY_AND_HUGE:
        return index % 50 == 0 ? (gb_point){1e300 * u, 1e300 * v} : at_angle(7 * u, 1e-300);
    default:
        return at_angle(7 * u, sqrt(v));
    }
}

static void fill(shape kind, size_t count)
{
    uint64_t stream = kind;
    for (size_t i = 0; i < count; i++)
        points[i] = point_of(kind, i, &stream);
}

static void assert_one_right_answer(size_t count, bool keeps_collinear)
{
    gb_options options = {.threads = 1, .flags = keeps_collinear ? GB_KEEP_COLLINEAR : 0};
    gb_hull expected, hull;
    assert_int_equal(gb_hull_compute(points, count, &options, &expected), GB_OK);
    verdict found = check_hull(points, count, keeps_collinear, &expected);
    if (found.kind != VERDICT_RIGHT)
        fail_msg("%zu points: %s", count, found.reason);

    for (options.isa = GB_ISA_SCALAR; options.isa <= GB_ISA_NEON; options.isa++) {
        if (!gb_isa_is_supported((gb_isa)options.isa))
            continue;
        options.threads = options.threads % 3 + 1;
        assert_int_equal(gb_hull_compute(points, count, &options, &hull), GB_OK);
        assert_int_equal(hull.count, expected.count);
        assert_memory_equal(hull.indices, expected.indices, hull.count * sizeof *hull.indices);
        gb_hull_free(&hull);
    }
    gb_hull_free(&expected);
}

TEST(one_answer_on_awkward_input)
{
    for (uint64_t seed = 0; seed < 600; seed++) {
        size_t count = seed % 25 ? seed % 300 : BEYOND_A_BLOCK + seed;
        awkward_points(seed, points, count);
        assert_one_right_answer(count, seed % 2);
    }
}

/* Every test on the last two shapes goes to the slowest exact stage. */
static size_t size_for(shape kind)
{
    if (kind == DISK)
        return FOR_TWO_SIEVES;
    return kind >= TINY_AND_HUGE ? 600 : kind >= HUGE_DISK ? BEYOND_A_BLOCK : FOR_TWO_THREADS;
}

TEST(one_answer_on_every_path)
{
    for (shape kind = 0; kind < SHAPE_COUNT; kind++) {
        size_t count = size_for(kind);
        fill(kind, count);
        assert_one_right_answer(count, false);
        assert_one_right_answer(count, true);
        assert_one_right_answer(count < FOR_AN_OCTAGON ? count / 2 : FOR_AN_OCTAGON, kind % 2);
    }
}

/* The least x that the scale puts in the slab or later, to the last bit. */
static double slab_start(const gb_slab_scale *scale, size_t slab)
{
    double low = scale->left, high = scale->right;
    while (nextafter(low, high) < high) {
        double middle = fmin(fmax(low / 2 + high / 2, nextafter(low, high)), nextafter(high, low));
        *(gb_slab_at(scale, middle) < slab ? &low : &high) = middle;
    }
    return high;
}

static void assert_strictly_inside(const gb_hull *hull, gb_point p)
{
    for (size_t i = 0; i < hull->count; i++)
        assert_true(gb_orient(points[hull->indices[i]],
                              points[hull->indices[(i + 1) % hull->count]], p) < 0);
}

/* Tests the outermost doubles that a slab might enclose, and returns how many it does. */
static size_t check_slab(const gb_interior *interior, size_t slab, const gb_hull *hull)
{
    const double xs[] = {slab_start(&interior->scale, slab),
                         nextafter(slab_start(&interior->scale, slab + 1), -INFINITY)};
    const double ys[] = {nextafter(interior->slabs[slab].low, INFINITY),
                         nextafter(interior->slabs[slab].high, -INFINITY)};
    size_t enclosed = 0;
    for (size_t corner = 0; corner < 4; corner++) {
        gb_point p = {xs[corner / 2], ys[corner % 2]};
        if (!gb_interior_encloses(interior, p))
            continue;
        enclosed++;
        assert_strictly_inside(hull, p);
    }
    return enclosed;
}

TEST(the_slabs_lie_strictly_inside_the_hull)
{
    const size_t count = 64;
    size_t enclosed = 0;
    for (uint64_t seed = 0; seed < 400; seed++) {
        awkward_points(seed, points, count);
        gb_hull hull;
        gb_interior interior;
        gb_options options = {.flags = seed % 2 ? GB_KEEP_COLLINEAR : 0};
        assert_int_equal(gb_hull_compute(points, count, &options, &hull), GB_OK);
        assert_true(gb_interior_build(points, count, &hull, &interior));
        for (size_t slab = 0; interior.slabs && slab < interior.scale.slab_count; slab++)
            enclosed += check_slab(&interior, slab, &hull);
        free(interior.slabs);
        gb_hull_free(&hull);
    }
    assert_true(enclosed > 2000);
}

/* The highest or lowest point at x that the octagon's lines let pass. */
static gb_point outermost_at(const gb_octagon *inner, double x, bool is_high)
{
    double y = is_high ? INFINITY : -INFINITY;
    for (size_t k = 0; k < 4; k++) {
        gb_line line = is_high ? inner->roof[k] : inner->floor[k];
        y = (is_high ? fmin : fmax)(y, line.slope * x + line.intercept);
    }
    return (gb_point){x, nextafter(y, is_high ? -INFINITY : INFINITY)};
}

TEST(the_octagon_lies_strictly_inside_the_hull)
{
    const gb_options options = {.isa = GB_ISA_SCALAR};
    size_t enclosed = 0;
    for (uint64_t seed = 0, stream = 0; seed < 600; seed++) {
        const size_t count = 3 + seed % 7;
        awkward_points(seed, points, count);
        for (size_t i = 0; seed % 2 && i < count; i++)
            points[i] = (gb_point){(double)seed + gb_random_unit(&stream), gb_random_unit(&stream)};
        gb_hull hull;
        assert_int_equal(gb_hull_compute(points, count, NULL, &hull), GB_OK);
        gb_octagon inner = gb_octagon_in(points, count, &options);
        for (size_t trial = 0; trial < 40; trial++) {
            double share = gb_random_unit(&stream);
            gb_point p =
                outermost_at(&inner, inner.left * share + inner.right * (1 - share), trial % 2);
            gb_index kept[1 + GB_MOST_LANES];
            if (gb_hull_sieve_by_octagon_scalar(&inner, &p, 1, kept) > 0)
                continue;
            enclosed++;
            assert_strictly_inside(&hull, p);
        }
        gb_hull_free(&hull);
    }
    assert_true(enclosed > 10000);
}

TEST(the_core_lies_strictly_inside_the_hull)
{
    size_t enclosed = 0;
    for (uint64_t seed = 0; seed < 600; seed++) {
        const size_t count = 4 + seed % 40;
        awkward_points(seed, points, count);
        gb_hull hull;
        assert_int_equal(gb_hull_compute(points, count, NULL, &hull), GB_OK);
        const gb_box core = gb_octagon_in(points, count, &(gb_options){.isa = GB_ISA_SCALAR}).core;
        const gb_box within = {nextafter(core.x0, INFINITY), nextafter(core.y0, INFINITY),
                               nextafter(core.x1, -INFINITY), nextafter(core.y1, -INFINITY)};
        for (size_t corner = 0; corner < 4 && within.x0 <= within.x1 && within.y0 <= within.y1;
             corner++, enclosed++) {
            gb_point p = {corner / 2 ? within.x1 : within.x0, corner % 2 ? within.y1 : within.y0};
            assert_strictly_inside(&hull, p);
        }
        gb_hull_free(&hull);
    }
    assert_true(enclosed > 400);
}

TEST(beyond_a_block_only_a_full_box_gets_an_octagon)
{
    const size_t count = 2 * (size_t)BEYOND_A_BLOCK;
    const gb_options options = {.isa = GB_ISA_SCALAR};
    const shape kinds[] = {DISK, RING, GRID};
    for (size_t k = 0; k < COUNT_OF(kinds); k++) {
        fill(kinds[k], count);
        assert_int_equal(gb_points_fill_a_box(points, count), kinds[k] == GRID);
        assert_int_equal(gb_octagon_in(points, count, &options).core_pays, kinds[k] == GRID);
    }
    assert_one_right_answer(count, false);
    assert_one_right_answer(count, true);
    points[count / 3].y = NAN;
    assert_int_equal(gb_hull_compute(points, count, NULL, &(gb_hull){0}), GB_NOT_FINITE);
}

TEST(every_path_finds_what_is_not_finite)
{
    const shape kinds[] = {DISK, RING, VEE};
    const double bad[] = {NAN, INFINITY, -INFINITY};
    for (size_t k = 0; k < 2 * COUNT_OF(kinds); k++) {
        const size_t count = k % 2 ? FOR_TWO_THREADS : FOR_AN_OCTAGON;
        fill(kinds[k / 2], count);
        for (size_t trial = 0; trial <= 24; trial++) {
            gb_point *spoilt = &points[(count - 1) * trial / 24], sound = *spoilt;
            *(trial % 2 ? &spoilt->x : &spoilt->y) = bad[trial % 3];
            gb_hull hull;
            for (gb_isa isa = GB_ISA_SCALAR; isa <= GB_ISA_NEON; isa++)
                assert_int_equal(
                    gb_hull_compute(points, count, &(gb_options){.isa = (int32_t)isa}, &hull),
                    gb_isa_is_supported(isa) ? GB_NOT_FINITE : GB_UNSUPPORTED_ISA);
            *spoilt = sound;
        }
    }
}

typedef struct job {
    size_t count;
    gb_hull expected;
} job;

static gb_status attempt(void *context)
{
    const job *asked = context;
    const gb_hull *expected = &asked->expected;
    gb_hull hull;
    gb_status status = gb_hull_compute(points, asked->count, &(gb_options){.threads = 2}, &hull);
    assert_int_equal(hull.count, status == GB_OK ? expected->count : 0);
    assert_memory_equal(hull.indices, expected->indices, hull.count * sizeof *hull.indices);
    gb_hull_free(&hull);
    return status;
}

TEST(every_allocation_may_fail)
{
    const shape kinds[] = {DISK, RING, VEE};
    for (size_t k = 0; k < 2 * COUNT_OF(kinds); k++) {
        job asked = {.count = k % 2 ? FOR_TWO_THREADS : FOR_AN_OCTAGON};
        fill(kinds[k / 2], asked.count);
        assert_int_equal(gb_hull_compute(points, asked.count, NULL, &asked.expected), GB_OK);
        fail_each_allocation(attempt, &asked);
        gb_hull_free(&asked.expected);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(one_answer_on_awkward_input),
        cmocka_unit_test(one_answer_on_every_path),
        cmocka_unit_test(the_slabs_lie_strictly_inside_the_hull),
        cmocka_unit_test(the_octagon_lies_strictly_inside_the_hull),
        cmocka_unit_test(the_core_lies_strictly_inside_the_hull),
        cmocka_unit_test(beyond_a_block_only_a_full_box_gets_an_octagon),
        cmocka_unit_test(every_path_finds_what_is_not_finite),
        cmocka_unit_test(every_allocation_may_fail),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
