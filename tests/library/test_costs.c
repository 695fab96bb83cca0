/* What algorithms cost on their hard inputs, in predicates. This program is linked to the copy of
 * the library that counts them, so no clock is read. */
#include <math.h>
#include <string.h>

#include "catalogue.h"
#include "kernel/random.h"
#include "kernel/step.h"
#include "kernel/tally.h"
#include "support/box_layouts.h"
#include "support/drawn_layer.h"
#include "support/segment_shapes.h"
#include "support/testing.h"

gb_tally gb_the_tally;
gb_watcher gb_the_watcher;

/* The segments' allowance is 16 n log n, which is under a fifth of their pairs. */
enum {
    LOG_COUNT = 11,
    COUNT = 1 << LOG_COUNT,
    ALLOWANCE = 16 * COUNT * LOG_COUNT,
    SITES = 1 << 14,
    QUERIES = 1 << 10
};

static gb_segment segments[COUNT];

/* A row starts with its public part. */
static const gb_algorithm *row_at(const char *problem, size_t index)
{
    return (const gb_algorithm *)gb_algorithm_at(problem, index);
}

static bool is_marked_slow(const gb_algorithm *row)
{
    return row->traits & GB_SLOW_WORST_CASE;
}

/* Every row that is not marked as slow stays within the allowance. The row called `slow` must not,
 * which shows that the input is hard and that the work is counted. */
static void check_costs(const char *problem, void (*solve)(gb_options options), const char *slow,
                        int allowance)
{
    for (size_t i = 0; row_at(problem, i); i++) {
        const gb_algorithm *row = row_at(problem, i);
        bool is_slow = strcmp(row->info.name, slow) == 0;
        if (is_marked_slow(row) && !is_slow)
            continue;
        gb_the_tally = (gb_tally){0};
        solve((gb_options){.algorithm = row->info.name, .threads = 1});
        assert_int_equal(is_marked_slow(row), is_slow);
        if ((gb_the_tally.predicates > (uint64_t)allowance) != is_slow)
            fail_msg("%s by %s took %.0f predicates, for an allowance of %d", problem,
                     row->info.name, (double)gb_the_tally.predicates, allowance);
    }
}

static void intersect_expecting(size_t points, size_t indices, gb_options options)
{
    gb_intersections found;
    assert_int_equal(gb_intersect_compute(segments, COUNT, &options, &found), GB_OK);
    assert_int_equal(found.count, points);
    assert_int_equal(found.segment_count, indices);
    gb_intersect_free(&found);
}

static void find_the_hub(gb_options options)
{
    intersect_expecting(1, COUNT, options);
}

static void find_no_point(gb_options options)
{
    intersect_expecting(0, 0, options);
}

TEST(intersect_is_not_quadratic_where_the_answer_is_small)
{
    fill_hub(segments, COUNT, 1);
    check_costs("intersect", find_the_hub, "grid", ALLOWANCE);
    fill_diagonals(segments, COUNT, 1);
    check_costs("intersect", find_no_point, "brute", ALLOWANCE);
}

static void find_each_shared_end(gb_options options)
{
    intersect_expecting(2, 2 * (size_t)COUNT, options);
}

TEST(intersect_is_not_quadratic_in_copies_of_a_segment)
{
    for (size_t i = 0; i < COUNT; i++)
        segments[i] = (gb_segment){{0, 0}, {1, 3}};
    check_costs("intersect", find_each_shared_end, "none", ALLOWANCE);
}

/* On segments with both ends uniform in a square, as the generator `long` makes them. */
static double predicates_per_crossing(const char *algorithm, size_t count)
{
    uint64_t stream = 1;
    for (size_t i = 0; i < count; i++) {
        double ends[4];
        for (size_t j = 0; j < COUNT_OF(ends); j++)
            ends[j] = gb_random_unit(&stream);
        segments[i] = (gb_segment){{ends[0], ends[1]}, {ends[2], ends[3]}};
    }
    gb_intersections found;
    gb_options options = {.algorithm = algorithm};
    gb_the_tally = (gb_tally){0};
    assert_int_equal(gb_intersect_compute(segments, count, &options, &found), GB_OK);
    double each = (double)gb_the_tally.predicates / (double)found.count;
    gb_intersect_free(&found);
    return each;
}

