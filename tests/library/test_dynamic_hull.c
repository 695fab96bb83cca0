/* The dynamic hull. */
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "hull/dynamic/dynamic_hull.h"
#include "kernel/random.h"
#include "library/allocation_failure.h"
#include "operation.h"
#include "problems/hull/check.h"
#include "support/awkward_points.h"
#include "support/testing.h"

enum {
    MOST_STEPS = 4000,
    MOST_CORNERS = 1 << 20,
    SEEDS = 400
};

static gb_point points[MOST_STEPS], script[2 * MOST_STEPS];
static gb_range ranges[MOST_STEPS];
static gb_index corners[MOST_CORNERS];

/* The set mostly grows, and then mostly shrinks. One step in `spacing` is a query. */
static void write_script(uint64_t stream, size_t count, uint64_t spacing)
{
    static gb_index live[MOST_STEPS];
    gb_index live_count = 0, inserted = 0;
    for (size_t place = 0; place < count; place++) {
        operation step = {.does = VERB_QUERY};
        bool is_update = gb_random_below(&stream, spacing) > 0;
        bool shrinks = (gb_random_below(&stream, 4) == 0) == (2 * place < count);
        if (is_update && shrinks && live_count > 0) {
            gb_index *chosen = &live[gb_random_below(&stream, live_count)];
            step = (operation){VERB_DELETE, .index = *chosen};
            *chosen = live[--live_count];
        } else if (is_update) {
            step = (operation){VERB_INSERT, .at = points[inserted]};
            live[live_count++] = inserted++;
        }
        operation_put(script, place, step);
    }
}

static gb_status take_step(gb_dynamic_hull *set, operation step, gb_answer *hulls)
{
    if (step.does == VERB_INSERT)
        return gb_dynamic_hull_insert(set, step.at, NULL);
    if (step.does == VERB_DELETE)
        return gb_dynamic_hull_remove(set, step.index);
    gb_hull hull;
    gb_status status = gb_dynamic_hull_query(set, &hull);
    if (status == GB_OK)
        hulls->ranges[hulls->range_count++] = (gb_range){hulls->index_count, hull.count};
    assert_true(hulls->index_count + hull.count <= MOST_CORNERS);
    for (size_t i = 0; i < hull.count; i++)
        hulls->indices[hulls->index_count++] = hull.indices[i];
    gb_hull_free(&hull);
    return status;
}

/* A step that fails is tried again, which works only if it left the set as it was. Returns the
 * first status that was not GB_OK. */
static gb_status play(const char *algorithm, size_t count, gb_answer *hulls)
{
    gb_dynamic_hull *set;
    gb_status worst = gb_dynamic_hull_create(&(gb_options){.algorithm = algorithm}, &set);
    *hulls = (gb_answer){.indices = corners, .ranges = ranges};
    if (worst != GB_OK)
        return worst;
    for (size_t place = 0; place < count; place++) {
        gb_status status = take_step(set, operation_at(script, place), hulls);
        if (status != GB_OK && worst == GB_OK) {
            worst = status;
            place--;
        }
    }
    gb_dynamic_hull_free(set);
    return worst;
}

static void check_variants(size_t count, uint64_t seed)
{
    for (size_t i = 0; gb_algorithm_at("dynamic-hull", i); i++) {
        const char *name = gb_algorithm_at("dynamic-hull", i)->name;
        gb_answer hulls;
        assert_int_equal(play(name, count, &hulls), GB_OK);
        verdict said = check_dynamic_hulls(script, count, &hulls);
        if (said.kind != VERDICT_RIGHT)
            fail_msg("%s, seed %" PRIu64 ": %s", name, seed, said.reason);
    }
}

TEST(variants_are_right_on_awkward_input)
{
    for (uint64_t seed = 0; seed < SEEDS; seed++) {
        size_t count = seed % 50 ? seed % 90 : 900;
        awkward_points(seed, points, count);
        write_script(seed, count, seed % 50 ? 3 : 2 + seed % 23);
        check_variants(count, seed);
    }
}

static int checked_height(const gb_bridge_tree *tree, gb_index subtree)
{
    if (subtree & GB_LEAF)
        return 0;
    const gb_fork *fork = &tree->forks[subtree];
    int left = checked_height(tree, fork->child[0]), right = checked_height(tree, fork->child[1]);
    assert_true(left == fork->height[0] && right == fork->height[1]);
    assert_true(left <= right + 1 && right <= left + 1);
    return 1 + (left > right ? left : right);
}

