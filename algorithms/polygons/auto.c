/* Finding every crossing by bands is quicker than a sweep for the first, as long as there are few.
 * So n random pairs are tested first. If k pairs meet, the chance that none of those does is about
 * exp(-2k / n), which makes the expected time O(n log n). */
#include "any_intersection/any_intersection.h"
#include "intersect/intersect.h"
#include "kernel/crossing.h"
#include "kernel/random.h"
#include "polygons/polygons.h"

enum {
    MOST_EDGES_TO_SWEEP = 256
};

static bool meet_inside(const gb_segment *edges, gb_index i, gb_index j)
{
    const gb_box first = gb_segment_box(&edges[i]), second = gb_segment_box(&edges[j]);
    gb_spot spot;
    return gb_boxes_meet(&first, &second) && gb_first_meeting(&edges[i], &edges[j], true, &spot);
}

static gb_witness test_random_pairs(const gb_segment *edges, size_t count)
{
    uint64_t stream = count;
    for (gb_index i = 0; i < count; i++) {
        gb_index j = (gb_index)gb_random_below(&stream, count);
        if (j != i && meet_inside(edges, i, j))
            return gb_witness_of(i, j);
    }
    return (gb_witness){0};
}

/* Some edge goes on through the point, and it meets any other there. */
static gb_witness pair_among(const gb_segment *edges, const gb_index *through, size_t count)
{
    size_t other = 1;
    while (other + 1 < count && !meet_inside(edges, through[0], through[other]))
        other++;
    return gb_witness_of(through[0], through[other]);
}

static gb_status search(const gb_segment *edges, size_t count, const gb_options *options,
                        gb_witness *witness)
{
    *witness = test_random_pairs(edges, count);
    if (witness->is_found)
        return GB_OK;
    gb_intersections found = {0};
    gb_status status = gb_intersect_auto(edges, count, options, &found);
    if (status == GB_OK && found.count > 0)
        *witness = pair_among(edges, found.segments + found.through->first, found.through->count);
    gb_intersect_free(&found);
    return status;
}

gb_status gb_simple_auto(const gb_path *ring, const gb_options *options, gb_witness *edges)
{
    return ring->count <= MOST_EDGES_TO_SWEEP ? gb_simple_shamos_hoey(ring, options, edges)
                                              : gb_path_find_meeting(ring, search, options, edges);
}

gb_status gb_polygons_meet_auto(const gb_ring_pair *pair, const gb_options *options,
                                gb_relation *relation)
{
    gb_witness edges = {0};
    gb_status status = gb_simple_auto(&pair->both, options, &edges);
    if (status == GB_OK && edges.is_found)
        status = gb_require_simple(gb_simple_auto, pair, options);
    if (status == GB_OK)
        *relation = edges.is_found ? GB_BOUNDARIES_MEET : gb_nesting_of(pair);
    return status;
}