static double growth_per_crossing(const char *algorithm)
{
    return predicates_per_crossing(algorithm, 1200) / predicates_per_crossing(algorithm, 300);
}

/* The sweep's growth is all in its queue's comparisons, so it also shows that they are counted. */
TEST(work_for_each_crossing_grows_in_the_sweep_but_not_in_the_trapezoidal_map)
{
    double map = growth_per_crossing("clarkson-shor"), sweep = growth_per_crossing("sweep");
    if (!(map > 0.9 && map < 1.03 && sweep > 1.1))
        fail_msg("it grows %.3f times by clarkson-shor, and %.3f by sweep", map, sweep);
}

/* Nothing crosses, so the sweep has only ends to compare, and a list to walk for each start. */
TEST(comparisons_in_the_status_and_among_ends_are_counted)
{
    const uint64_t count = COUNT;
    fill_diagonals(segments, COUNT, 1);
    gb_the_tally = (gb_tally){0};
    find_no_point((gb_options){.algorithm = "sweep-list"});
    assert_in_range(gb_the_tally.predicates, count * (count - 1) / 2, count * count);

    /* Each of these points is an event, for which the next start is compared with the next finish,
     * and each of those and its successor with the event. The last has no successors. */
    for (size_t i = 0; i < COUNT; i++)
        segments[i].b = segments[i].a;
    gb_the_tally = (gb_tally){0};
    find_no_point((gb_options){.algorithm = "sweep"});
    assert_int_equal(gb_the_tally.predicates, 5 * count - 2);

    /* A lone segment takes four comparisons of ends, and one of the status with its own end. */
    gb_intersections found;
    const gb_segment lone = {{0, 0}, {1, 1}};
    gb_the_tally = (gb_tally){0};
    assert_int_equal(gb_intersect_compute(&lone, 1, &(gb_options){.algorithm = "sweep"}, &found),
                     GB_OK);
    assert_int_equal(gb_the_tally.predicates, 5);
    gb_intersect_free(&found);
}

static void find_no_pair(gb_options options)
{
    const size_t half = COUNT / 2;
    gb_red_blue_pairs pairs;
    options.flags = GB_IGNORE_SHARED_ENDPOINTS;
    assert_int_equal(gb_red_blue_compute(segments, half, segments + half, half, &options, &pairs),
                     GB_OK);
    assert_int_equal(pairs.count, 0);
    gb_red_blue_free(&pairs);
}

TEST(red_blue_is_not_quadratic_where_the_answer_is_empty)
{
    fill_diagonals(segments, COUNT, 1);
    check_costs("red-blue", find_no_pair, "brute", ALLOWANCE);
    fill_hub(segments, COUNT, 1);
    for (size_t i = 0; i < COUNT; i++)
        segments[i].b = (gb_point){0, 0};
    check_costs("red-blue", find_no_pair, "brute", ALLOWANCE);
}

static gb_options counting(const char *algorithm)
{
    gb_the_tally = (gb_tally){0};
    return (gb_options){.algorithm = algorithm, .threads = 1};
}

TEST(red_blue_is_not_quadratic_where_each_colour_crosses_only_itself)
{
    fill_lanes(segments, COUNT);
    find_no_pair(counting("brute"));
    assert_true(gb_the_tally.predicates > ALLOWANCE);
    find_no_pair(counting("auto"));
    assert_in_range(gb_the_tally.predicates, COUNT, ALLOWANCE / 4);
}

TEST(parallel_segments_are_not_left_to_the_sweep)
{
    const double slopes[] = {1, -0.3, 0.05, 7};
    for (size_t k = 0; k < COUNT_OF(slopes); k++) {
        for (size_t i = 0; i < COUNT; i++) {
            double x = (double)(i * 777 % COUNT) / COUNT;
            segments[i] = (gb_segment){{x, 0}, {x + 10, 10 * slopes[k]}};
        }
        find_no_point(counting("auto"));
        assert_in_range(gb_the_tally.predicates, 0, COUNT);
        find_no_pair(counting("auto"));
        assert_in_range(gb_the_tally.predicates, 0, COUNT);
    }
}

