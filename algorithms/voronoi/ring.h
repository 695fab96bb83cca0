/* The ring of one cell: its rounded corners go in, and a convex polygon comes out. */
#ifndef GB_VORONOI_RING_H
#define GB_VORONOI_RING_H

#include "containers/array.h"
#include "containers/pool.h"
#include "geobench/core.h"

/* One thread uses it for cell after cell. */
typedef struct gb_ring {
    gb_point *corners;
    size_t count, room;
    gb_pool sides; /* for gb_cell */
    struct gb_labelled *scratch;
    size_t scratch_room;
    bool has_failed;
} gb_ring;

/* Corners come in clockwise order, from any one, and may repeat. */
static inline void gb_ring_add(gb_ring *ring, gb_point corner)
{
    if (GB_RESERVE(ring->corners, ring->room, ring->count + 1))
        ring->corners[ring->count++] = corner;
    else
        ring->has_failed = true;
}

/* Writes the hull of the corners, clockwise from the least, and empties the ring. Returns how many
 * it wrote, which is at most ring->count. */
size_t gb_ring_close(gb_ring *ring, gb_point *hull);

void gb_ring_free(gb_ring *ring);

#endif
