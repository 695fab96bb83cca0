#include "kernel/stages.h"

static gb_segment normal_of(gb_point site, const gb_wall *wall)
{
    return gb_wall_is_bisector(wall) ? (gb_segment){site, wall->at}
                                     : (gb_segment){{0, 0}, wall->outward};
}

int gb_walls_turn(gb_point site, const gb_wall *v, const gb_wall *w)
{
    gb_segment first = normal_of(site, v), second = normal_of(site, w);
    return gb_cross(first.a, first.b, second.a, second.b);
}

gb_point gb_corner(gb_point site, const gb_wall *v, const gb_wall *w)
{
    gb_point rounded, origin = {0, 0};
    GB_STAGED_ROUNDING(gb_round_corner, site, v, w, origin, &rounded);
    return rounded;
}

int gb_corner_side(gb_point site, const gb_wall *v, const gb_wall *w, gb_point near,
                   const gb_wall *wall)
{
    GB_TALLY(predicates);

    /* Rounding is monotone, so it never carries a corner across a side of the box. */
    if (!gb_wall_is_bisector(wall)) {
        double beyond = wall->outward.x != 0 ? wall->outward.x * (near.x - wall->at.x)
                                             : wall->outward.y * (near.y - wall->at.y);
        if (beyond != 0)
            return gb_sign(beyond);
    }

    /* Each term has at most six roundings, the corner's own included; 16u leaves a margin. */
    double dx = wall->at.x - site.x, dy = wall->at.y - site.y, reach = dx * dx + dy * dy;
    double excess = 2 * (dx * (near.x - site.x) + dy * (near.y - site.y)) - reach;
    double size =
        2 * (fabs(dx) * (fabs(near.x) + fabs(site.x)) + fabs(dy) * (fabs(near.y) + fabs(site.y))) +
        reach;
    double bound = 16 * GB_UNIT_ROUNDOFF * size + GB_UNDERFLOW_ERROR * (fabs(dx) + fabs(dy) + 1);
    int side = gb_sign(excess);
    if (!gb_wall_is_bisector(wall) || !(fabs(excess) > bound))
        GB_STAGED(side, gb_corner_side, site, v, w, wall);
    return side;
}
