#include "segments/red_blue/red_blue.h"

#include "containers/array.h"
#include "sort/radix_sort.h"

const gb_algorithm gb_red_blue_algorithms[] = {
    {{"brute", "O(r b)", "tests every red segment against every blue one"},
     GB_SLOW_WORST_CASE,
     GB_SOLVER(gb_red_blue_solver, gb_red_blue_brute)},
    {{"sweep", "O((n + k) log n)",
      "Bentley and Ottmann's sweep; k counts all pairs that meet, of any colours"},
     0,
     GB_SOLVER(gb_red_blue_solver, gb_red_blue_sweep)},
    {{"auto", "O((n + k) log n)",
      "scans fitted bands, searches sleeves, or sweeps; k counts all pairs that meet, of any "
      "colours"},
     GB_PARALLEL,
     GB_SOLVER(gb_red_blue_solver, gb_red_blue_auto)},
    {.info.name = NULL},
};

static uint64_t key_at(const gb_index *indices, size_t row)
{
    return (uint64_t)indices[2 * row] << 32 | indices[2 * row + 1];
}

gb_status gb_red_blue_sort(gb_red_blue_pairs *pairs, int threads)
{
    gb_index *indices = pairs->indices;
    size_t count = pairs->count, sorted = 1;
    while (sorted < count && key_at(indices, sorted - 1) <= key_at(indices, sorted))
        sorted++;
    if (sorted >= count)
        return GB_OK;

    gb_keyed *order = count < UINT32_MAX ? gb_allocate(2 * count, sizeof *order) : NULL;
    gb_point *points = gb_allocate(count, sizeof *points);
    if (!order || !points) {
        free(order);
        free(points);
        return GB_OUT_OF_MEMORY;
    }
    for (size_t i = 0; i < count; i++)
        order[i] = (gb_keyed){key_at(indices, i), (gb_index)i, 0};
    gb_radix_sort(order, count, order + count, threads);
    for (size_t i = 0; i < count; i++) {
        indices[2 * i] = (gb_index)(order[i].key >> 32);
        indices[2 * i + 1] = (gb_index)order[i].key;
        points[i] = pairs->points[order[i].index];
    }
    free(order);
    free(pairs->points);
    pairs->points = points;
    return GB_OK;
}

gb_status gb_red_blue_run(const gb_algorithm *algorithm, const gb_segment *segments, size_t count,
                          size_t red_count, const gb_options *options, gb_red_blue_pairs *pairs)
{
    *pairs = (gb_red_blue_pairs){0};
    gb_intersections found = {0};
    gb_status status = gb_input_admit(algorithm, segments, count, 2);
    if (status != GB_OK || red_count == 0 || red_count == count)
        return status;
    status =
        GB_SOLVER_OF(gb_red_blue_solver, algorithm)(segments, count, red_count, options, &found);

    free(found.through);
    *pairs = (gb_red_blue_pairs){found.count, found.segments, found.points};
    for (size_t i = 0; i < pairs->count; i++)
        pairs->indices[2 * i + 1] -= (gb_index)red_count;
    if (status == GB_OK && !(options->flags & GB_ANY_ORDER))
        status = gb_red_blue_sort(pairs, algorithm->traits & GB_PARALLEL ? options->threads : 1);
    if (status != GB_OK)
        gb_red_blue_free(pairs);
    return status;
}

gb_status gb_red_blue_compute(const gb_segment *red, size_t red_count, const gb_segment *blue,
                              size_t blue_count, const gb_options *options,
                              gb_red_blue_pairs *pairs)
{
    gb_call call = gb_call_begin(gb_red_blue_algorithms, options, pairs, sizeof *pairs);
    if (call.status != GB_OK)
        return call.status;
    if (red_count > GB_MAX_ITEMS || blue_count > GB_MAX_ITEMS - red_count)
        return GB_TOO_MANY_ITEMS;
    if ((red_count > 0 && !red) || (blue_count > 0 && !blue))
        return GB_INVALID_ARGUMENT;

    size_t count = red_count + blue_count;
    gb_segment *both = gb_allocate(count, sizeof *both);
    if (!both)
        return GB_OUT_OF_MEMORY;
    for (size_t i = 0; i < count; i++)
        both[i] = i < red_count ? red[i] : blue[i - red_count];
    gb_status status =
        gb_red_blue_run(call.algorithm, both, count, red_count, &call.options, pairs);
    free(both);
    return status;
}

void gb_red_blue_free(gb_red_blue_pairs *pairs)
{
    if (!pairs)
        return;
    free(pairs->indices);
    free(pairs->points);
    *pairs = (gb_red_blue_pairs){0};
}
