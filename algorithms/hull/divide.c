/* Divide and conquer (Preparata and Hong, 1977): sort by x, find the hull of each half, and merge
 * the two by their upper and lower tangents. O(n log n) time, O(n) space. */
#include "containers/array.h"
#include "hull/chain.h"
#include "hull/scan.h"

/* The chains hold places in this array. */
typedef struct sorted_points {
    const gb_labelled *points;
    int least_bad_turn;
} sorted_points;

static bool is_bad_turn(const sorted_points *all, gb_index a, gb_index b, gb_index c)
{
    return gb_orient(all->points[a].at, all->points[b].at, all->points[c].at) >=
           all->least_bad_turn;
}

/* Walks the two inner ends apart until neither can move, and drops what the tangent covers. `back`
 * lies further on in the same array. */
static gb_chain merge(const sorted_points *all, gb_chain front, gb_chain back)
{
    gb_index *end = front.indices + front.count - 1, *start = back.indices;
    const gb_index *last = back.indices + back.count - 1;
    for (;;) {
        if (end > front.indices && is_bad_turn(all, end[-1], *end, *start))
            end--;
        else if (start < last && is_bad_turn(all, *end, *start, start[1]))
            start++;
        else
            break;
    }
    size_t rest = (size_t)(last - start) + 1;
    memmove(end + 1, start, rest * sizeof *start);
    return (gb_chain){front.indices, (size_t)(end + 1 - front.indices) + rest};
}

/* The chain of distinct points, listed in its own direction, in their place. */
static gb_chain chain_of(const sorted_points *all, gb_index *listed, size_t count)
{
    if (count <= 2)
        return (gb_chain){listed, count};
    size_t half = count / 2;
    return merge(all, chain_of(all, listed, half), chain_of(all, listed + half, count - half));
}

/* `ring` has room for twice the points. */
static gb_hull hull_of_sorted(const gb_labelled *sorted, size_t count, const gb_options *options,
                              gb_index *ring)
{
    for (gb_index i = 0; i < count; i++)
        ring[i] = ring[2 * count - 1 - i] = i;
    const sorted_points all = {sorted, gb_least_bad_turn(options)};
    gb_hull hull =
        gb_chains_close(chain_of(&all, ring, count), chain_of(&all, ring + count, count));
    for (size_t i = 0; i < hull.count; i++)
        ring[i] = sorted[ring[i]].index;
    return hull;
}

gb_status gb_hull_divide(const gb_point *points, size_t count, const gb_options *options,
                         gb_hull *hull)
{
    gb_labelled *sorted = gb_label_points(points, count);
    gb_labelled *scratch = gb_allocate(count, sizeof *scratch);
    gb_index *ring = sorted && scratch ? gb_allocate(2 * count, sizeof *ring) : NULL;
    if (ring) {
        count = gb_sort_distinct(sorted, count, scratch);
        *hull = gb_hull_trimmed(hull_of_sorted(sorted, count, options, ring));
    }
    free(sorted);
    free(scratch);
    return ring ? GB_OK : GB_OUT_OF_MEMORY;
}
