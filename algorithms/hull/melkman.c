/* Melkman's algorithm (1987) for a simple polyline. A deque holds the hull so far, with the last
 * point that reached it at both ends. A simple polyline can leave the hull only through the two
 * edges at that point, so each new point is tested against those alone. O(n) time. */
#include "containers/array.h"
#include "hull/chain.h"
#include "hull/preconditions.h"

/* Clockwise from bottom to top, collinear points included. */
typedef struct deque {
    const gb_point *points;
    gb_index *bottom, *top;
} deque;

/* Whether the edge from `inner` to `end`, an end of the deque, gives way to p: p is outside it, or
 * on it. `outside` is the side of that edge that is. */
static bool gives_way(gb_point inner, gb_point end, gb_point p, int outside)
{
    int side = gb_orient(inner, end, p);
    return side == outside || (side == 0 && gb_is_within(inner, p, end));
}

static void add(deque *hull, gb_index next)
{
    const gb_point *points = hull->points;
    gb_index *bottom = hull->bottom, *top = hull->top;
    while (top - bottom > 1 && gives_way(points[top[-1]], points[*top], points[next], 1))
        top--;
    while (top - bottom > 1 && gives_way(points[bottom[1]], points[*bottom], points[next], -1))
        bottom++;
    if (top == hull->top && bottom == hull->bottom)
        return;
    hull->top = top + 1;
    hull->bottom = bottom - 1;
    *hull->top = *hull->bottom = next;
}

static bool is_repeat(const gb_point *points, size_t index)
{
    return index > 0 && gb_points_equal(points[index - 1], points[index]);
}

/* Fills the deque with the points up to the first turn, and returns how many it has read. */
static gb_index take_straight_start(deque *hull, size_t count)
{
    const gb_point *points = hull->points;
    gb_index next = 1;
    *hull->top = 0;
    for (; next < count && gb_orient(points[0], points[*hull->top], points[next]) == 0; next++)
        if (!is_repeat(points, next))
            *++hull->top = next;
    return next;
}

static void reverse(gb_index *first, gb_index *last)
{
    for (; first < last; first++, last--) {
        gb_index held = *first;
        *first = *last;
        *last = held;
    }
}

static void take_first_turn(deque *hull, gb_index next)
{
    const gb_point *points = hull->points;
    if (gb_orient(points[*hull->bottom], points[*hull->top], points[next]) > 0)
        reverse(hull->bottom, hull->top);
    *++hull->top = *--hull->bottom = next;
}

/* Copies the deque out from its first point by x. A straight polyline's deque is not closed. */
static gb_status read_out(const deque *from, bool is_closed, const gb_options *options,
                          gb_hull *hull)
{
    const gb_point *points = from->points;
    const gb_index *ring = from->bottom;
    size_t count = (size_t)(from->top - ring) + !is_closed, first = 0;
    gb_chain answer = {gb_allocate(count + 1, sizeof *ring), 0};
    if (!answer.indices)
        return GB_OUT_OF_MEMORY;
    for (size_t i = 1; i < count; i++)
        if (gb_point_precedes(points[ring[i]], points[ring[first]]))
            first = i;
    for (size_t i = first; i < first + count + is_closed; i++)
        gb_chain_add(&answer, points, ring[i < count ? i : i - count], gb_least_bad_turn(options));
    *hull = (gb_hull){answer.count - is_closed, answer.indices};
    return GB_OK;
}

gb_status gb_hull_melkman(const gb_point *points, size_t count, const gb_options *options,
                          gb_hull *hull)
{
    if (count == 0)
        return GB_OK;
    count = gb_polyline_open_length(points, count);
    gb_index *room = gb_allocate(2 * count + 1, sizeof *room);
    if (!room)
        return GB_OUT_OF_MEMORY;

    deque so_far = {points, room + count, room + count};
    gb_index next = take_straight_start(&so_far, count);
    bool turns = next < count;
    if (turns)
        take_first_turn(&so_far, next++);
    else if (gb_point_precedes(points[*so_far.top], points[0]))
        reverse(so_far.bottom, so_far.top);
    for (; next < count; next++)
        if (!is_repeat(points, next))
            add(&so_far, next);

    gb_status status = read_out(&so_far, turns, options, hull);
    free(room);
    return status;
}
