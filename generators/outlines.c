/* Point sets with a given outline: a simple polygon, and a hull of a given size. */
#include <math.h>

#include "recipe.h"

static gb_point at_turn(double turn, double radius)
{
    return (gb_point){radius * cos(2 * M_PI * turn), radius * sin(2 * M_PI * turn)};
}

/* Half the points go out along a spiral, and the rest come back inside them. The radius grows by 1
 * a turn, and each side keeps to a lane 0.3 wide, with gaps of 0.2 between the lanes. A step is at
 * most a twelfth of a turn, and far less once the lanes wind past each other, so no edge sags
 * across a gap. */
RECIPE(polygon)
{
    size_t outward = (on->n + 1) / 2;
    bool is_outward = index < outward;
    size_t step = is_outward ? index : on->n - 1 - index;
    size_t steps = (is_outward ? outward : on->n - outward) - 1;
    double turns = fmin((double)on->n / 64, 3);
    double turn = steps > 0 ? turns * (double)step / (double)steps : 0;
    *item = at_turn(turn, (is_outward ? 1.5 : 1) + turn + 0.3 * draw_unit(on));
}

/* The rest fill most of the inscribed circle. Rounding leaves ten million corners convex: each
 * stands 2e-13 out from its neighbours' chord. */
RECIPE(corners)
{
    double count = on->values[0];
    if ((double)index < count)
        *item = at_turn((double)index / count, 1);
    else
        *item = draw_at_radius(on, 0.99 * cos(M_PI / count) * sqrt(draw_unit(on)));
}

const recipe outline_recipes[] = {
    {.info = {"polygon", ITEM_POINT, "the corners of a simple polygon, a jagged spiral, in order",
              .is_fixed = false},
     .place = polygon},
    {.info = {"corners", ITEM_POINT, "a regular polygon's corners, among points inside it",
              .parameters = {{"h", "how many corners the hull has", 16, 3, 1e7, true}}},
     .place = corners,
     .is_shuffled = true},
    {.info.name = NULL},
};
