/* Updates wait until a query, which either recomputes the hull or brings the tree up to date. While
 * all the last answer's corners remain, only they and the newer points are recomputed. As in
 * renting skis, it turns to the tree once a tree that was kept up would have saved what catching up
 * now costs. So it takes O(log^2 n) amortised time an update, and builds no tree while queries are
 * rare or corners seldom leave. */
#include <string.h>

#include "containers/array.h"
#include "hull/dynamic/dynamic_hull.h"

/* Costs, in points recomputed. */
enum {
    POINTS_PER_LEAF = 24, /* of a tree that is built afresh */
    POINTS_PER_CALL = 48
};

/* Likewise, of one update in the tree. */
static size_t update_cost(const gb_dynamic_hull *set)
{
    const size_t height = 64 - (size_t)__builtin_clzll(set->live_count | 0xff);
    return height * height / 2;
}

static bool insert(gb_dynamic_hull *set, gb_index index)
{
    return gb_dynamic_hull_brute.insert(set, index);
}

static bool withdraw(gb_dynamic_hull *set, gb_index index)
{
    return index >= set->applied || gb_index_list_add(&set->stale, index);
}

static bool catch_up(gb_dynamic_hull *set)
{
    for (; set->stale.count > 0; set->held--)
        gb_bridge_tree_remove(&set->tree, set->stale.indices[--set->stale.count]);
    for (; set->applied < set->count; set->applied++) {
        if (!set->is_live[set->applied])
            continue;
        if (!gb_bridge_tree_insert(&set->tree, (gb_index)set->applied))
            return false;
        set->held++;
    }
    return true;
}

static bool rebuild(gb_dynamic_hull *set)
{
    gb_point *points = gb_dynamic_hull_gather(set, &set->listed);
    bool has_memory =
        points && gb_bridge_tree_build(&set->tree, points, set->listed.indices, set->live_count);
    free(points);
    if (has_memory) {
        set->applied = set->count;
        set->held = set->live_count;
        set->stale.count = 0;
    }
    return has_memory;
}

static bool do_corners_remain(const gb_dynamic_hull *set)
{
    for (size_t i = 0; i < set->corners.count; i++)
        if (!set->is_live[set->corners.indices[i]])
            return false;
    return true;
}

/* Each corner is the lowest of its equals, and comes before the newer ones. */
static gb_status extend_corners(gb_dynamic_hull *set, gb_hull *hull)
{
    gb_index_list *list = &set->corners;
    if (!GB_RESERVE(list->indices, list->room, list->count + set->count - set->answered_count))
        return GB_OUT_OF_MEMORY;
    gb_index_list with_newer = *list;
    for (size_t index = set->answered_count; index < set->count; index++)
        with_newer.indices[with_newer.count++] = (gb_index)index;
    return gb_dynamic_hull_recompute(set, &with_newer, hull);
}

/* A corner costs about as much to read off the tree as to recompute, so it counts for neither. But
 * where most leaves are corners they share their paths, and the tree is the cheaper. */
static gb_status find_hull(gb_dynamic_hull *set, gb_hull *hull)
{
    const bool extends = do_corners_remain(set);
    const size_t corners = set->corners.count, newer = set->count - set->answered_count;
    const size_t inner = set->live_count > corners ? set->live_count - corners : 0;
    const size_t surplus = corners > inner ? corners - inner : 0;
    const size_t updates = 2 * newer + set->answered_live_count - set->live_count;
    const size_t upkeep = updates * update_cost(set);
    const size_t spent = set->regret + POINTS_PER_CALL + surplus + (extends ? newer : inner);

    const size_t waiting = set->live_count + 2 * set->stale.count - set->held;
    const size_t to_catch_up = waiting * update_cost(set);
    const size_t to_rebuild = set->live_count * POINTS_PER_LEAF;
    if (spent < to_catch_up && spent < to_rebuild + upkeep) {
        set->regret = spent > upkeep ? spent - upkeep : 0;
        return extends ? extend_corners(set, hull)
                       : gb_dynamic_hull_recompute(set, &set->listed, hull);
    }
    if (!(to_rebuild < to_catch_up ? rebuild(set) : catch_up(set)))
        return GB_OUT_OF_MEMORY;
    set->regret = 0;
    return gb_bridge_tree_hull(&set->tree, hull);
}

static gb_status query(gb_dynamic_hull *set, gb_hull *hull)
{
    gb_status status = find_hull(set, hull);
    if (status == GB_OK && !GB_RESERVE(set->corners.indices, set->corners.room, hull->count))
        status = GB_OUT_OF_MEMORY;
    if (status != GB_OK) {
        gb_hull_free(hull);
        return status;
    }
    if (hull->count > 0)
        memcpy(set->corners.indices, hull->indices, hull->count * sizeof *hull->indices);
    set->corners.count = hull->count;
    set->answered_count = set->count;
    set->answered_live_count = set->live_count;
    return GB_OK;
}

const gb_dynamic_hull_variant gb_dynamic_hull_auto = {insert, withdraw, query};
