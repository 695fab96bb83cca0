#include "hull/interior.h"

#include "containers/array.h"
#include "kernel/predicates.h"

enum {
    MOST_SLABS = 1024,
    MOST_VOTERS = 512
};

/* One chain of the polygon, walked from left to right. */
typedef struct chain {
    const gb_point *points;
    const gb_hull *hull;
    size_t corner;
    int side; /* 1 for the upper chain, -1 for the lower */
} chain;

static size_t next_corner(const chain *along)
{
    size_t count = along->hull->count;
    return (along->corner + (along->side > 0 ? 1 : count - 1)) % count;
}

/* A height at x that is proven not to be beyond the chain; failing that, one that leaves a box
 * empty. Each call's x is no less than the last's, and within the polygon's range. */
static double safe_height(chain *along, double x)
{
    gb_point a, b;
    for (;; along->corner = next_corner(along)) {
        a = along->points[along->hull->indices[along->corner]];
        b = along->points[along->hull->indices[next_corner(along)]];
        if (a.x < b.x && x <= b.x)
            break;
    }
    double share = (x / 2 - a.x / 2) / (b.x / 2 - a.x / 2);
    double y = a.y * (1 - share) + b.y * share;
    y -= along->side * 0x1p-50 * fmax(fabs(a.y), fabs(b.y));
    bool is_safe = isfinite(y) && gb_orient(a, b, (gb_point){x, y}) * along->side <= 0;
    return is_safe ? y : -along->side * (double)INFINITY;
}

/* By convexity, what lies between two boxes, within the heights of both, is inside too. */
static gb_box spanning(gb_box left, gb_box right)
{
    return (gb_box){left.x0, left.y0 > right.y0 ? left.y0 : right.y0, right.x1,
                    left.y1 < right.y1 ? left.y1 : right.y1};
}

static void cut_slabs(const gb_point *sample, const gb_hull *hull, gb_interior *interior)
{
    double left = sample[hull->indices[0]].x, right = left;
    for (size_t i = 1; i < hull->count; i++)
        right = fmax(right, sample[hull->indices[i]].x);
    interior->left = left;
    interior->slabs_per_unit = (double)interior->slab_count / 2 / (right / 2 - left / 2);

    chain upper = {sample, hull, 0, 1}, lower = {sample, hull, 0, -1};
    gb_box wall = {.x0 = left};
    for (size_t i = 0; i <= interior->slab_count; i++) {
        double share = (double)i / (double)interior->slab_count;
        double x = fmin(fmax(left * (1 - share) + right * share, wall.x0), right);
        gb_box next_wall = {x, safe_height(&lower, x), x, safe_height(&upper, x)};
        if (i > 0)
            interior->slabs[i - 1] = spanning(wall, next_wall);
        wall = next_wall;
    }
}

static size_t votes_for(gb_box box, const gb_point *sample, size_t count)
{
    size_t votes = 0, step = count / MOST_VOTERS + 1;
    for (size_t i = 0; i < count; i += step)
        votes += gb_box_encloses(&box, sample[i]);
    return votes;
}

/* Tries margins of growing width, first on both sides at once and then on each alone. */
static gb_box choose_core(const gb_interior *interior, const gb_point *sample, size_t count)
{
    size_t last = interior->slab_count - 1, best[2] = {0, 0}, most_votes = 0;
    for (int fixed_side = -1; fixed_side < 2; fixed_side++) {
        for (size_t margin = 0; margin < last; margin = 2 * margin + 1) {
            size_t left = fixed_side == 0 ? best[0] : margin;
            size_t right = fixed_side == 1 ? best[1] : margin;
            gb_box box = spanning(interior->slabs[left], interior->slabs[last - right]);
            size_t votes = votes_for(box, sample, count);
            if (votes > most_votes) {
                most_votes = votes;
                best[0] = left;
                best[1] = right;
            }
        }
    }
    return spanning(interior->slabs[best[0]], interior->slabs[last - best[1]]);
}

bool gb_interior_build(const gb_point *sample, size_t count, const gb_hull *hull,
                       gb_interior *interior)
{
    size_t slab_count = count / 4 + 1 < MOST_SLABS ? count / 4 + 1 : MOST_SLABS;
    *interior =
        (gb_interior){.slab_count = slab_count, .slabs = gb_allocate(slab_count, sizeof(gb_box))};
    if (!interior->slabs)
        return false;
    cut_slabs(sample, hull, interior);
    interior->core = choose_core(interior, sample, count);
    return true;
}
