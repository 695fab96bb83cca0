#include <math.h>

#include "checkers/intersect.h"
#include "library/allocation_failure.h"
#include "support/awkward_points.h"
#include "support/testing.h"

enum {
    LARGE = 740 /* enough for two threads */
};

static gb_segment segments[LARGE];

static bool is_accepted(size_t count, uint64_t flags, const gb_intersections *found)
{
    return check_intersections(segments, count, flags, found).kind == VERDICT_RIGHT;
}

static void assert_same(const gb_intersections *a, const gb_intersections *b)
{
    assert_int_equal(a->count, b->count);
    assert_int_equal(a->segment_count, b->segment_count);
    assert_memory_equal(a->points, b->points, a->count * sizeof *a->points);
    assert_memory_equal(a->through, b->through, a->count * sizeof *a->through);
    assert_memory_equal(a->segments, b->segments, a->segment_count * sizeof *a->segments);
}

static void compare_variants(size_t count, uint64_t flags)
{
    gb_intersections expected, found;
    gb_options options = {.algorithm = "sweep", .flags = flags};
    assert_int_equal(gb_intersect_compute(segments, count, &options, &expected), GB_OK);
    assert_true(is_accepted(count, flags, &expected));
    for (size_t i = 0; gb_algorithm_at("intersect", i / 2); i++) {
        options.algorithm = gb_algorithm_at("intersect", i / 2)->name;
        options.threads = 1 + (int)(i % 2);
        assert_int_equal(gb_intersect_compute(segments, count, &options, &found), GB_OK);
        assert_same(&expected, &found);
        gb_intersect_free(&found);
    }
    gb_intersect_free(&expected);
}

static void fill_chain(void)
{
    for (int i = 0; i < LARGE; i++)
        segments[i] = (gb_segment){{i, i % 3}, {i + 2, (i + 1) % 5}};
}

TEST(variants_agree_on_awkward_input)
{
    for (uint64_t seed = 0; seed < 3000; seed++) {
        awkward_points(seed, &segments[0].a, 2 * (seed % 17));
        compare_variants(seed % 17, seed % 3 ? 0 : GB_IGNORE_SHARED_ENDPOINTS);
    }
    fill_chain();
    compare_variants(LARGE, 0);
}

TEST(an_overlap_shows_as_its_ends)
{
    const gb_segment overlapping[] = {{{0, 0}, {4, 0}}, {{5, 0}, {2, 0}}, {{3, 1}, {3, -2}}};
    gb_intersections found,
        expected = {3, (gb_point[]){{2, 0}, {3, 0}, {4, 0}}, (gb_range[]){{0, 2}, {2, 3}, {5, 2}},
                    7, (gb_index[]){0, 1, 0, 1, 2, 0, 1}};
    assert_int_equal(gb_intersect_compute(overlapping, 3, NULL, &found), GB_OK);
    assert_same(&expected, &found);
    gb_intersect_free(&found);
}

TEST(the_checker_rejects_damage)
{
    for (uint64_t seed = 0; seed < 500; seed++) {
        awkward_points(seed, &segments[0].a, 16);
        gb_intersections found;
        assert_int_equal(gb_intersect_compute(segments, 8, NULL, &found), GB_OK);
        if (found.count > 0) {
            gb_intersections shortened = found;
            shortened.count--;
            assert_false(is_accepted(8, 0, &shortened));
            size_t row = seed % found.count;
            found.through[row].count--;
            assert_false(is_accepted(8, 0, &found));
            found.through[row].count++;
            found.points[row].x = nextafter(found.points[row].x, INFINITY);
            assert_false(is_accepted(8, 0, &found));
        }
        gb_intersect_free(&found);
    }
}

static gb_status attempt(void *options)
{
    gb_intersections found;
    gb_status status = gb_intersect_compute(segments, LARGE, options, &found);
    size_t count = found.count;
    gb_intersect_free(&found);
    static size_t expected;
    if (status == GB_OK && expected)
        assert_int_equal(count, expected);
    expected = status == GB_OK ? count : expected;
    return status;
}

TEST(every_allocation_may_fail)
{
    fill_chain();
    for (size_t i = 0; gb_algorithm_at("intersect", i); i++)
        fail_each_allocation(
            attempt,
            &(gb_options){.algorithm = gb_algorithm_at("intersect", i)->name, .threads = 2});
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(variants_agree_on_awkward_input),
        cmocka_unit_test(an_overlap_shows_as_its_ends),
        cmocka_unit_test(the_checker_rejects_damage),
        cmocka_unit_test(every_allocation_may_fail),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
