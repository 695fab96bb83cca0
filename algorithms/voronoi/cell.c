#include "voronoi/cell.h"

static void join(gb_cell_side *side, gb_cell_side *next, gb_point corner)
{
    side->next = next;
    next->previous = side;
    side->corner = corner;
}

static gb_cell_side *new_side(gb_cell *cell, gb_wall wall)
{
    gb_cell_side *side = gb_pool_take(&cell->ring->sides);
    if (side) {
        side->wall = wall;
    } else {
        cell->ring->has_failed = true;
        cell->cursor = NULL;
    }
    return side;
}

gb_cell gb_cell_begin(gb_point site, const gb_box *box, gb_ring *ring)
{
    gb_cell cell = {.site = site, .ring = ring};
    gb_cell_side *sides[4];
    for (size_t i = 0; i < 4; i++) {
        sides[i] = new_side(&cell, gb_box_wall(box, i));
        if (!sides[i])
            return cell;
    }
    for (size_t i = 0; i < 4; i++)
        join(sides[i], sides[(i + 1) % 4],
             (gb_point){(i % 3 ? box->x0 : box->x1) + 0.0, (i < 2 ? box->y1 : box->y0) + 0.0});
    cell.cursor = sides[0];
    return cell;
}

static int corner_side(const gb_cell *cell, const gb_cell_side *side, const gb_wall *wall)
{
    return gb_corner_side(cell->site, &side->wall, &side->next->wall, side->corner, wall);
}

static void drop_between(gb_cell *cell, const gb_cell_side *first, const gb_cell_side *last)
{
    for (gb_cell_side *side = first->next, *next; side != last; side = next) {
        next = side->next;
        gb_pool_return(&cell->ring->sides, side);
    }
}

static void drop_all(gb_cell *cell)
{
    drop_between(cell, cell->cursor, cell->cursor);
    gb_pool_return(&cell->ring->sides, cell->cursor);
    cell->cursor = NULL;
}

bool gb_cell_clip(gb_cell *cell, gb_point other)
{
    if (!cell->cursor)
        return false;

    /* The corner that reaches furthest toward the wall is between the sides that face either way
     * of it. */
    const gb_wall wall = {.at = other};
    for (int turn = gb_walls_turn(cell->site, &cell->cursor->wall, &wall);;) {
        int next_turn = gb_walls_turn(cell->site, &cell->cursor->next->wall, &wall);
        if (turn >= 0 && next_turn <= 0)
            break;
        cell->cursor = cell->cursor->next;
        turn = next_turn;
    }
    if (corner_side(cell, cell->cursor, &wall) <= 0)
        return false;

    gb_cell_side *before = cell->cursor, *after = before->next;
    while (after != before && corner_side(cell, after, &wall) >= 0)
        after = after->next;
    if (after == before) {
        drop_all(cell);
        return true;
    }
    while (corner_side(cell, before->previous, &wall) >= 0)
        before = before->previous;

    drop_between(cell, before, after);
    gb_cell_side *added = new_side(cell, wall);
    if (added) {
        join(before, added, gb_corner(cell->site, &before->wall, &wall));
        join(added, after, gb_corner(cell->site, &wall, &after->wall));
        cell->cursor = added;
    }
    return true;
}

void gb_cell_finish(gb_cell *cell)
{
    if (!cell->cursor)
        return;
    const gb_cell_side *side = cell->cursor;
    do {
        gb_ring_add(cell->ring, side->corner);
        side = side->previous;
    } while (side != cell->cursor);
    drop_all(cell);
}
