#include "hull/tuned/octagon.h"
#include "simd/vector.h"

static const uint64_t INDEX_BITS = GB_OCTAGON_MOST_POINTS - 1;

/* A bid is a score with its lowest bits replaced by the index, so one maximum finds both. */
static inline gb_vector bids_of(gb_vector scores, gb_word_vector indices)
{
    return (gb_vector)(((gb_word_vector)scores & ~INDEX_BITS) | indices);
}

static gb_index winner_of(gb_vector bids, size_t count)
{
    size_t index = ((gb_word_vector)gb_vector_of(gb_vector_greatest(bids)))[0] & INDEX_BITS;
    return (gb_index)(index < count ? index : count - 1);
}

void GB_SIMD_NAME(gb_hull_find_extremes)(const gb_point *points, size_t count, gb_index corners[8])
{
    /* Scores are taken from a point of the input, so that an offset does not use up their bits. */
    const gb_point origin = points[0];
    gb_word_vector indices = __builtin_convertvector(gb_indices_from(0), gb_word_vector);
    gb_vector least[4] = {0}, most[4] = {0};
    for (size_t i = 0; i < count; i += GB_LANES, indices += GB_LANES) {
        gb_point_vector p = gb_points_load_some(points + i, count - i);
        gb_vector x = p.x - origin.x, y = p.y - origin.y;
        const gb_vector scores[4] = {x, x - y, y, x + y};
        for (size_t k = 0; k < 4; k++) {
            gb_vector bids = bids_of(scores[k], indices);
            least[k] = gb_vector_min(bids, least[k]);
            most[k] = gb_vector_max(bids, most[k]);
        }
    }
    const gb_vector clockwise[8] = {-least[0], -least[1], most[2],   most[3],
                                    most[0],   most[1],   -least[2], -least[3]};
    for (size_t k = 0; k < 8; k++)
        corners[k] = winner_of(clockwise[k], count);
}

static inline gb_mask lanes_within(const gb_box *box, gb_point_vector p)
{
    return gb_vector_between(gb_vector_of(box->x0), p.x, gb_vector_of(box->x1)) &
           gb_vector_between(gb_vector_of(box->y0), p.y, gb_vector_of(box->y1));
}

__attribute__((always_inline)) static inline size_t sieve(const gb_octagon *inner,
                                                          const gb_point *points, size_t count,
                                                          bool tries_core, gb_index *kept)
{
    const gb_octagon own = *inner;
    gb_index_vector indices = gb_indices_from(0);
    size_t kept_count = 0;
    for (size_t i = 0; i < count; i += GB_LANES, indices += GB_LANES) {
        gb_point_vector p = gb_points_load_some(points + i, count - i);
        if (tries_core && lanes_within(&own.core, p) == GB_ALL_LANES)
            continue;
        gb_vector high = own.roof[0].slope * p.x + own.roof[0].intercept;
        gb_vector low = own.floor[0].slope * p.x + own.floor[0].intercept;
        for (size_t k = 1; k < 4; k++) {
            high = gb_vector_min(high, own.roof[k].slope * p.x + own.roof[k].intercept);
            low = gb_vector_max(low, own.floor[k].slope * p.x + own.floor[k].intercept);
        }
        gb_mask enclosed = gb_vector_between(low, p.y, high) &
                           gb_vector_between(gb_vector_of(own.left), p.x, gb_vector_of(own.right));
        kept_count += gb_indices_store_compressed(kept + kept_count,
                                                  gb_first_lanes(count - i) & ~enclosed, indices);
    }
    return kept_count;
}

size_t GB_SIMD_NAME(gb_hull_sieve_by_octagon)(const gb_octagon *inner, const gb_point *points,
                                              size_t count, gb_index *kept)
{
    return inner->core_pays ? sieve(inner, points, count, true, kept)
                            : sieve(inner, points, count, false, kept);
}
