/* Bentley and Ottmann's sweep (1979), from top to bottom, with every segment through an event
 * handled at once as in de Berg et al., "Computational Geometry", chapter 2. Events on one level go
 * from left to right, so a horizontal segment is an ordinary one that leans furthest right.
 * O((n + k) log n) time, for k segment indices in the answer. */
#include "containers/array.h"
#include "containers/heap.h"
#include "containers/pool.h"
#include "containers/tree.h"
#include "intersect/intersect.h"
#include "sort/merge_sort.h"
#include "sort/point_sort.h"

/* A place in the status. */
typedef struct slot {
    gb_node node;
    const gb_segment *segment;
} slot;

typedef struct sweep {
    gb_segment *segments; /* each from its upper end, a, to its lower, b */
    gb_keyed *ends;       /* in sweep order: index 2i is segment i's a, and 2i + 1 its b */
    size_t end_count, next_end;
    gb_spot *crossings; /* a heap, which may hold one point several times */
    size_t crossing_count, crossing_room;
    gb_tree status;
    gb_pool slots;
    slot **slot_of;
    gb_index *going_on; /* the segments that leave the event, with room to sort them */
    size_t going_count;
    gb_collector points;
} sweep;

static bool comes_first(const void *a, const void *b, void *context)
{
    (void)context;
    return gb_spots_compare(a, b) < 0;
}

static const gb_order by_sweep = {.size = sizeof(gb_spot), .precedes = comes_first};

static const gb_segment *segment_in(const gb_node *node)
{
    return ((const slot *)node)->segment;
}

static bool leans_left_of(const gb_segment *s, const gb_segment *t)
{
    return gb_cross(s->a, s->b, t->a, t->b) > 0;
}

static bool leaves_on_the_left(const void *a, const void *b, void *context)
{
    const gb_segment *segments = context;
    return leans_left_of(&segments[*(const gb_index *)a], &segments[*(const gb_index *)b]);
}

static gb_point next_end(const sweep *state)
{
    gb_index end = state->ends[state->next_end].index;
    return end % 2 ? state->segments[end / 2].b : state->segments[end / 2].a;
}

/* Neighbours that close in on each other cross below the sweep line, if at all. */
static void watch_pair(sweep *state, const gb_node *left, const gb_node *right)
{
    if (!left || !right || !leans_left_of(segment_in(right), segment_in(left)) ||
        !gb_segments_cross(segment_in(left), segment_in(right)))
        return;
    gb_spot spot = gb_crossing(segment_in(left), segment_in(right));
    if (GB_RESERVE(state->crossings, state->crossing_room, state->crossing_count + 1))
        gb_heap_push(state->crossings, &state->crossing_count, &spot, by_sweep);
    else
        state->points.has_failed = true;
}

/* Takes the next point off both queues. Segments that start there join `going_on`. Returns a slot
 * that is known to pass through it, if there is one. */
static slot *take_event(sweep *state, gb_spot *event)
{
    slot *known = NULL;
    *event = gb_spot_at(next_end(state));
    if (state->crossing_count > 0 && gb_spots_compare(&state->crossings[0], event) < 0)
        *event = state->crossings[0];
    while (state->crossing_count > 0 && gb_spots_compare(&state->crossings[0], event) == 0) {
        known = state->slot_of[state->crossings[0].first - state->segments];
        gb_heap_remove(state->crossings, &state->crossing_count, 0, by_sweep);
    }
    for (; !event->first && state->next_end < state->end_count &&
           gb_points_equal(next_end(state), event->near);
         state->next_end++) {
        gb_index end = state->ends[state->next_end].index, segment = end / 2;
        bool has_length = !gb_points_equal(state->segments[segment].a, state->segments[segment].b);
        if (end % 2 == 0)
            gb_collector_add(&state->points, segment);
        if (has_length && end % 2 == 0)
            state->going_on[state->going_count++] = segment;
        else if (has_length)
            known = state->slot_of[segment];
    }
    return known;
}