TEST(any_intersection_finds_a_late_pair_without_a_sweep)
{
    const size_t places[] = {20, COUNT - 2};
    for (size_t k = 0; k < COUNT_OF(places); k++) {
        fill_net(segments, COUNT, 0);
        segments[places[k]].b = segments[COUNT - 1].a = (gb_point){2, 2};
        segments[places[k]].a = segments[COUNT - 1].b = (gb_point){2, 3};
        gb_options options = counting("auto");
        gb_witness witness;
        assert_int_equal(gb_any_intersection_compute(segments, COUNT, &options, &witness), GB_OK);
        assert_int_equal(witness.first, places[k]);
        assert_int_equal(gb_the_tally.events, 0);
    }
}

static gb_point corners[COUNT];

static bool is_simple(gb_options options)
{
    gb_witness edges;
    assert_int_equal(gb_simple_compute(corners, COUNT, &options, &edges), GB_OK);
    return !edges.is_found;
}

static void find_it_simple(gb_options options)
{
    assert_true(is_simple(options));
}

TEST(a_ring_is_swept_only_if_many_boxes_overlap)
{
    fill_star(corners, COUNT);
    check_costs("simple", find_it_simple, "brute", ALLOWANCE / 2);

    for (size_t i = 0; i < COUNT; i++)
        corners[i] = (gb_point){(double)i, (double)(i * i)};
    gb_relation relation;
    gb_options options = counting("auto");
    assert_int_equal(gb_polygons_meet_compute(corners, COUNT / 2, corners + COUNT / 2, COUNT / 2,
                                              &options, &relation),
                     GB_OK);
    assert_true(is_simple(options));
    corners[1].x = -1;
    corners[1].y = 4;
    assert_false(is_simple(options));
    assert_int_equal(gb_the_tally.events, 0);

    uint64_t stream = 1;
    for (size_t i = 0; i < COUNT; i++)
        corners[i] = (gb_point){gb_random_unit(&stream), (double)(i * 777 % COUNT)};
    assert_false(is_simple(counting("auto")));
    assert_in_range(gb_the_tally.predicates, 1, 200);
    assert_int_equal(gb_the_tally.events, 0);
}

/* Each query is nearly as far from all the sites, and nearest to the one in its own direction. */
static void ask_in_the_middle_of_a_ring(gb_options options)
{
    static gb_point sites[SITES], queries[QUERIES];
    for (size_t i = 0; i < SITES; i++)
        sites[i] = (gb_point){cos((double)i), sin((double)i)};
    for (size_t i = 0; i < QUERIES; i++)
        queries[i] = (gb_point){1e-6 * sites[i].x, 1e-6 * sites[i].y};
    gb_neighbours found;
    assert_int_equal(gb_nearest_compute(sites, SITES, queries, QUERIES, &options, &found), GB_OK);
    for (size_t i = 0; i < QUERIES; i++)
        assert_int_equal(found.indices[i], i);
    gb_neighbours_free(&found);
}

TEST(nearest_is_not_quadratic_in_the_middle_of_a_ring)
{
    check_costs("nearest", ask_in_the_middle_of_a_ring, "kd-tree", SITES * QUERIES / 2);
}

/* The half that is nearer by a cut's line is here mostly the farther one. */
TEST(nearest_goes_straight_to_the_end_of_a_distant_arc)
{
    static gb_point sites[SITES], queries[QUERIES];
    for (size_t i = 0; i < SITES; i++)
        sites[i] = (gb_point){cos(M_PI * (double)i / SITES), sin(M_PI * (double)i / SITES)};
    for (size_t i = 0; i < QUERIES; i++)
        queries[i] = (gb_point){cos(1.5 * (double)i / QUERIES), -sin(1.5 * (double)i / QUERIES)};
    gb_options options = counting("kd-tree");
    gb_neighbours found;
    assert_int_equal(gb_nearest_compute(sites, SITES, queries, QUERIES, &options, &found), GB_OK);
    for (size_t i = 0; i < QUERIES; i++)
        assert_int_equal(found.indices[i], 0);
    assert_in_range(gb_the_tally.predicates, QUERIES, 150 * QUERIES);
    gb_neighbours_free(&found);
}

