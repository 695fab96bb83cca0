/* Delaunay triangulations and Voronoi cells. */
#include <inttypes.h>

#include "checkers/delaunay.h"
#include "checkers/voronoi.h"
#include "kernel/random.h"
#include "library/allocation_failure.h"
#include "support/awkward_points.h"
#include "support/testing.h"
#include "voronoi/voronoi.h"

enum {
    LARGE = 2100 /* enough for two threads */
};

static gb_point sites[LARGE];

static void fill_cloud(uint64_t seed, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        sites[i].x = gb_random_unit(&seed);
        sites[i].y = gb_random_unit(&seed);
    }
}

static void assert_right(verdict said, uint64_t seed)
{
    if (said.kind != VERDICT_RIGHT)
        fail_msg("seed %" PRIu64 ": %s", seed, said.reason);
}

TEST(triangulations_pass_the_checker)
{
    for (uint64_t seed = 0; seed < 4000; seed++) {
        size_t count = seed % 100 ? seed % 37 : 400;
        awkward_points(seed, sites, count);
        for (size_t i = 0; gb_algorithm_at("delaunay", i); i++) {
            gb_options options = {.algorithm = gb_algorithm_at("delaunay", i)->name,
                                  .threads = 1 + (int)(seed % 2)};
            gb_triangles triangles;
            assert_int_equal(gb_delaunay_compute(sites, count, &options, &triangles), GB_OK);
            assert_right(check_triangles(sites, count, &triangles, NULL), seed);
            gb_delaunay_free(&triangles);
        }
    }
}

static void compare_variants(size_t count, gb_options options, uint64_t seed)
{
    gb_cells expected, cells;
    assert_int_equal(gb_voronoi_compute(sites, count, &options, &expected), GB_OK);
    assert_right(check_cells(sites, count, gb_voronoi_box(sites, count, &options), &expected),
                 seed);
    for (size_t i = 0; gb_algorithm_at("voronoi", i); i++) {
        options.algorithm = gb_algorithm_at("voronoi", i)->name;
        options.threads = 1 + (int)((seed + i) % 2);
        assert_int_equal(gb_voronoi_compute(sites, count, &options, &cells), GB_OK);
        for (size_t row = 0; row < count; row++) {
            gb_range a = expected.rings[row], b = cells.rings[row];
            assert_int_equal(a.count, b.count);
            if (a.count > 0)
                assert_memory_equal(expected.corners + a.first, cells.corners + b.first,
                                    a.count * sizeof(gb_point));
        }
        gb_voronoi_free(&cells);
    }
    gb_voronoi_free(&expected);
}

TEST(voronoi_variants_agree_on_awkward_input)
{
    for (uint64_t seed = 0; seed < 2500; seed++) {
        size_t count = seed % 19;
        awkward_points(seed, sites, count + 2);
        gb_box box = {sites[count].x, sites[count].y, sites[count + 1].x, sites[count + 1].y};
        compare_variants(count, (gb_options){.box = gb_box_is_proper(box) ? box : (gb_box){0}},
                         seed);
    }
    fill_cloud(1, LARGE);
    compare_variants(LARGE, (gb_options){0}, 0);
    compare_variants(LARGE, (gb_options){.box = {0.25, 0.5, 0.5, 2}}, 1);
}

TEST(two_sites_halve_the_box)
{
    gb_cells cells;
    const gb_point pair[] = {{0, 0}, {2, 0}}, left[] = {{-1, -1}, {-1, 1}, {1, 1}, {1, -1}};
    assert_int_equal(gb_voronoi_compute(pair, 2, &(gb_options){.box = {-1, -1, 3, 1}}, &cells),
                     GB_OK);
    assert_int_equal(cells.rings[0].count, 4);
    assert_memory_equal(cells.corners + cells.rings[0].first, left, sizeof left);
    gb_voronoi_free(&cells);
    assert_int_equal(gb_voronoi_compute(pair, 2, &(gb_options){.box = {1, 0, 1, 1}}, &cells),
                     GB_INVALID_ARGUMENT);
}

