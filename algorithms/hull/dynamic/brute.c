/* Each query gathers the live points and gives them to the tuned static hull. O(1) time an update,
 * and O(n log n) a query. */
#include "containers/array.h"
#include "hull/dynamic/dynamic_hull.h"

static bool insert(gb_dynamic_hull *set, gb_index index)
{
    return gb_index_list_add(&set->listed, index);
}

/* The next query takes it off the list. */
static bool withdraw(gb_dynamic_hull *set, gb_index index)
{
    (void)set;
    (void)index;
    return true;
}

gb_point *gb_dynamic_hull_gather(const gb_dynamic_hull *set, gb_index_list *list)
{
    gb_point *points =
        gb_allocate(list->count < set->live_count ? list->count : set->live_count, sizeof *points);
    if (!points)
        return NULL;
    gb_index *listed = list->indices;
    size_t kept = 0;
    for (size_t i = 0; i < list->count; i++) {
        if (!set->is_live[listed[i]])
            continue;
        points[kept] = set->tree.members[listed[i]].at;
        listed[kept++] = listed[i];
    }
    list->count = kept;
    return points;
}

gb_status gb_dynamic_hull_recompute(const gb_dynamic_hull *set, gb_index_list *list, gb_hull *hull)
{
    gb_point *points = gb_dynamic_hull_gather(set, list);
    if (!points)
        return GB_OUT_OF_MEMORY;
    gb_status status = gb_hull_compute(points, list->count, &set->options, hull);
    for (size_t i = 0; i < hull->count; i++)
        hull->indices[i] = list->indices[hull->indices[i]];
    free(points);
    return status;
}

static gb_status query(gb_dynamic_hull *set, gb_hull *hull)
{
    return gb_dynamic_hull_recompute(set, &set->listed, hull);
}

const gb_dynamic_hull_variant gb_dynamic_hull_brute = {insert, withdraw, query};