enum {
    POINTS_ON_CIRCLE = 12
};

/* The integer points of a circle of radius 5 in turn, again and again. */
static const gb_point *copies_on_a_circle(void)
{
    static gb_point points[SITES] = {{5, 0}, {4, 3}, {3, 4}};
    for (size_t i = POINTS_ON_CIRCLE / 4; i < SITES; i++) {
        const gb_point earlier = points[i - POINTS_ON_CIRCLE / 4];
        points[i] = (gb_point){-earlier.y, earlier.x};
    }
    return points;
}

TEST(enclosing_circle_tests_no_copy_of_a_point_on_the_circle)
{
    gb_options options = counting("auto");
    gb_circle found;
    assert_int_equal(gb_enclosing_circle_compute(copies_on_a_circle(), SITES, &options, &found),
                     GB_OK);
    assert_true(found.centre.x == 0 && found.centre.y == 0 && found.radius == 5);
    assert_in_range(gb_the_tally.exact_predicates, 1, SITES / 16);
}

TEST(nearest_breaks_no_tie_between_copies_of_few_sites)
{
    const size_t site_count = 300;
    static gb_point sites[SITES], queries[QUERIES];
    const gb_point *circle = copies_on_a_circle();
    for (size_t i = 0; i < site_count; i++)
        sites[i] = circle[i / 2];
    for (size_t i = 0; i < QUERIES; i++)
        queries[i] = (gb_point){circle[i].x / (double)(10 + i), circle[i].y / (double)(10 + i)};
    gb_options options = counting("auto");
    gb_neighbours found;
    assert_int_equal(gb_nearest_compute(sites, site_count, queries, QUERIES, &options, &found),
                     GB_OK);
    for (size_t i = 0; i < QUERIES; i++)
        assert_int_equal(found.indices[i], 2 * (i % POINTS_ON_CIRCLE));
    assert_in_range(gb_the_tally.predicates, QUERIES, 2 * POINTS_ON_CIRCLE * QUERIES);
    gb_neighbours_free(&found);
}

/* From so far away, the filter cannot tell a hundred sites apart. */
TEST(nearest_counts_near_ties_toward_giving_up_on_the_tree)
{
    static gb_point sites[SITES / 4], queries[SITES / 4];
    const size_t count = COUNT_OF(sites);
    uint64_t stream = 1;
    for (size_t i = 0; i < count; i++) {
        sites[i] = (gb_point){2 * cos((double)i), sin((double)i)};
        queries[i] = (gb_point){gb_random_unit(&stream) - 1e12, 2e12};
    }
    gb_options options = counting("auto");
    gb_neighbours found;
    assert_int_equal(gb_nearest_compute(sites, count, queries, count, &options, &found), GB_OK);
    assert_in_range(gb_the_tally.predicates, count, 250 * count);
    gb_neighbours_free(&found);
}

typedef gb_point placing(double column, double row, uint64_t *stream);

static gb_point on_tenths(double column, double row, uint64_t *stream)
{
    (void)stream;
    return (gb_point){column / 10, row / 10};
}

static gb_point on_staggered_tenths(double column, double row, uint64_t *stream)
{
    return on_tenths(column + fmod(row, 2) / 2, row, stream);
}

static gb_point far_from_the_origin(double column, double row, uint64_t *stream)
{
    double x = 1e12 + (column + gb_random_unit(stream)) / 64;
    return (gb_point){x, 1e12 + (row + gb_random_unit(stream)) / 64};
}

