/* Two simple polygons whose boundaries do not meet: the first half of the points, and the rest. */
#include <math.h>

#include "recipe.h"

/* A ring goes out along a floor and back along a ceiling. */
typedef struct place_on_ring {
    bool is_second, is_ceiling;
    double step; /* from 0 at the left */
    double steps;
} place_on_ring;

static place_on_ring locate(const canvas *on, size_t index)
{
    bool is_second = index >= on->n / 2;
    size_t count = is_second ? on->n - on->n / 2 : on->n / 2;
    size_t place = is_second ? index - on->n / 2 : index, floor_count = (count + 1) / 2;
    bool is_ceiling = place >= floor_count;
    return (place_on_ring){is_second, is_ceiling, (double)(is_ceiling ? count - 1 - place : place),
                           (double)(is_ceiling ? count - floor_count : floor_count) - 1};
}

/* Each chain runs from x = 0 to 1, or is one point half way. */
static double share_of(place_on_ring at)
{
    return at.steps > 0 ? at.step / at.steps : 0.5;
}

/* The outer ring keeps 0.3 from the axis, and the inner stays within 0.28. Under eight points the
 * outer may be a triangle, which has less room. */
RECIPE(nested)
{
    place_on_ring at = locate(on, index);
    double y = (at.is_ceiling ? 1 : -1) * (0.3 + 0.1 * draw_unit(on));
    bool is_inner = at.is_second == (on->anchors[0].x < 0.5);
    double scale = !is_inner ? 1 : on->n < 8 ? 0.25 : 0.7;
    *item = (gb_point){0.5 + scale * (share_of(at) - 0.5), scale * y};
}

/* Four copies of one wave, each a little above the last. A chain too short to follow it is level.
 */
RECIPE(stacked)
{
    place_on_ring at = locate(on, index);
    double wave = on->n < 400 ? 0 : 0.2 * sin(6 * M_PI * share_of(at));
    double lane = 2 * at.is_second + at.is_ceiling;
    *item = (gb_point){share_of(at), wave + 0.05 * lane + 0.03 * draw_unit(on)};
}

const recipe ring_pair_recipes[] = {
    {.info = {"nested", ITEM_POINT, "two jagged polygons, one inside the other", .is_fixed = false},
     .place = nested,
     .uses_anchors = true},
    {.info = {"stacked", ITEM_POINT, "two jagged, wavy polygons, one just above the other",
              .is_fixed = false},
     .place = stacked},
    {.info.name = NULL},
};