TEST(the_tree_stays_balanced_and_reuses_its_forks_on_sorted_input)
{
    const gb_index window = 1000;
    gb_dynamic_hull *set;
    assert_int_equal(gb_dynamic_hull_create(&(gb_options){.algorithm = "overmars"}, &set), GB_OK);
    for (gb_index i = 0, index; i < 5 * window; i++) {
        assert_int_equal(gb_dynamic_hull_insert(set, (gb_point){i, (double)i * i}, &index), GB_OK);
        assert_int_equal(index, i);
        if (i >= window)
            assert_int_equal(gb_dynamic_hull_remove(set, i - window), GB_OK);
    }
    assert_in_range(checked_height(&set->tree, set->tree.root), 10, 14);
    assert_int_equal(set->tree.fork_count, window);
    gb_hull hull;
    assert_int_equal(gb_dynamic_hull_query(set, &hull), GB_OK);
    assert_int_equal(hull.count, window);
    gb_hull_free(&hull);
    gb_dynamic_hull_free(set);
}

TEST(auto_builds_a_tree_only_for_frequent_queries)
{
    for (uint64_t spacing = 2; spacing <= 200; spacing *= 100) {
        awkward_points(spacing, points, MOST_STEPS);
        write_script(spacing, MOST_STEPS, spacing);
        gb_dynamic_hull *set;
        gb_answer hulls = {.indices = corners, .ranges = ranges};
        assert_int_equal(gb_dynamic_hull_create(NULL, &set), GB_OK);
        for (size_t place = 0; place < MOST_STEPS; place++)
            assert_int_equal(take_step(set, operation_at(script, place), &hulls), GB_OK);
        assert_int_equal(set->applied > 0, spacing == 2);
        assert_int_equal(check_dynamic_hulls(script, MOST_STEPS, &hulls).kind, VERDICT_RIGHT);
        gb_dynamic_hull_free(set);
    }
}

TEST(auto_builds_no_tree_while_the_corners_remain)
{
    gb_dynamic_hull *set;
    assert_int_equal(gb_dynamic_hull_create(NULL, &set), GB_OK);
    uint64_t stream = 1;
    for (gb_index i = 0; i < MOST_STEPS; i++) {
        gb_point corner = {i % 2, i / 2 % 2},
                 inner = {gb_random_unit(&stream), gb_random_unit(&stream)};
        assert_int_equal(gb_dynamic_hull_insert(set, i < 4 || i % 5 == 0 ? corner : inner, NULL),
                         GB_OK);
        if (i < 4 || i % 4 > 0)
            continue;
        assert_int_equal(gb_dynamic_hull_remove(set, i), GB_OK);
        gb_hull hull;
        assert_int_equal(gb_dynamic_hull_query(set, &hull), GB_OK);
        assert_int_equal(hull.count, 4);
        assert_memory_equal(hull.indices, ((gb_index[]){0, 2, 3, 1}), 4 * sizeof(gb_index));
        gb_hull_free(&hull);
    }
    assert_int_equal(set->tree.fork_count, 0);
    gb_dynamic_hull_free(set);
}

TEST(auto_builds_a_tree_for_frequent_queries_of_many_corners)
{
    gb_dynamic_hull *set;
    assert_int_equal(gb_dynamic_hull_create(NULL, &set), GB_OK);
    for (gb_index i = 0; i < 600; i++) {
        assert_int_equal(gb_dynamic_hull_insert(set, (gb_point){i, i * i}, NULL), GB_OK);
        if (i < 500)
            continue;
        assert_int_equal(gb_dynamic_hull_remove(set, i - 500), GB_OK);
        gb_hull hull;
        assert_int_equal(gb_dynamic_hull_query(set, &hull), GB_OK);
        assert_int_equal(hull.count, 500);
        gb_hull_free(&hull);
    }
    assert_int_equal(set->applied, set->count);
    gb_dynamic_hull_free(set);
}

TEST(a_tree_that_is_built_afresh_goes_on_like_any_other)
{
    const size_t count = 200;
    for (uint64_t seed = 0; seed < SEEDS / 4; seed++) {
        awkward_points(seed, points, count);
        write_script(seed, count, 3);
        gb_dynamic_hull *set;
        gb_answer hulls = {.indices = corners, .ranges = ranges};
        assert_int_equal(gb_dynamic_hull_create(&(gb_options){.algorithm = "overmars"}, &set),
                         GB_OK);
        for (size_t place = 0; place < count; place++) {
            if (place % 25 == 0) {
                gb_index_list all = {0};
                for (gb_index i = 0; i < set->count; i++)
                    assert_true(gb_index_list_add(&all, i));
                gb_point *live = gb_dynamic_hull_gather(set, &all);
                assert_true(gb_bridge_tree_build(&set->tree, live, all.indices, all.count));
                checked_height(&set->tree, set->tree.root);
                free(live);
                free(all.indices);
            }
            assert_int_equal(take_step(set, operation_at(script, place), &hulls), GB_OK);
        }
        assert_int_equal(check_dynamic_hulls(script, count, &hulls).kind, VERDICT_RIGHT);
        gb_dynamic_hull_free(set);
    }
}