TEST(fortune_seldom_needs_the_exact_stages_to_order_close_events)
{
    static gb_point sites[64 * 64];
    placing *const shapes[] = {on_tenths, on_staggered_tenths, far_from_the_origin};
    for (size_t shape = 0; shape < COUNT_OF(shapes); shape++) {
        uint64_t stream = 1;
        for (size_t i = 0; i < COUNT_OF(sites); i++)
            sites[i] = shapes[shape]((double)(i % 64), floor((double)i / 64), &stream);
        gb_the_tally = (gb_tally){0};
        gb_triangles found;
        assert_int_equal(gb_delaunay_compute(sites, COUNT_OF(sites),
                                             &(gb_options){.algorithm = "fortune"}, &found),
                         GB_OK);
        gb_delaunay_free(&found);
        assert_in_range(gb_the_tally.exact_predicates, 0, 4 * COUNT_OF(sites));
    }
}

/* The sweep takes under 5 predicates a point here, and the merges several times as many. */
TEST(a_small_valley_is_swept_whichever_way_it_opens)
{
    gb_point sites[200];
    for (int way = 0; way < 4; way++) {
        uint64_t stream = 1;
        for (size_t i = 0; i < COUNT_OF(sites); i++) {
            double across = 2 * gb_random_unit(&stream) - 1,
                   along = across * (way % 2 ? across : -across);
            sites[i] = way < 2 ? (gb_point){across, along} : (gb_point){along, across};
        }
        gb_the_tally = (gb_tally){0};
        gb_triangles found;
        assert_int_equal(gb_delaunay_compute(sites, COUNT_OF(sites), NULL, &found), GB_OK);
        gb_delaunay_free(&found);
        assert_in_range(gb_the_tally.predicates, 0, 10 * COUNT_OF(sites));
    }
}

typedef enum scatter {
    SCATTER_SCALES,
    SCATTER_TINY,
    SCATTER_REPEATS,
    SCATTER_LATTICE,
    SCATTER_LINE,
    SCATTER_OUTLIERS,
    SCATTER_COUNT
} scatter;

static gb_point scattered(scatter kind, uint64_t *stream)
{
    const double u = gb_random_unit(stream), v = gb_random_unit(stream);
    const double far = gb_random_below(stream, 100) ? 1 : pow(1e300, u);
    const gb_point places[SCATTER_COUNT] = {
        [SCATTER_SCALES] = {pow(1e300, 2 * u - 1), pow(1e300, 2 * v - 1)},
        [SCATTER_TINY] = {1e-300 * u, 1e-300 * v},
        [SCATTER_REPEATS] = {sin(floor(5 * u)), 0},
        [SCATTER_LATTICE] = {floor(100 * u), floor(100 * v)},
        [SCATTER_LINE] = {u, u},
        [SCATTER_OUTLIERS] = {far * u, far * v}};
    return places[kind];
}

/* The three calls together cost a small part of one by brute force. Only true ties need exact
 * arithmetic. */
TEST(the_kd_tree_has_no_cliff_on_uneven_or_tied_points)
{
    static gb_point points[2 * SITES];
    const gb_options options = {.algorithm = "kd-tree", .threads = 1};
    for (scatter kind = 0; kind < SCATTER_COUNT; kind++) {
        uint64_t stream = kind;
        for (size_t i = 0; i < COUNT_OF(points); i++)
            points[i] = scattered(kind, &stream);
        gb_neighbours found;
        gb_closest_pair pair;
        gb_the_tally = (gb_tally){0};
        assert_int_equal(gb_all_nearest_compute(points, SITES, &options, &found), GB_OK);
        gb_neighbours_free(&found);
        assert_int_equal(gb_nearest_compute(points, SITES, points + SITES, SITES, &options, &found),
                         GB_OK);
        gb_neighbours_free(&found);
        assert_int_equal(gb_closest_pair_compute(points, SITES, &(gb_options){.threads = 1}, &pair),
                         GB_OK);
        assert_in_range(gb_the_tally.predicates, 1, (uint64_t)SITES * SITES / 16);
        assert_in_range(gb_the_tally.exact_predicates, 0,
                        kind == SCATTER_LATTICE ? 4 * SITES : SITES / 64);
    }
}

