/* Repeated calls must not make glibc give its heap back and fault it in again. */
#include <math.h>
#include <stdbool.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "geobench.h"
#include "kernel/random.h"
#include "support/testing.h"

enum {
    CALLS = 8,
    LARGEST = 50000,
    SITES_PER_FAULT = 500 /* about a tenth of a mesh's pages */
};

static gb_point sites[LARGEST], ring[LARGEST];

static gb_status triangulate(size_t count)
{
    gb_triangles triangles;
    gb_status status = gb_delaunay_compute(
        sites, count, &(gb_options){.threads = 1, .flags = GB_ANY_ORDER}, &triangles);
    gb_delaunay_free(&triangles);
    return status;
}

static gb_status find_cells(size_t count)
{
    gb_cells cells;
    gb_status status = gb_voronoi_compute(sites, count, &(gb_options){.threads = 1}, &cells);
    gb_voronoi_free(&cells);
    return status;
}

static gb_status wrap_a_ring(size_t count)
{
    gb_hull hull;
    gb_status status = gb_hull_compute(ring, count, &(gb_options){.threads = 1}, &hull);
    gb_hull_free(&hull);
    return status;
}

/* They meet in about `count` points. */
static gb_status cross_long_segments(size_t count)
{
    gb_intersections found;
    gb_status status =
        gb_intersect_compute((const gb_segment *)sites, (size_t)(3 * sqrt((double)count)),
                             &(gb_options){.threads = 1}, &found);
    gb_intersect_free(&found);
    return status;
}

static long faults_so_far(void)
{
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    return usage.ru_minflt;
}

/* A small block in the way may make the heap grow once more, but a trimmed heap costs every call.
 */
static bool settles(gb_status (*solve)(size_t), size_t count)
{
    int quiet_calls = 0;
    for (int call = 0; call < CALLS; call++) {
        long before = faults_so_far();
        if (solve(count) != GB_OK)
            return false;
        quiet_calls += faults_so_far() - before <= (long)(count / SITES_PER_FAULT);
    }
    return quiet_calls >= CALLS / 2;
}

/* glibc learns from each block that is freed, so each size gets a process of its own. */
static void expect_to_settle(gb_status (*solve)(size_t))
{
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__) || !defined(__GLIBC__)
    skip(); /* It has another allocator. */
#endif
    const size_t counts[] = {4000, 8000, 20000, LARGEST};
    for (size_t i = 0; i < COUNT_OF(counts); i++) {
        pid_t child = fork();
        assert_true(child >= 0);
        if (child == 0)
            _exit(!settles(solve, counts[i]));
        int status;
        assert_int_equal(waitpid(child, &status, 0), child);
        if (status != 0)
            fail_msg("%zu sites still fault pages in", counts[i]);
    }
}

TEST(triangulations_reuse_the_heap)
{
    expect_to_settle(triangulate);
}

TEST(cells_reuse_the_heap)
{
    expect_to_settle(find_cells);
}

TEST(hulls_reuse_the_heap)
{
    expect_to_settle(wrap_a_ring);
}

TEST(large_answers_of_few_segments_reuse_the_heap)
{
    expect_to_settle(cross_long_segments);
}

int main(void)
{
    uint64_t stream = 1;
    for (size_t i = 0; i < LARGEST; i++) {
        sites[i].x = gb_random_unit(&stream);
        sites[i].y = gb_random_unit(&stream);
        ring[i] = (gb_point){cos((double)i), sin((double)i)};
    }
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(triangulations_reuse_the_heap),
        cmocka_unit_test(cells_reuse_the_heap),
        cmocka_unit_test(hulls_reuse_the_heap),
        cmocka_unit_test(large_answers_of_few_segments_reuse_the_heap),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
