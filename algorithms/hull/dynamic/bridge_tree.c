/* Overmars and van Leeuwen's dynamic hull (1981). The points are the leaves of a balanced tree, and
 * each fork knows the two bridges that join its children's hulls. An update finds the bridges on
 * one path again, each in O(log n) steps: O(log^2 n) time at worst, and O(n) space.
 *
 * The paper also keeps pieces of chain in concatenable queues, for the bridge search to bisect. The
 * bridges below a fork are such a search tree already, so there are no queues here. The balance is
 * AVL's. */
#include "hull/dynamic/bridge_tree.h"

#include <string.h>

#include "containers/array.h"
#include "sort/point_sort.h"

enum {
    CACHE_LINE = 64,
    LEVELS_TO_FETCH = 5, /* most updates change no bridge that is higher up */
    MOST_HEIGHT = 48     /* an AVL tree of n leaves is under 1.45 log2 n high */
};

/* The links from the root down to a leaf. */
typedef struct path {
    gb_index *links[MOST_HEIGHT + 1];
    int depth;
} path;

static void fetch_early(const gb_bridge_tree *tree, gb_index subtree)
{
    if (subtree & GB_LEAF) {
        __builtin_prefetch(&tree->members[subtree ^ GB_LEAF]);
    } else {
        __builtin_prefetch(&tree->forks[subtree]);
        __builtin_prefetch(tree->bridges[subtree]);
    }
}

/* Mending a fork reads both its children, so their cache misses may as well overlap. */
static void follow(gb_bridge_tree *tree, gb_point p, path *way)
{
    gb_index *link = &tree->root;
    for (way->depth = 0; !(*link & GB_LEAF); way->depth++) {
        gb_fork *fork = &tree->forks[*link];
        for (int side = 0; side < 2 && fork->height[0] < LEVELS_TO_FETCH; side++)
            fetch_early(tree, fork->child[side]);
        way->links[way->depth] = link;
        link = &fork->child[gb_point_precedes(fork->split, p)];
    }
    way->links[way->depth] = link;
}

static int height_of(const gb_fork *fork)
{
    return 1 + (fork->height[0] > fork->height[1] ? fork->height[0] : fork->height[1]);
}

static void find_bridges(const gb_bridge_tree *tree, gb_index fork)
{
    tree->bridges[fork][GB_UPPER] = gb_find_bridge(tree, fork, GB_UPPER);
    tree->bridges[fork][GB_LOWER] = gb_find_bridge(tree, fork, GB_LOWER);
}

/* Lifts the child on that side, and leaves its bridges to the caller. */
static void rotate(const gb_bridge_tree *tree, gb_index *link, int side)
{
    gb_fork *sinking = &tree->forks[*link];
    gb_index risen = sinking->child[side];
    gb_fork *rising = &tree->forks[risen];
    sinking->child[side] = rising->child[!side];
    sinking->height[side] = rising->height[!side];
    rising->child[!side] = *link;
    rising->height[!side] = height_of(sinking);
    find_bridges(tree, *link);
    *link = risen;
}

static void rebalance(const gb_bridge_tree *tree, gb_index *link)
{
    gb_fork *fork = &tree->forks[*link];
    int tall = fork->height[GB_RIGHT] > fork->height[GB_LEFT];
    const gb_fork *child = &tree->forks[fork->child[tall]];
    if (child->height[!tall] > child->height[tall])
        rotate(tree, &fork->child[tall], !tall);
    rotate(tree, link, tall);
    find_bridges(tree, *link);
}

/* A point that has come or gone. */
typedef struct change {
    gb_point at;
    bool has_come;
} change;

/* For a change on that side of a fork. A point that came moves the bridge only from its line or
 * beyond, and one that went only if it was an end. Returns false if the fork's chain is surely as
 * it was. */
static bool mend_bridge(const gb_bridge_tree *tree, gb_index fork, gb_chain_kind chain,
                        gb_side side, change made)
{
    gb_bridge *bridge = &tree->bridges[fork][chain];
    if (made.has_come ? gb_bridge_side(bridge, chain, made.at) < 0
                      : !gb_points_equal(made.at, bridge->end[side]))
        return gb_reaches(made.at, bridge->end[side], side);
    *bridge = gb_find_bridge(tree, fork, chain);
    return true;
}

/* Mends the forks above the end of the path, where the subtree now has that height, for as long as
 * a height or a chain may have changed. */
static void mend(const gb_bridge_tree *tree, const path *way, int height, change made)
{
    bool may_differ[2] = {true, true};
    for (int depth = way->depth - 1; depth >= 0; depth--) {
        gb_index *link = way->links[depth];
        gb_fork *fork = &tree->forks[*link];
        gb_side side = way->links[depth + 1] == fork->child ? GB_LEFT : GB_RIGHT;
        if (fork->height[side] == height && !may_differ[GB_UPPER] && !may_differ[GB_LOWER])
            return;
        fork->height[side] = height;
        if (abs(fork->height[GB_LEFT] - fork->height[GB_RIGHT]) > 1) {
            rebalance(tree, link);
        } else {
            for (gb_chain_kind chain = GB_UPPER; chain <= GB_LOWER; chain++)
                may_differ[chain] =
                    may_differ[chain] && mend_bridge(tree, *link, chain, side, made);
        }
        height = height_of(&tree->forks[*link]);
    }
}