TEST(bad_steps_are_refused_and_change_nothing)
{
    for (size_t i = 0; gb_algorithm_at("dynamic-hull", i); i++) {
        gb_dynamic_hull *set;
        gb_hull hull;
        gb_options options = {.algorithm = gb_algorithm_at("dynamic-hull", i)->name};
        assert_int_equal(gb_dynamic_hull_create(&options, &set), GB_OK);
        assert_int_equal(gb_dynamic_hull_remove(set, 0), GB_NO_SUCH_ITEM);
        assert_int_equal(gb_dynamic_hull_insert(set, (gb_point){1, 1}, NULL), GB_OK);
        assert_int_equal(gb_dynamic_hull_insert(set, (gb_point){NAN, 1}, NULL), GB_NOT_FINITE);
        assert_int_equal(gb_dynamic_hull_insert(set, (gb_point){1, 1}, NULL), GB_OK);
        assert_int_equal(gb_dynamic_hull_remove(set, 0), GB_OK);
        assert_int_equal(gb_dynamic_hull_remove(set, 0), GB_NO_SUCH_ITEM);
        assert_int_equal(gb_dynamic_hull_query(set, &hull), GB_OK);
        assert_true(hull.count == 1 && hull.indices[0] == 1);
        gb_hull_free(&hull);
        gb_dynamic_hull_free(set);
    }
}

TEST(the_checker_rejects_damage)
{
    const size_t count = 120;
    uint64_t stream = 5;
    for (size_t i = 0; i < count; i++)
        points[i] = (gb_point){(double)gb_random_below(&stream, 5), (double)(i % 7)};
    write_script(5, count, 4);
    gb_answer hulls;
    assert_int_equal(play("brute", count, &hulls), GB_OK);
    assert_true(hulls.index_count > count / 2);
    for (size_t i = 0; i < hulls.index_count; i++) {
        corners[i] ^= 1;
        assert_int_equal(check_dynamic_hulls(script, count, &hulls).kind, VERDICT_WRONG);
        corners[i] ^= 1;
    }
    for (size_t i = 0; i < hulls.range_count; i++) {
        ranges[i].count--;
        assert_int_equal(check_dynamic_hulls(script, count, &hulls).kind, VERDICT_WRONG);
        ranges[i].count++;
    }
    hulls.range_count--;
    assert_int_equal(check_dynamic_hulls(script, count, &hulls).kind, VERDICT_WRONG);
}

typedef struct rehearsal {
    const char *algorithm;
    size_t step_count, corner_count;
    gb_index corners[MOST_STEPS];
} rehearsal;

static gb_status attempt(void *context)
{
    const rehearsal *right = context;
    gb_answer hulls;
    gb_status status = play(right->algorithm, right->step_count, &hulls);
    if (hulls.range_count > 0) {
        assert_int_equal(hulls.index_count, right->corner_count);
        assert_memory_equal(corners, right->corners, hulls.index_count * sizeof *corners);
    }
    return status;
}

TEST(every_allocation_may_fail)
{
    static rehearsal right = {.step_count = 400};
    uint64_t stream = 1;
    for (size_t i = 0; i < right.step_count; i++)
        points[i] = (gb_point){(double)i, gb_random_unit(&stream)};
    write_script(1, 100, 2);
    /* Enough queries for auto to build its tree. */
    for (size_t place = 100; place < right.step_count; place++)
        operation_put(script, place, (operation){.does = VERB_QUERY});
    gb_answer hulls;
    assert_int_equal(play("brute", right.step_count, &hulls), GB_OK);
    right.corner_count = hulls.index_count;
    memcpy(right.corners, corners, sizeof right.corners);
    for (size_t i = 0; gb_algorithm_at("dynamic-hull", i); i++) {
        right.algorithm = gb_algorithm_at("dynamic-hull", i)->name;
        fail_each_allocation(attempt, &right);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(variants_are_right_on_awkward_input),
        cmocka_unit_test(the_tree_stays_balanced_and_reuses_its_forks_on_sorted_input),
        cmocka_unit_test(auto_builds_a_tree_only_for_frequent_queries),
        cmocka_unit_test(auto_builds_no_tree_while_the_corners_remain),
        cmocka_unit_test(auto_builds_a_tree_for_frequent_queries_of_many_corners),
        cmocka_unit_test(a_tree_that_is_built_afresh_goes_on_like_any_other),
        cmocka_unit_test(bad_steps_are_refused_and_change_nothing),
        cmocka_unit_test(the_checker_rejects_damage),
        cmocka_unit_test(every_allocation_may_fail),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
