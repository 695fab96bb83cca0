/* Fortune's sweep (1987), from top to bottom, with a balanced beach line. A site event splits an
 * arc; a circle event removes one, and its Voronoi vertex is recorded as a Delaunay triangle. False
 * alarms leave the queue at once. O(n log n) time, O(n) space.
 *
 * Ties need no cases of their own. Circle events go before sites of the same height, and a site
 * right under a breakpoint cuts off an arc of no length, whose circle event comes next. */
#include "containers/array.h"
#include "containers/heap.h"
#include "containers/pool.h"
#include "containers/tree.h"
#include "delaunay/delaunay.h"
#include "kernel/beach.h"

typedef struct arc {
    gb_node node;
    gb_point focus;
    gb_index site;
    gb_index edge;  /* the Voronoi edge that the breakpoint on its right traces */
    gb_index event; /* its circle event's place in the queue, or GB_NO_INDEX */
} arc;

/* The three sites are the arc's and its neighbours', which stay the same while it is queued. */
typedef struct circle_event {
    gb_interval y;
    arc *shrinking;
} circle_event;

typedef struct sweep {
    gb_mesh *mesh;
    gb_tree beach;
    gb_pool arcs;
    size_t arc_count, most_arcs;
    circle_event *queue;
    size_t queued, queue_room;
    gb_index *first_end; /* for each edge, the half-edge at the first vertex found for it */
    gb_index edge_count;
} sweep;

static arc *beside(const arc *one, gb_side side)
{
    return (arc *)one->node.neighbour[side];
}

static void circle_of(const arc *middle, gb_point circle[3])
{
    circle[0] = beside(middle, GB_LEFT)->focus;
    circle[1] = middle->focus;
    circle[2] = beside(middle, GB_RIGHT)->focus;
}

static bool is_exactly_higher(const arc *a, const arc *b)
{
    gb_point first[3], second[3];
    circle_of(a, first);
    circle_of(b, second);
    return gb_compare_circles(first, second) > 0;
}

static inline bool is_higher(const void *left, const void *right, void *context)
{
    (void)context;
    const circle_event *a = left, *b = right;
    GB_TALLY(predicates);
    if (__builtin_expect((a->y.low > b->y.high) | (a->y.high < b->y.low), true))
        return a->y.low > b->y.high;
    return is_exactly_higher(a->shrinking, b->shrinking);
}

static inline void note_place(void *event, size_t place, void *context)
{
    (void)context;
    ((circle_event *)event)->shrinking->event = (gb_index)place;
}

static const gb_order highest_first = {sizeof(circle_event), is_higher, NULL, note_place};

static bool is_due(const circle_event *event, double y)
{
    GB_TALLY(predicates);
    if (event->y.low >= y || event->y.high < y)
        return event->y.low >= y;
    gb_point circle[3];
    circle_of(event->shrinking, circle);
    return gb_circle_against_line(circle, y) >= 0;
}

static void cancel_event(sweep *state, arc *one)
{
    if (one->event == GB_NO_INDEX)
        return;
    GB_TALLY(false_alarms);
    gb_heap_remove(state->queue, &state->queued, one->event, highest_first);
    one->event = GB_NO_INDEX;
}

/* An arc shrinks if its site and its neighbours' turn clockwise. The queue has room for every arc.
 */
static void foresee_event(sweep *state, arc *middle)
{
    const arc *left = beside(middle, GB_LEFT), *right = beside(middle, GB_RIGHT);
    if (!left || !right || left->site == right->site ||
        gb_orient(left->focus, middle->focus, right->focus) >= 0)
        return;
    gb_point circle[3];
    circle_of(middle, circle);
    circle_event event = {gb_circle_bottom(circle), middle};
    gb_heap_push(state->queue, &state->queued, &event, highest_first);
}

static gb_index new_edge(sweep *state, gb_index first_end)
{
    state->first_end[state->edge_count] = first_end;
    return state->edge_count++;
}

static arc *add_arc(sweep *state, arc *left, gb_index site, gb_index edge)
{
    arc *added = gb_pool_take(&state->arcs);
    if (!added || !GB_RESERVE(state->queue, state->queue_room, state->arc_count + 1))
        return NULL;
    *added =
        (arc){.focus = state->mesh->sites[site], .site = site, .edge = edge, .event = GB_NO_INDEX};
    gb_tree_insert(&state->beach, &added->node, (gb_node *)left, GB_RIGHT);
    if (++state->arc_count > state->most_arcs)
        state->most_arcs = state->arc_count;
    GB_TALLY_PEAK(largest_status, state->arc_count);
    return added;
}