/* Not by realloc, which would not keep each fork's bridges in one cache line. */
static bool make_room(gb_bridge_tree *tree, size_t needed)
{
    if (needed <= tree->fork_room)
        return true;
    size_t room = tree->fork_room ? tree->fork_room : 16;
    while (room < needed)
        room *= 2;
    char *block = gb_allocate(room + 1, sizeof *tree->bridges + sizeof *tree->forks);
    if (!block)
        return false;
    gb_bridge(*bridges)[2] = (void *)(block + -(uintptr_t)block % CACHE_LINE);
    gb_fork *forks = (void *)(bridges + room);
    if (tree->block) {
        memcpy(bridges, tree->bridges, tree->fork_count * sizeof *bridges);
        memcpy(forks, tree->forks, tree->fork_count * sizeof *forks);
    }
    free(tree->block);
    tree->block = block;
    tree->bridges = bridges;
    tree->forks = forks;
    tree->fork_room = room;
    return true;
}

/* Before a path is followed, since the forks may move. */
static bool keep_a_spare(gb_bridge_tree *tree)
{
    if (tree->spare != GB_NO_INDEX)
        return true;
    if (!make_room(tree, tree->fork_count + 1))
        return false;
    tree->spare = (gb_index)tree->fork_count++;
    tree->forks[tree->spare].child[0] = GB_NO_INDEX;
    return true;
}

static void join_equals(gb_member *members, gb_index lowest, gb_index index)
{
    members[index].next = lowest;
    members[index].previous = members[lowest].previous;
    members[members[lowest].previous].next = index;
    members[lowest].previous = index;
}

/* Puts a fork in the place of a leaf, with that leaf and the new one as its children. */
static void branch(gb_bridge_tree *tree, gb_index *link, gb_index index)
{
    gb_point p = tree->members[index].at, q = tree->members[*link ^ GB_LEAF].at;
    bool is_after = gb_point_precedes(q, p);
    gb_bridge edge = {{is_after ? q : p, is_after ? p : q}};
    gb_index place = tree->spare;
    gb_fork *fork = &tree->forks[place];
    tree->spare = fork->child[0];
    *fork = (gb_fork){.split = edge.end[GB_LEFT]};
    tree->bridges[place][GB_UPPER] = tree->bridges[place][GB_LOWER] = edge;
    fork->child[is_after] = index | GB_LEAF;
    fork->child[!is_after] = *link;
    *link = place;
}

bool gb_bridge_tree_insert(gb_bridge_tree *tree, gb_index index)
{
    gb_member *added = &tree->members[index];
    added->previous = added->next = index;
    if (tree->root == GB_NO_INDEX) {
        tree->root = index | GB_LEAF;
        return true;
    }
    if (!keep_a_spare(tree))
        return false;
    path way;
    follow(tree, added->at, &way);
    gb_index *link = way.links[way.depth], nearby = *link ^ GB_LEAF;
    if (gb_points_equal(added->at, tree->members[nearby].at)) {
        join_equals(tree->members, nearby, index);
    } else {
        branch(tree, link, index);
        mend(tree, &way, 1, (change){added->at, true});
    }
    return true;
}

/* Over one or more leaves, in order. Returns its height. */
static int build_subtree(gb_bridge_tree *tree, const gb_keyed *leaves, size_t count, gb_index *link)
{
    if (count == 1) {
        *link = leaves->index | GB_LEAF;
        return 0;
    }
    const size_t half = count / 2;
    *link = (gb_index)tree->fork_count++;
    gb_fork *fork = &tree->forks[*link];
    fork->height[GB_LEFT] = build_subtree(tree, leaves, half, &fork->child[GB_LEFT]);
    fork->split = tree->members[leaves[half - 1].index].at;
    fork->height[GB_RIGHT] =
        build_subtree(tree, leaves + half, count - half, &fork->child[GB_RIGHT]);
    find_bridges(tree, *link);
    return height_of(fork);
}

bool gb_bridge_tree_build(gb_bridge_tree *tree, const gb_point *points, const gb_index *indices,
                          size_t count)
{
    gb_keyed *order = make_room(tree, count) ? gb_allocate(2 * count, sizeof *order) : NULL;
    if (!order)
        return false;
    for (size_t i = 0; i < count; i++)
        order[i] = (gb_keyed){.index = (gb_index)i};
    gb_sort_points(points, order, count, GB_BY_X, 1);

    gb_member *members = tree->members;
    size_t leaf_count = 0;
    for (size_t i = 0; i < count; i++) {
        const gb_index index = indices[order[i].index];
        members[index].previous = members[index].next = index;
        if (leaf_count > 0 &&
            gb_points_equal(members[index].at, members[order[leaf_count - 1].index].at))
            join_equals(members, order[leaf_count - 1].index, index);
        else
            order[leaf_count++].index = index;
    }
    tree->fork_count = 0;
    tree->root = tree->spare = GB_NO_INDEX;
    if (leaf_count > 0)
        build_subtree(tree, order, leaf_count, &tree->root);
    free(order);
    return true;
}

/* Puts the sibling of the path's leaf in the place of their parent. */
static void prune(gb_bridge_tree *tree, path *way, gb_point p)
{
    const gb_index *leaf = way->links[way->depth--];
    gb_index *link = way->links[way->depth], place = *link;
    gb_fork *parent = &tree->forks[place];
    int other = leaf == &parent->child[GB_LEFT];
    *link = parent->child[other];
    parent->child[0] = tree->spare;
    tree->spare = place;
    mend(tree, way, parent->height[other], (change){p, false});
}

void gb_bridge_tree_remove(gb_bridge_tree *tree, gb_index index)
{
    const gb_member gone = tree->members[index];
    path way;
    follow(tree, gone.at, &way);
    if (gone.next != index) {
        tree->members[gone.previous].next = gone.next;
        tree->members[gone.next].previous = gone.previous;
        if (*way.links[way.depth] == (index | GB_LEAF))
            *way.links[way.depth] = gone.next | GB_LEAF;
    } else if (way.depth == 0) {
        tree->root = GB_NO_INDEX;
    } else {
        prune(tree, &way, gone.at);
    }
}
