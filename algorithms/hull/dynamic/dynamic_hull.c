#include "hull/dynamic/dynamic_hull.h"

#include "containers/array.h"

const gb_algorithm gb_dynamic_hull_algorithms[] = {
    {{"brute", "O(n log n) a query", "computes the hull afresh for each query"},
     GB_SLOW_WORST_CASE,
     .solver.operations = &gb_dynamic_hull_brute},
    {{"overmars", "O(log^2 n) an update", "Overmars and van Leeuwen's tree of bridges"},
     0,
     .solver.operations = &gb_dynamic_hull_overmars},
    {{"auto", "O(log^2 n) amortised",
      "extends or recomputes the last hull, until the tree would cost less"},
     0,
     .solver.operations = &gb_dynamic_hull_auto},
    {.info.name = NULL},
};

bool gb_index_list_add(gb_index_list *list, gb_index index)
{
    if (!GB_RESERVE(list->indices, list->room, list->count + 1))
        return false;
    list->indices[list->count++] = index;
    return true;
}

gb_status gb_dynamic_hull_begin(const gb_algorithm *algorithm, const gb_options *options,
                                gb_dynamic_hull **set)
{
    *set = gb_allocate(1, sizeof **set);
    if (!*set)
        return GB_OUT_OF_MEMORY;
    **set = (gb_dynamic_hull){.variant = algorithm->solver.operations,
                              .options = {.threads = 1, .isa = options->isa},
                              .tree = {.root = GB_NO_INDEX, .spare = GB_NO_INDEX}};
    return GB_OK;
}

gb_status gb_dynamic_hull_create(const gb_options *options, gb_dynamic_hull **set)
{
    gb_call call =
        gb_call_begin(gb_dynamic_hull_algorithms, options, set, sizeof(gb_dynamic_hull *));
    return call.status == GB_OK ? gb_dynamic_hull_begin(call.algorithm, &call.options, set)
                                : call.status;
}

gb_status gb_dynamic_hull_insert(gb_dynamic_hull *set, gb_point point, gb_index *index)
{
    if (!set)
        return GB_INVALID_ARGUMENT;
    if (!gb_points_are_finite(&point, 1))
        return GB_NOT_FINITE;
    if (set->count == GB_MAX_ITEMS)
        return GB_TOO_MANY_ITEMS;
    if (!GB_RESERVE(set->tree.members, set->member_room, set->count + 1) ||
        !GB_RESERVE(set->is_live, set->live_room, set->count + 1))
        return GB_OUT_OF_MEMORY;

    gb_index added = (gb_index)set->count;
    set->tree.members[added].at = point;
    if (!set->variant->insert(set, added))
        return GB_OUT_OF_MEMORY;
    set->is_live[set->count++] = true;
    set->live_count++;
    if (index)
        *index = added;
    return GB_OK;
}

gb_status gb_dynamic_hull_remove(gb_dynamic_hull *set, gb_index index)
{
    if (!set)
        return GB_INVALID_ARGUMENT;
    if (index >= set->count || !set->is_live[index])
        return GB_NO_SUCH_ITEM;
    if (!set->variant->remove(set, index))
        return GB_OUT_OF_MEMORY;
    set->is_live[index] = false;
    set->live_count--;
    return GB_OK;
}

gb_status gb_dynamic_hull_query(gb_dynamic_hull *set, gb_hull *hull)
{
    if (hull)
        *hull = (gb_hull){0};
    return set && hull ? set->variant->query(set, hull) : GB_INVALID_ARGUMENT;
}

void gb_dynamic_hull_free(gb_dynamic_hull *set)
{
    if (!set)
        return;
    free(set->is_live);
    free(set->tree.members);
    free(set->tree.block);
    free(set->listed.indices);
    free(set->stale.indices);
    free(set->corners.indices);
    free(set);
}