TEST(the_delaunay_checker_rejects_damage)
{
    const gb_point kite[] = {{0, 0}, {5, -1}, {10, 0}, {5, 1}, {0, 0}};
    assert_right(check_triangles(kite, 5, &(gb_triangles){2, (gb_index[]){0, 1, 3, 1, 2, 3}}, NULL),
                 0);
    gb_triangles damaged[] = {
        {2, (gb_index[]){0, 1, 2, 0, 2, 3}},          {1, (gb_index[]){0, 1, 3}},
        {2, (gb_index[]){0, 3, 1, 1, 2, 3}},          {2, (gb_index[]){1, 2, 3, 1, 3, 4}},
        {2, (gb_index[]){0, 1, 9, 1, 2, 3}},          {0, NULL},
        {3, (gb_index[]){0, 1, 3, 0, 1, 3, 1, 2, 3}},
    };
    for (size_t i = 0; i < COUNT_OF(damaged); i++)
        assert_int_equal(check_triangles(kite, 5, &damaged[i], NULL).kind, VERDICT_WRONG);
}

TEST(the_voronoi_checker_rejects_damage)
{
    for (uint64_t seed = 0; seed < 100; seed++) {
        fill_cloud(seed, 20);
        gb_box box = gb_voronoi_default_box(sites, 20);
        gb_cells cells;
        assert_int_equal(gb_voronoi_compute(sites, 20, NULL, &cells), GB_OK);
        gb_range *ring = &cells.rings[seed % 20], whole = *ring;
        const gb_range damaged[] = {
            {whole.first, whole.count - 1}, {0, 0}, {SIZE_MAX, 2}, cells.rings[(seed + 1) % 20]};
        for (size_t i = 0; i < COUNT_OF(damaged); i++) {
            *ring = damaged[i];
            assert_int_equal(check_cells(sites, 20, box, &cells).kind, VERDICT_WRONG);
        }
        *ring = whole;
        cells.corners[whole.first].x -= 1e-8;
        assert_int_equal(check_cells(sites, 20, box, &cells).kind, VERDICT_WRONG);
        gb_voronoi_free(&cells);
    }
}

static gb_status attempt_cells(void *context)
{
    const gb_options *options = context;
    gb_cells cells;
    gb_status status = gb_voronoi_compute(sites, 200, options, &cells);
    assert_int_equal(cells.count, status == GB_OK ? 200 : 0);
    for (size_t i = 0; i < cells.count; i++)
        assert_true(cells.rings[i].count >= 3);
    gb_voronoi_free(&cells);
    return status;
}

static gb_status attempt_triangles(void *options)
{
    gb_triangles triangles;
    gb_status status = gb_delaunay_compute(sites, 200, options, &triangles);
    assert_true(status == GB_OK ? triangles.count > 350 : triangles.count == 0);
    gb_delaunay_free(&triangles);
    return status;
}

TEST(every_allocation_may_fail)
{
    fill_cloud(2, 200);
    for (size_t i = 0; gb_algorithm_at("voronoi", i); i++)
        fail_each_allocation(
            attempt_cells,
            &(gb_options){.algorithm = gb_algorithm_at("voronoi", i)->name, .threads = 2});
    for (size_t i = 0; gb_algorithm_at("delaunay", i); i++)
        fail_each_allocation(attempt_triangles,
                             &(gb_options){.algorithm = gb_algorithm_at("delaunay", i)->name});
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(triangulations_pass_the_checker),
        cmocka_unit_test(voronoi_variants_agree_on_awkward_input),
        cmocka_unit_test(two_sites_halve_the_box),
        cmocka_unit_test(the_delaunay_checker_rejects_damage),
        cmocka_unit_test(the_voronoi_checker_rejects_damage),
        cmocka_unit_test(every_allocation_may_fail),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
