/* Union and find in the caller's array, where each item names its parent and a root names itself.
 * Halving the paths makes a find take O(log n) amortised time, however the roots are linked. */
#ifndef GB_CONTAINERS_DISJOINT_SETS_H
#define GB_CONTAINERS_DISJOINT_SETS_H

#include "containers/array.h"
#include "geobench/core.h"

/* Each item is alone. Null if there is no memory. */
static inline gb_index *gb_singletons(size_t count)
{
    gb_index *parents = gb_allocate(count, sizeof *parents);
    for (gb_index item = 0; parents && item < count; item++)
        parents[item] = item;
    return parents;
}

static inline gb_index gb_find_root(gb_index *parents, gb_index item)
{
    for (; parents[item] != item; item = parents[item])
        parents[item] = parents[parents[item]];
    return item;
}

/* The lower root stays one. False if they were in one set already. */
static inline bool gb_unite(gb_index *parents, gb_index a, gb_index b)
{
    a = gb_find_root(parents, a);
    b = gb_find_root(parents, b);
    parents[a > b ? a : b] = a > b ? b : a;
    return a != b;
}

#endif