static void pair_up_frames(gb_options options)
{
    static gb_box boxes[SITES];
    lay_out_boxes(BOXES_AS_FRAMES, 1, boxes, SITES);
    gb_pairs found;
    assert_int_equal(gb_rectangle_pairs_compute(boxes, SITES, &options, &found), GB_OK);
    assert_int_equal(found.count, 0);
    assert_int_equal(gb_rectangle_pairs_between(boxes, SITES / 2, boxes + SITES / 2, SITES / 2,
                                                &options, &found),
                     GB_OK);
    assert_int_equal(found.count, 0);
}

TEST(rectangle_pairs_is_not_quadratic_on_nested_frames)
{
    check_costs("rectangle-pairs", pair_up_frames, "projection", 512 * SITES);
}

TEST(rectangle_pairs_makes_bands_of_few_boxes_that_all_overlap_in_x)
{
    enum {
        SHELVES = 2000
    };
    static gb_box boxes[SHELVES];
    for (size_t i = 0; i < SHELVES; i++)
        boxes[i] = (gb_box){0, 2 * (double)i, 1, 2 * (double)i + 1};
    gb_the_tally = (gb_tally){0};
    gb_pairs found;
    assert_int_equal(
        gb_rectangle_pairs_compute(boxes, SHELVES, &(gb_options){.threads = 1}, &found), GB_OK);
    assert_int_equal(found.count, 0);
    assert_in_range(gb_the_tally.predicates, 0, 64 * SHELVES);
}

TEST(rectangle_pairs_makes_no_bands_of_some_thousand_boxes_that_seldom_overlap_in_x)
{
    enum {
        STEPS = 6000
    };
    static gb_box boxes[STEPS];
    uint64_t stream = 1, tests[2];
    for (size_t i = 0; i < STEPS; i++) {
        double x = STEPS * gb_random_unit(&stream), y = STEPS * gb_random_unit(&stream);
        boxes[i] = (gb_box){x, y, x + 20, y + 20};
    }
    for (size_t i = 0; i < 2; i++) {
        gb_options options = counting(i ? "auto" : "projection");
        gb_pairs found;
        assert_int_equal(gb_rectangle_pairs_compute(boxes, STEPS, &options, &found), GB_OK);
        tests[i] = gb_the_tally.predicates;
        gb_pairs_free(&found);
    }
    assert_int_equal(tests[1], tests[0]);
}

TEST(circle_pairs_is_not_quadratic_on_nested_outlines)
{
    static gb_circle circles[COUNT];
    for (size_t i = 0; i < COUNT; i++)
        circles[i] = (gb_circle){{(double)(i % 3), 0}, 3 * (double)(i * 777 % COUNT)};
    gb_the_tally = (gb_tally){0};
    gb_pairs found;
    gb_options options = {.threads = 1, .flags = GB_OUTLINES};
    assert_int_equal(gb_circle_pairs_compute(circles, COUNT, &options, &found), GB_OK);
    assert_int_equal(found.count, 0);
    assert_in_range(gb_the_tally.predicates, COUNT, ALLOWANCE);
}

static drawn_layer sieve, squares;

enum {
    HOLES = 256
};

/* One region with a row of holes, and a small square across each. */
static void draw_sieve_and_squares(void)
{
    begin_layer(&sieve);
    begin_layer(&squares);
    begin_region(&sieve);
    draw_box(&sieve, -4, -4, 4 * HOLES, 4);
    for (int i = 0; i < HOLES; i++) {
        draw_box(&sieve, 4 * i, 0, 4 * i + 2, 2);
        begin_region(&squares);
        draw_box(&squares, 4 * i + 1, 1, 4 * i + 3, 3);
    }
}

static void overlay_the_sieve(gb_options options)
{
    gb_overlay found;
    options.flags = GB_OVERLAY_UNION;
    assert_int_equal(gb_overlay_compute(&sieve.layer, &squares.layer, &options, &found), GB_OK);
    assert_int_equal(found.count, 2 * HOLES + 1);
    assert_int_equal(found.ring_count, 3 * HOLES + 1);
    gb_overlay_free(&found);
}

static void pair_up_the_sieve(gb_options options)
{
    gb_region_pairs found;
    assert_int_equal(gb_region_pairs_compute(&squares.layer, &sieve.layer, &options, &found),
                     GB_OK);
    assert_int_equal(found.count, HOLES);
    gb_region_pairs_free(&found);
}

