#include "scripts.h"

#include <math.h>

#include "containers/array.h"
#include "kernel/random.h"
#include "recipe.h"

/* A prime above any count, so that its multiples go through every remainder. */
static const uint64_t SCATTER = 2654435761;

/* The queries are spread evenly, and the last item is one. */
static size_t queries_before(const canvas *on, size_t index)
{
    size_t wanted = (size_t)on->values[0], most = (on->n + 2) / 3;
    return index * (wanted < most ? wanted : most) / on->n;
}

/* The first `live` updates insert. Then each deletion of one of the previous `live` points is
 * followed by an insertion. Returns a step with no point, and how many points came before it. */
static operation plan_step(const canvas *on, size_t index, double live_share, uint64_t stride,
                           size_t *inserted)
{
    size_t update = index - queries_before(on, index);
    size_t live = (size_t)ceil(live_share * (double)(on->n - queries_before(on, on->n)));
    *inserted = update < live ? update : live + (update - live) / 2;
    if (queries_before(on, index + 1) > queries_before(on, index))
        return (operation){.does = VERB_QUERY};
    if (update < live || (update - live) % 2)
        return (operation){.does = VERB_INSERT};
    size_t deleted = *inserted - live, in_round = deleted % live;
    return (operation){VERB_DELETE,
                       .index = (gb_index)(deleted - in_round + in_round * stride % live)};
}

static void put_step(gb_point *item, operation step, gb_point at)
{
    step.at = step.does == VERB_INSERT ? at : (gb_point){0, 0};
    operation_put(item, 0, step);
}

RECIPE(grow)
{
    put_step(item, plan_step(on, index, 1, 1, &(size_t){0}), draw_in_square(on));
}

RECIPE(churn)
{
    put_step(item, plan_step(on, index, 1.0 / 3, SCATTER, &(size_t){0}), draw_in_square(on));
}

RECIPE(rim)
{
    put_step(item, plan_step(on, index, 1.0 / 3, SCATTER, &(size_t){0}), draw_at_radius(on, 1));
}

RECIPE(window)
{
    size_t inserted;
    operation step = plan_step(on, index, 1.0 / 3, 1, &inserted);
    put_step(item, step, (gb_point){(double)inserted / (double)on->n, draw_unit(on)});
}

#define QUERIES(fallback)                                                                          \
    .parameters = {{"queries", "how many, up to a third of the items", fallback, 1, 1e9, true}}

const recipe script_recipes[] = {
    {.info = {"grow", ITEM_OPERATION, "inserts uniform points, and deletes none", QUERIES(1000)},
     .place = grow},
    {.info = {"churn", ITEM_OPERATION, "inserts n/3 uniform points, then replaces them at random",
              QUERIES(1000)},
     .place = churn},
    {.info = {"rim", ITEM_OPERATION, "churn on the unit circle, so that every point is a corner",
              QUERIES(16)},
     .place = rim},
    {.info = {"window", ITEM_OPERATION, "a window of n/3 points that slides along x",
              QUERIES(1000)},
     .place = window},
    {.info.name = NULL},
};

/* The set mostly grows, and then mostly shrinks. */
gb_status script_from_segments(gb_point *script, size_t count, uint64_t seed)
{
    gb_index *live = gb_allocate(count, sizeof *live), live_count = 0, inserted = 0;
    if (!live)
        return GB_OUT_OF_MEMORY;
    uint64_t stream = gb_mix(seed), spacing = 4 + count / 256;
    for (size_t place = 0; place < count; place++) {
        operation step = {.does = VERB_QUERY};
        bool is_update = gb_random_below(&stream, spacing) > 0 && place + 1 < count;
        bool shrinks = (gb_random_below(&stream, 4) == 0) == (3 * place < 2 * count);
        if (is_update && shrinks && live_count > 0) {
            gb_index *chosen = &live[gb_random_below(&stream, live_count)];
            step = (operation){VERB_DELETE, .index = *chosen};
            *chosen = live[--live_count];
        } else if (is_update) {
            step = (operation){VERB_INSERT, .at = script[2 * place]};
            live[live_count++] = inserted++;
        }
        operation_put(script, place, step);
    }
    free(live);
    return GB_OK;
}

static gb_index insertions_before(const items *script, size_t end)
{
    gb_index count = 0;
    for (size_t place = 0; place < end; place++)
        count += operation_at(script->points, place).does == VERB_INSERT;
    return count;
}

void script_close_gap(const items *whole, gb_range gap, items *rest)
{
    gb_index first = insertions_before(whole, gap.first);
    gb_index end = insertions_before(whole, gap.first + gap.count);
    for (size_t place = gap.first; place < rest->count; place++) {
        operation step = operation_at(rest->points, place);
        if (step.does != VERB_DELETE || step.index < first)
            continue;
        bool is_gone = step.index < end;
        step.index -= end - first;
        operation_put(rest->points, place, is_gone ? (operation){.does = VERB_QUERY} : step);
    }
}
