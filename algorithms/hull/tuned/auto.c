/* The tuned hull, whose parts are in this folder. Input that fits the cache loses the points inside
 * an octagon, and is solved as one block.
 * Of larger input, the hull of a sample tells what to do. If much of the sample is on it, the
 * points are solved in strips. Otherwise one pass thins them out, and the rest start again. O(n log
 * n) time, and O(n) while few points are on the hull. */
#include "containers/array.h"
#include "hull/tuned/block.h"
#include "hull/tuned/octagon.h"
#include "hull/tuned/rescale.h"
#include "hull/tuned/strips.h"
#include "hull/tuned/thin.h"
#include "kernel/random.h"

enum {
    LEAST_TO_FILTER = 64,
    LARGEST_BLOCK = 1 << 14,
    SAMPLE_RUN = 4,           /* a cache line of points */
    HEAP_BYTES_PER_POINT = 48 /* if half survive the octagon; larger input needs no more */
};

typedef struct sample {
    gb_point *points;
    size_t count;
    gb_hull hull;
} sample;

static gb_status solve(const gb_point *points, size_t count, bool may_thin,
                       const gb_options *options, gb_hull *hull);

static gb_status solve_as_block(const gb_point *points, size_t count, const gb_options *options,
                                gb_hull *hull)
{
    gb_workspace workspace = {0};
    gb_hull ring = {0};
    gb_status status = count ? gb_block_hull(points, count, options, &workspace, &ring) : GB_OK;
    *hull = (gb_hull){ring.count, gb_allocate(ring.count, sizeof *hull->indices)};
    if (hull->indices && ring.count > 0)
        memcpy(hull->indices, ring.indices, ring.count * sizeof *ring.indices);
    gb_workspace_free(&workspace);
    return status == GB_OK && !hull->indices ? GB_OUT_OF_MEMORY : status;
}

/* It frees the survivors, which a filter left with that status. */
static gb_status solve_survivors(gb_status status, gb_survivors *kept, bool may_thin,
                                 const gb_options *options, gb_hull *hull)
{
    if (status == GB_OK)
        status = solve(kept->points, kept->count, may_thin, options, hull);
    for (size_t i = 0; status == GB_OK && i < hull->count; i++)
        hull->indices[i] = kept->origins[hull->indices[i]];
    gb_survivors_free(kept);
    return status;
}

/* About n^(3/4) points, which balances the sample's cost against what it lets through. They come
 * from a random place in each stretch of the input, so that no order or period misleads it. */
static gb_status draw_sample(const gb_point *points, size_t count, const gb_options *options,
                             sample *drawn)
{
    size_t runs = (size_t)pow((double)count, 0.75) / 4 / SAMPLE_RUN, stretch = count / runs;
    drawn->count = runs * SAMPLE_RUN;
    drawn->points = gb_allocate(drawn->count, sizeof *drawn->points);
    if (!drawn->points)
        return GB_OUT_OF_MEMORY;
    uint64_t stream = 0;
    for (size_t run = 0; run < runs; run++) {
        size_t start = run * stretch + gb_random_below(&stream, stretch - SAMPLE_RUN + 1);
        memcpy(drawn->points + run * SAMPLE_RUN, points + start, SAMPLE_RUN * sizeof *points);
    }
    return solve(drawn->points, drawn->count, true, options, &drawn->hull);
}

/* The sieve is skipped if much of the sample lies on or next to its hull, where no slab reaches.
 * Survivors are thinned again only if they are at most half, which bounds the work and the depth.
 */
static gb_status thin_and_solve(const gb_point *points, size_t count, const sample *drawn,
                                const gb_options *options, gb_hull *hull)
{
    gb_interior interior;
    if (!gb_interior_build(drawn->points, drawn->count, &drawn->hull, &interior))
        return GB_OUT_OF_MEMORY;
    gb_survivors kept;
    gb_status status =
        gb_hull_thin(points, count, interior.share > 0.75 ? &interior : NULL, options, &kept);
    free(interior.slabs);
    return solve_survivors(status, &kept, kept.count <= count / 2, options, hull);
}

static bool suits_octagon(const gb_point *points, size_t count)
{
    if (count <= LARGEST_BLOCK)
        return count >= LEAST_TO_FILTER;
    return count <= GB_OCTAGON_MOST_POINTS && gb_points_fill_a_box(points, count);
}

/* The caller frees the hull, whatever happens. */
static gb_status solve(const gb_point *points, size_t count, bool may_thin,
                       const gb_options *options, gb_hull *hull)
{
    if (may_thin && suits_octagon(points, count)) {
        gb_octagon inner = gb_octagon_in(points, count, options);
        if (gb_octagon_pays(&inner, points, count, options)) {
            gb_survivors kept;
            gb_status status = gb_octagon_thin(&inner, points, count, options, &kept);
            return solve_survivors(status, &kept, false, options, hull);
        }
    }
    if (count <= LARGEST_BLOCK)
        return solve_as_block(points, count, options, hull);

    sample drawn = {0};
    gb_status status = draw_sample(points, count, options, &drawn);
    if (status == GB_OK)
        status = may_thin && drawn.hull.count < drawn.count / 4
                     ? thin_and_solve(points, count, &drawn, options, hull)
                     : gb_hull_by_strips(points, count, drawn.points, &drawn.hull, options, hull);
    gb_hull_free(&drawn.hull);
    free(drawn.points);
    return status;
}

gb_status gb_hull_auto(const gb_point *points, size_t count, const gb_options *options,
                       gb_hull *hull)
{
    gb_keep_heap_for((count < GB_OCTAGON_MOST_POINTS ? count : GB_OCTAGON_MOST_POINTS) *
                     HEAP_BYTES_PER_POINT);
    gb_point *rescaled = gb_rescaled(points, count);
    gb_status status = solve(rescaled ? rescaled : points, count, true, options, hull);
    free(rescaled);
    if (status == GB_OK)
        *hull = gb_hull_trimmed(*hull);
    else
        gb_hull_free(hull);
    return status;
}
