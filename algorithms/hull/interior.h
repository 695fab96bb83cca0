/* Open boxes that lie inside a convex polygon: one large, and one for each vertical slab.
 *
 * Floating point only proposes the boxes. The exact predicate proves that each is inside, and a
 * point is then tested by comparisons alone, so discarding needs no error bound. */
#ifndef GB_HULL_INTERIOR_H
#define GB_HULL_INTERIOR_H

#include "hull/hull.h"
#include "simd/isa.h"

typedef struct gb_interior {
    gb_box core;
    double left, slabs_per_unit;
    size_t slab_count;
    gb_box *slabs; /* from malloc */
} gb_interior;

/* `hull` is that of the sample, with three or more corners. False if there is no memory. */
bool gb_interior_build(const gb_point *sample, size_t count, const gb_hull *hull,
                       gb_interior *interior);

/* Never true of NaN or infinity. */
static inline bool gb_box_encloses(const gb_box *box, gb_point p)
{
    return (p.x > box->x0) & (p.x < box->x1) & (p.y > box->y0) & (p.y < box->y1);
}

static inline bool gb_slabs_enclose(const gb_interior *interior, gb_point p)
{
    double place = (p.x - interior->left) * interior->slabs_per_unit;
    bool is_in_range = place >= 0 && place < (double)interior->slab_count;
    return gb_box_encloses(&interior->slabs[is_in_range ? (int)place : 0], p);
}

/* Lists the points from `start` to `end` that no box encloses, and returns how many. `kept` has
 * room for them all. */
typedef size_t gb_sieve(const gb_interior *interior, const gb_point *points, size_t start,
                        size_t end, gb_index *kept);
GB_SIMD_DECLARE(gb_sieve, gb_hull_sieve);

#endif
