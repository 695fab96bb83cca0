#include "kernel/stages.h"

gb_spot gb_crossing(const gb_segment *s, const gb_segment *t)
{
    gb_spot spot = {.first = s < t ? s : t, .second = s < t ? t : s};
    if (gb_round_crossing_wide(s, t, &spot.near) == GB_UNSURE)
        gb_round_crossing_big(s, t, &spot.near);
    return spot;
}

size_t gb_segments_meet(const gb_segment *s, const gb_segment *t, gb_spot spots[4])
{
    const gb_point ends[] = {t->a, t->b, s->a, s->b};
    int sides[4] = {gb_orient(s->a, s->b, t->a), gb_orient(s->a, s->b, t->b)};
    if (sides[0] * sides[1] > 0)
        return 0;
    sides[2] = gb_orient(t->a, t->b, s->a);
    sides[3] = gb_orient(t->a, t->b, s->b);
    if (sides[0] * sides[1] < 0 && sides[2] * sides[3] < 0) {
        spots[0] = gb_crossing(s, t);
        return 1;
    }
    size_t count = 0;
    for (size_t i = 0; i < 4; i++) {
        gb_box other = gb_segment_box(i < 2 ? s : t),
               end = {ends[i].x, ends[i].y, ends[i].x, ends[i].y};
        if (sides[i] == 0 && gb_boxes_meet(&end, &other))
            spots[count++] = gb_spot_at(ends[i]);
    }
    return count;
}

/* Whether that coordinate of `near` is plainly exact. */
static bool is_plain(const gb_spot *p, bool in_y)
{
    const gb_segment *s = p->first, *t = p->second;
    return !s ||
           (in_y ? s->a.y == s->b.y || t->a.y == t->b.y : s->a.x == s->b.x || t->a.x == t->b.x);
}

static int compare_coordinate(const gb_spot *p, const gb_spot *q, bool in_y)
{
    int order = gb_sign(in_y ? p->near.y - q->near.y : p->near.x - q->near.x);
    if (order == 0 && !(is_plain(p, in_y) && is_plain(q, in_y)))
        GB_STAGED(order, gb_compare_spots, p, q, in_y);
    return order;
}

int gb_spots_settle(const gb_spot *p, const gb_spot *q)
{
    if (p->first && p->first == q->first && p->second == q->second)
        return 0;
    int order = compare_coordinate(p, q, true);
    return order ? -order : compare_coordinate(p, q, false);
}

int gb_spot_side(const gb_segment *line, const gb_spot *p)
{
    if (!p->first)
        return gb_orient(line->a, line->b, p->near);
    if (line == p->first || line == p->second)
        return 0;

    /* The orientation filter, widened by what rounding the spot can have moved it. */
    double dx = line->b.x - line->a.x, dy = line->b.y - line->a.y;
    double left = dx * (p->near.y - line->a.y), right = dy * (p->near.x - line->a.x);
    double moved = fabs(dx) * (2 * GB_UNIT_ROUNDOFF * fabs(p->near.y) + GB_UNDERFLOW_ERROR) +
                   fabs(dy) * (2 * GB_UNIT_ROUNDOFF * fabs(p->near.x) + GB_UNDERFLOW_ERROR);
    int side = gb_sign(left - right);
    if (!(fabs(left - right) >
          GB_ORIENT_ERROR * (fabs(left) + fabs(right)) + moved + GB_UNDERFLOW_ERROR))
        GB_STAGED(side, gb_spot_side, line, p);
    return side;
}
