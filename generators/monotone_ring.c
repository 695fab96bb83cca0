/* The ring goes from the least point to the greatest through those on one side of the line between
 * them, and back through those strictly on the other. */
#include "monotone_ring.h"

#include <string.h>

#include "containers/array.h"
#include "kernel/predicates.h"
#include "sort/point_sort.h"

static void thread_chains(const gb_point *points, const gb_keyed *order, size_t count,
                          gb_point *ring)
{
    const gb_point least = points[order[0].index], greatest = points[order[count - 1].index];
    int back_side = 0;
    for (size_t i = 0, outward = 0, back = count; i < count; i++) {
        gb_point p = points[order[i].index];
        int side = gb_orient(least, greatest, p);
        back_side = back_side ? back_side : side;
        ring[side != 0 && side == back_side ? --back : outward++] = p;
    }
}

gb_status make_monotone_ring(gb_point *points, size_t count)
{
    gb_keyed *order = gb_allocate(2 * count, sizeof *order);
    gb_point *ring = gb_allocate(count, sizeof *ring);
    gb_status status = order && ring ? GB_OK : GB_OUT_OF_MEMORY;
    if (status == GB_OK) {
        for (gb_index i = 0; i < count; i++)
            order[i] = (gb_keyed){.index = i};
        gb_sort_points(points, order, count, GB_BY_X, 1);
        thread_chains(points, order, count, ring);
        memcpy(points, ring, count * sizeof *points);
    }
    free(order);
    free(ring);
    return status;
}