TEST(a_large_region_is_not_swept_again_for_each_small_one)
{
    draw_sieve_and_squares();
    check_costs("overlay", overlay_the_sieve, "brute", 2 * HOLES * HOLES);
    check_costs("region-pairs", pair_up_the_sieve, "brute", 2 * HOLES * HOLES);
}

static bool reads_as_slow(const char *complexity)
{
    const char *const terms[] = {
        "n^", "h^", ")^", "nh", "n q", "h q", "r b", "m (n", "n log n) a query"};
    for (size_t i = 0; i < COUNT_OF(terms); i++)
        if (strstr(complexity, terms[i]))
            return true;
    return false;
}

TEST(the_slow_rows_are_those_whose_complexity_says_so)
{
    const char *const problems[] = {"hull",
                                    "intersect",
                                    "any-intersection",
                                    "red-blue",
                                    "simple",
                                    "polygons-meet",
                                    "overlay",
                                    "region-pairs",
                                    "dynamic-hull",
                                    "delaunay",
                                    "voronoi",
                                    "closest-pair",
                                    "all-nearest",
                                    "nearest",
                                    "farthest",
                                    "emst",
                                    "gabriel",
                                    "rng",
                                    "enclosing-circle",
                                    "empty-circle",
                                    "rectangle-pairs",
                                    "circle-pairs"};
    for (size_t p = 0; p < COUNT_OF(problems); p++) {
        assert_non_null(row_at(problems[p], 0));
        for (size_t i = 0; row_at(problems[p], i); i++) {
            const gb_algorithm *row = row_at(problems[p], i);
            if (is_marked_slow(row) != reads_as_slow(row->info.complexity))
                fail_msg("%s by %s is %s", problems[p], row->info.name, row->info.complexity);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(intersect_is_not_quadratic_where_the_answer_is_small),
        cmocka_unit_test(intersect_is_not_quadratic_in_copies_of_a_segment),
        cmocka_unit_test(work_for_each_crossing_grows_in_the_sweep_but_not_in_the_trapezoidal_map),
        cmocka_unit_test(comparisons_in_the_status_and_among_ends_are_counted),
        cmocka_unit_test(red_blue_is_not_quadratic_where_the_answer_is_empty),
        cmocka_unit_test(nearest_is_not_quadratic_in_the_middle_of_a_ring),
        cmocka_unit_test(nearest_goes_straight_to_the_end_of_a_distant_arc),
        cmocka_unit_test(nearest_counts_near_ties_toward_giving_up_on_the_tree),
        cmocka_unit_test(enclosing_circle_tests_no_copy_of_a_point_on_the_circle),
        cmocka_unit_test(nearest_breaks_no_tie_between_copies_of_few_sites),
        cmocka_unit_test(fortune_seldom_needs_the_exact_stages_to_order_close_events),
        cmocka_unit_test(a_small_valley_is_swept_whichever_way_it_opens),
        cmocka_unit_test(the_kd_tree_has_no_cliff_on_uneven_or_tied_points),
        cmocka_unit_test(rectangle_pairs_is_not_quadratic_on_nested_frames),
        cmocka_unit_test(rectangle_pairs_makes_bands_of_few_boxes_that_all_overlap_in_x),
        cmocka_unit_test(circle_pairs_is_not_quadratic_on_nested_outlines),
        cmocka_unit_test(a_large_region_is_not_swept_again_for_each_small_one),
        cmocka_unit_test(the_slow_rows_are_those_whose_complexity_says_so),
        cmocka_unit_test(red_blue_is_not_quadratic_where_each_colour_crosses_only_itself),
        cmocka_unit_test(parallel_segments_are_not_left_to_the_sweep),
        cmocka_unit_test(any_intersection_finds_a_late_pair_without_a_sweep),
        cmocka_unit_test(a_ring_is_swept_only_if_many_boxes_overlap),
        cmocka_unit_test(
            rectangle_pairs_makes_no_bands_of_some_thousand_boxes_that_seldom_overlap_in_x),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
