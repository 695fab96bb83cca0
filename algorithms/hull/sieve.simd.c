/* The one pass over the input. Points are compared with the core box as they lie in memory, x and
 * y in alternate lanes, and only those outside it are looked up in the slabs. */
#include "hull/interior.h"
#include "simd/vector.h"

enum {
    GROUP = 32, /* points to a 64-bit mask */
    POINTS_PER_VECTOR = GB_LANES / 2
};

size_t GB_SIMD_NAME(gb_hull_sieve)(const gb_interior *interior, const gb_point *points,
                                   size_t start, size_t end, gb_index *kept)
{
    const gb_interior boxes = *interior;
    const gb_vector low = gb_vector_of_pairs(boxes.core.x0, boxes.core.y0);
    const gb_vector high = gb_vector_of_pairs(boxes.core.x1, boxes.core.y1);
    size_t count = 0;
    for (; start + GROUP <= end; start += GROUP) {
        uint64_t within = 0;
        for (size_t i = 0; i < GROUP; i += POINTS_PER_VECTOR)
            within |= gb_vector_between(low, gb_vector_load(points + start + i), high) << 2 * i;
        uint64_t outside = ~(within & within >> 1) & UINT64_C(0x5555555555555555);
        for (; outside; outside &= outside - 1) {
            size_t i = start + (size_t)__builtin_ctzll(outside) / 2;
            kept[count] = (gb_index)i;
            count += !gb_slabs_enclose(&boxes, points[i]);
        }
    }
    for (; start < end; start++)
        if (!gb_slabs_enclose(&boxes, points[start]))
            kept[count++] = (gb_index)start;
    return count;
}