/* The first arc whose right breakpoint is right of the site. */
static arc *arc_above(const sweep *state, gb_point site)
{
    arc *found = (arc *)state->beach.end[GB_RIGHT];
    for (arc *one = (arc *)state->beach.root; one;) {
        const arc *next = beside(one, GB_RIGHT);
        bool is_left = !next || gb_is_left_of_breakpoint(one->focus, next->focus, site);
        found = is_left ? one : found;
        one = (arc *)one->node.child[is_left ? GB_LEFT : GB_RIGHT];
    }
    return found;
}

static bool handle_site(sweep *state, gb_index site)
{
    GB_TALLY(events);

    /* The top row has no arcs above it: its sites just line up. */
    arc *above = (arc *)state->beach.end[GB_RIGHT];
    if (!above || state->mesh->sites[site].y == state->mesh->sites[0].y) {
        if (above)
            above->edge = new_edge(state, GB_NO_INDEX);
        return add_arc(state, above, site, GB_NO_INDEX) != NULL;
    }

    above = arc_above(state, state->mesh->sites[site]);
    cancel_event(state, above);
    arc *rest = add_arc(state, above, above->site, above->edge);
    above->edge = new_edge(state, GB_NO_INDEX);
    if (!rest || !add_arc(state, above, site, above->edge))
        return false;
    foresee_event(state, above);
    foresee_event(state, rest);
    return true;
}

/* The triangles at the two ends of a Voronoi edge share its Delaunay edge. */
static void end_edge(sweep *state, gb_index edge, gb_index half_edge)
{
    gb_index twin = state->mesh->twins[half_edge] = state->first_end[edge];
    if (twin == GB_NO_INDEX)
        state->first_end[edge] = half_edge;
    else
        state->mesh->twins[twin] = half_edge;
}

static void handle_circle(sweep *state)
{
    arc *gone = state->queue[0].shrinking, *left = beside(gone, GB_LEFT),
        *right = beside(gone, GB_RIGHT);
    GB_TALLY(events);
    gb_heap_remove(state->queue, &state->queued, 0, highest_first);
    cancel_event(state, left);
    cancel_event(state, right);

    gb_mesh *mesh = state->mesh;
    gb_index first = (gb_index)(3 * mesh->triangle_count++);
    mesh->origins[first] = left->site;
    mesh->origins[first + 1] = right->site;
    mesh->origins[first + 2] = gone->site;
    mesh->twins[first] = GB_NO_INDEX;
    end_edge(state, gone->edge, first + 1);
    end_edge(state, left->edge, first + 2);
    left->edge = new_edge(state, first);

    gb_tree_remove(&state->beach, &gone->node);
    gb_pool_return(&state->arcs, gone);
    state->arc_count--;
    foresee_event(state, left);
    foresee_event(state, right);
}

gb_status gb_fortune_sweep(const gb_point *points, size_t count, gb_mesh *mesh, size_t *most_arcs)
{
    sweep state = {.mesh = mesh, .arcs = {.node_size = sizeof(arc)}};
    if (gb_mesh_begin(points, count, mesh))
        state.first_end = gb_allocate(3 * mesh->site_count, sizeof *state.first_end);
    bool has_memory = state.first_end != NULL;
    for (gb_index site = 0; has_memory && site < mesh->site_count; site++) {
        while (state.queued > 0 && is_due(&state.queue[0], mesh->sites[site].y))
            handle_circle(&state);
        has_memory = handle_site(&state, site);
    }
    while (has_memory && state.queued > 0)
        handle_circle(&state);

    *most_arcs = state.most_arcs;
    gb_pool_free(&state.arcs);
    free(state.queue);
    free(state.first_end);
    return gb_mesh_end(mesh, has_memory);
}

gb_status gb_delaunay_fortune(const gb_point *points, size_t count, const gb_options *options,
                              gb_mesh *mesh)
{
    (void)options;
    size_t most_arcs;
    return gb_fortune_sweep(points, count, mesh, &most_arcs);
}
