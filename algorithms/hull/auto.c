/* The tuned hull. The hull of a sample lies inside the true hull, so one vectorised pass discards
 * its interior; a radix sort and Andrew's scan finish exactly on the rest. The sample's hull is
 * found the same way. O(n) time, as doubles have a fixed width. */
#include "containers/array.h"
#include "hull/interior.h"
#include "hull/scan.h"
#include "kernel/random.h"
#include "sort/point_sort.h"

enum {
    LEAST_TO_SIEVE = 256,
    SAMPLE_RUN = 4, /* a cache line of points */
    SIEVE_BLOCK = 4096,
    POINTS_PER_THREAD = 1 << 17,
    MOST_PARTS = 256
};

typedef struct survivors {
    gb_index *indices;
    size_t count, capacity;
} survivors;

/* The hull of the points that `kept` lists, or of the first `count` if it is null. No filter
 * discards NaN or infinity, so they are all found here. */
static gb_status finish(const gb_point *points, const gb_index *kept, size_t count,
                        const gb_options *options, gb_hull *hull)
{
    gb_keyed *keyed = gb_allocate(2 * count, sizeof *keyed);
    gb_labelled *sorted = gb_allocate(count, sizeof *sorted);
    gb_status status = keyed && sorted ? GB_OK : GB_OUT_OF_MEMORY;
    for (gb_index i = 0; status == GB_OK && i < count; i++) {
        gb_index index = kept ? kept[i] : i;
        keyed[i] = (gb_keyed){.index = index};
        if (!isfinite(points[index].x) || !isfinite(points[index].y))
            status = GB_NOT_FINITE;
    }
    if (status == GB_OK) {
        gb_sort_points(points, keyed, count, GB_BY_X, options->threads);
        for (size_t i = 0; i < count; i++)
            sorted[i] = (gb_labelled){points[keyed[i].index], keyed[i].index};
    }
    free(keyed);
    if (status == GB_OK)
        status = gb_scan_sorted(sorted, count, options, hull);
    free(sorted);
    return status;
}

/* About n^(3/4) points, which balances the sample's cost against what it lets through. They come
 * from a random place in each stretch of the input, so that no order or period misleads it. */
static gb_point *draw_sample(const gb_point *points, size_t count, size_t *drawn)
{
    size_t runs = (size_t)pow((double)count, 0.75) / 2 / SAMPLE_RUN, stretch = count / runs;
    *drawn = runs * SAMPLE_RUN;
    gb_point *sample = gb_allocate(*drawn, sizeof *sample);
    uint64_t stream = 0;
    for (size_t run = 0; sample && run < runs; run++) {
        size_t start = run * stretch + gb_random_below(&stream, stretch - SAMPLE_RUN + 1);
        memcpy(sample + run * SAMPLE_RUN, points + start, SAMPLE_RUN * sizeof *sample);
    }
    return sample;
}

/* Leaves the interior without slabs if a pass would discard too little. */
static gb_status find_interior(const gb_point *points, size_t count, const gb_options *options,
                               gb_interior *interior)
{
    size_t drawn;
    gb_point *sample = draw_sample(points, count, &drawn);
    if (!sample)
        return GB_OUT_OF_MEMORY;

    gb_hull hull = {0};
    gb_options corners_only = {.threads = 1, .isa = options->isa};
    gb_status status = gb_hull_auto(sample, drawn, &corners_only, &hull);
    if (status == GB_OK && hull.count >= 3 && hull.count < drawn - drawn / 8 &&
        !gb_interior_build(sample, drawn, &hull, interior))
        status = GB_OUT_OF_MEMORY;
    gb_hull_free(&hull);
    free(sample);
    return status;
}

static bool sieve_part(gb_sieve *sieve, const gb_interior *interior, const gb_point *points,
                       size_t start, size_t end, survivors *part)
{
    survivors kept = {0};
    for (; start < end; start += SIEVE_BLOCK) {
        size_t length = end - start < SIEVE_BLOCK ? end - start : SIEVE_BLOCK;
        if (!GB_RESERVE(kept.indices, kept.capacity, kept.count + length))
            break;
        kept.count += sieve(interior, points, start, start + length, kept.indices + kept.count);
    }
    *part = kept;
    return start >= end;
}

/* The caller frees kept->indices, whatever happens. */
static bool sieve_all(const gb_interior *interior, const gb_point *points, size_t count,
                      const gb_options *options, survivors *kept)
{
    gb_sieve *sieve = GB_SIMD_PICK(gb_hull_sieve, options->isa);
    int threads = gb_threads_for(options, count, POINTS_PER_THREAD);
    size_t part_count = threads < MOST_PARTS ? (size_t)threads : MOST_PARTS;
    if (part_count == 1)
        return sieve_part(sieve, interior, points, 0, count, kept);

    survivors parts[MOST_PARTS];
    bool has_memory = true;
#pragma omp parallel for num_threads(threads) reduction(&& : has_memory)
    for (size_t i = 0; i < part_count; i++)
        has_memory = sieve_part(sieve, interior, points, count * i / part_count,
                                count * (i + 1) / part_count, &parts[i]) &&
                     has_memory;

    for (size_t i = 0; i < part_count; i++) {
        has_memory = has_memory &&
                     GB_RESERVE(kept->indices, kept->capacity, kept->count + parts[i].count + 1);
        for (size_t j = 0; has_memory && j < parts[i].count; j++)
            kept->indices[kept->count++] = parts[i].indices[j];
        free(parts[i].indices);
    }
    return has_memory;
}

gb_status gb_hull_auto(const gb_point *points, size_t count, const gb_options *options,
                       gb_hull *hull)
{
    gb_interior interior = {0};
    gb_status status =
        count < LEAST_TO_SIEVE ? GB_OK : find_interior(points, count, options, &interior);
    if (status != GB_OK)
        return status;
    if (!interior.slabs)
        return finish(points, NULL, count, options, hull);

    survivors kept = {0};
    status = sieve_all(&interior, points, count, options, &kept)
                 ? finish(points, kept.indices, kept.count, options, hull)
                 : GB_OUT_OF_MEMORY;
    free(kept.indices);
    free(interior.slabs);
    return status;
}
