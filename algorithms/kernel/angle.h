/* A filter for the in-circle tests that share a chord. Of two points left of the chord, the one
 * that sees it under the wider angle is inside the other's circle. Each angle is worked out once,
 * and a comparison then costs two products.
 *
 * With u and v from the point to the chord's ends, an angle is the complex number conj(u) v. Its
 * parts have four roundings each, so each is within 4.001 units of roundoff of |u||v|, which is at
 * most `size`. A cross product of two angles is then within 2 * 4.001 + 2 units of the product of
 * their sizes. The least size makes that cover underflow too, and an overflow declines. */
#ifndef GB_KERNEL_ANGLE_H
#define GB_KERNEL_ANGLE_H

#include "kernel/predicates.h"

#define GB_LEAST_ANGLE_SIZE 0x1p-480

typedef struct gb_angle {
    double cosine, sine, size; /* all scaled alike */
} gb_angle;

static inline gb_angle gb_angle_at(gb_point from, gb_point to, gb_point apex)
{
    double ux = from.x - apex.x, uy = from.y - apex.y, vx = to.x - apex.x, vy = to.y - apex.y;
    double cosine = ux * vx + uy * vy, sine = ux * vy - uy * vx;
    return (gb_angle){cosine, sine, fabs(cosine) + fabs(sine) + GB_LEAST_ANGLE_SIZE};
}

/* Whether the sign of `sine` is sure to be the orientation of the chord and the apex. */
static inline bool gb_angle_has_sure_side(gb_angle angle)
{
    return fabs(angle.sine) > 5 * GB_UNIT_ROUNDOFF * angle.size;
}

/* Positive if the second apex is inside the circle of the chord and the first. */
static inline double gb_angle_excess(gb_angle first, gb_angle second)
{
    return first.cosine * second.sine - first.sine * second.cosine;
}

static inline bool gb_angle_excess_is_sure(gb_angle first, gb_angle second)
{
    return fabs(gb_angle_excess(first, second)) >
           11 * GB_UNIT_ROUNDOFF * (first.size * second.size);
}

#endif
