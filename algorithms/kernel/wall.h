/* The lines that bound a site's Voronoi cell, and the corners where they meet. */
#ifndef GB_KERNEL_WALL_H
#define GB_KERNEL_WALL_H

#include "kernel/predicates.h"

/* The bisector between the site and `at`; or, if `outward` is not zero, the line through `at` with
 * that normal, which is a unit vector along an axis. */
typedef struct gb_wall {
    gb_point at, outward;
} gb_wall;

static inline bool gb_wall_is_bisector(const gb_wall *wall)
{
    return wall->outward.x == 0 && wall->outward.y == 0;
}

/* Counter-clockwise from the right side. */
static inline gb_wall gb_box_wall(const gb_box *box, size_t side)
{
    const gb_point outward[] = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}};
    return (gb_wall){side < 2 ? (gb_point){box->x1, box->y1} : (gb_point){box->x0, box->y0},
                     outward[side]};
}

/* 1 if w faces counter-clockwise of v, and 0 if they are parallel. */
int gb_walls_turn(gb_point site, const gb_wall *v, const gb_wall *w);

/* The nearest doubles to where two walls that are not parallel meet; infinite if it is too far. So
 * one point has one value, whichever walls and site name it. */
gb_point gb_corner(gb_point site, const gb_wall *v, const gb_wall *w);

/* 1 if the corner of v and w is beyond the wall, 0 if on it, -1 if within. `near` is that corner's
 * gb_corner. */
int gb_corner_side(gb_point site, const gb_wall *v, const gb_wall *w, gb_point near,
                   const gb_wall *wall);

#endif
