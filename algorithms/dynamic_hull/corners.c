/* Reads the hull off the bridges. A fork's chain is its left child's up to the bridge, and then its
 * right child's. */
#include "containers/array.h"
#include "dynamic_hull/bridge_tree.h"
#include "hull/hull.h"

typedef struct listing {
    const gb_bridge_tree *tree;
    gb_hull hull;
    size_t room;
} listing;

/* Adds, clockwise, the corners of the subtree's chain that are within the span. */
static bool add_corners(listing *list, gb_index subtree, gb_chain_kind chain, gb_bridge span)
{
    if (subtree & GB_LEAF) {
        if (!GB_RESERVE(list->hull.indices, list->room, list->hull.count + 1))
            return false;
        list->hull.indices[list->hull.count++] = subtree ^ GB_LEAF;
        return true;
    }
    const gb_fork *fork = &list->tree->forks[subtree];
    for (int turn = 0; turn < 2; turn++) {
        gb_side side = turn == (chain == GB_LOWER) ? GB_LEFT : GB_RIGHT;
        gb_point foot = list->tree->bridges[subtree][chain].end[side];
        if (!gb_reaches(span.end[side], foot, side))
            continue;
        gb_bridge part = span;
        if (gb_reaches(foot, span.end[!side], side))
            part.end[!side] = foot;
        if (!add_corners(list, fork->child[side], chain, part))
            return false;
    }
    return true;
}

gb_status gb_bridge_tree_hull(const gb_bridge_tree *tree, gb_hull *hull)
{
    if (tree->root == GB_NO_INDEX)
        return GB_OK;
    const gb_bridge everything = {{{-INFINITY, 0}, {INFINITY, 0}}};
    listing list = {.tree = tree};
    for (gb_chain_kind chain = GB_UPPER; chain <= GB_LOWER; chain++) {
        if (!add_corners(&list, tree->root, chain, everything)) {
            free(list.hull.indices);
            return GB_OUT_OF_MEMORY;
        }
        list.hull.count--; /* each chain ends where the other starts */
    }
    list.hull.count += list.hull.count == 0;
    *hull = gb_hull_trimmed(list.hull);
    return GB_OK;
}