/* The last slot that is strictly left of the event. */
static gb_node *find_left(const sweep *state, const gb_spot *event, slot *known)
{
    gb_node *left = NULL;
    if (known) {
        for (left = known->node.neighbour[GB_LEFT];
             left && gb_spot_side(segment_in(left), event) == 0;)
            left = left->neighbour[GB_LEFT];
        return left;
    }
    for (gb_node *node = state->status.root; node;) {
        bool is_left = gb_spot_side(segment_in(node), event) > 0;
        left = is_left ? node : left;
        node = node->child[is_left ? GB_RIGHT : GB_LEFT];
    }
    return left;
}

static gb_node *right_of(const sweep *state, const gb_node *node)
{
    return node ? node->neighbour[GB_RIGHT] : state->status.end[GB_LEFT];
}

/* Puts `going_on` between the two, in the slots that are there as far as they go. Returns the last
 * slot filled, or `left`. */
static gb_node *refill(sweep *state, gb_node *left, const gb_node *right)
{
    for (size_t i = 0; i < state->going_count; i++) {
        gb_node *node = right_of(state, left);
        if (!node || node == right) {
            node = gb_pool_take(&state->slots);
            if (!node) {
                state->points.has_failed = true;
                break;
            }
            gb_tree_insert(&state->status, node, left, GB_RIGHT);
        }
        ((slot *)node)->segment = &state->segments[state->going_on[i]];
        state->slot_of[state->going_on[i]] = (slot *)node;
        left = node;
    }
    for (gb_node *spare; (spare = right_of(state, left)) != right;) {
        gb_tree_remove(&state->status, spare);
        gb_pool_return(&state->slots, spare);
    }
    return left;
}

static void handle_event(sweep *state)
{
    gb_spot event;
    state->going_count = 0;
    slot *known = take_event(state, &event);
    gb_node *left = find_left(state, &event, known), *right = right_of(state, left);
    for (; right && gb_spot_side(segment_in(right), &event) == 0;
         right = right->neighbour[GB_RIGHT]) {
        gb_index segment = (gb_index)(segment_in(right) - state->segments);
        gb_collector_add(&state->points, segment);
        if (!gb_spot_is_end_of(&event, segment_in(right)))
            state->going_on[state->going_count++] = segment;
    }
    gb_collector_close(&state->points, &event);

    gb_merge_sort(state->going_on, state->going_count, state->going_on + state->going_count,
                  (gb_order){sizeof(gb_index), leaves_on_the_left, state->segments, NULL});
    gb_node *last = refill(state, left, right);
    watch_pair(state, left, right_of(state, left));
    if (last != left)
        watch_pair(state, last, right);
}

static void queue_ends(sweep *state, const gb_segment *segments, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        gb_segment s = segments[i];
        state->segments[i] = gb_sweeps_before(s.b, s.a) ? (gb_segment){s.b, s.a} : s;
    }
    for (gb_index end = 0; end < state->end_count; end++)
        state->ends[end] = (gb_keyed){.index = end};
    gb_sort_points((const gb_point *)state->segments, state->ends, state->end_count, GB_DOWNWARD,
                   1);
    state->ends = gb_shrink(state->ends, state->end_count, sizeof *state->ends);
}

gb_status gb_intersect_sweep(const gb_segment *segments, size_t count, const gb_options *options,
                             gb_intersections *found)
{
    sweep state = {
        .segments = gb_allocate(count, sizeof(gb_segment)),
        .ends = gb_allocate(4 * count, sizeof(gb_keyed)),
        .end_count = 2 * count,
        .slots = {.node_size = sizeof(slot)},
        .slot_of = gb_allocate(count, sizeof(slot *)),
        .going_on = gb_allocate(2 * count, sizeof(gb_index)),
        .points = gb_collector_begin(segments, options),
    };
    if (state.segments && state.ends && state.slot_of && state.going_on)
        queue_ends(&state, segments, count);
    else
        state.points.has_failed = true;

    /* Every crossing comes before the last end. */
    while (!state.points.has_failed && state.next_end < state.end_count)
        handle_event(&state);

    free(state.segments);
    free(state.ends);
    free(state.crossings);
    free(state.slot_of);
    free(state.going_on);
    gb_pool_free(&state.slots);
    return gb_collector_finish(&state.points, found);
}
