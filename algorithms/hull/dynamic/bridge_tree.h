/* Overmars and van Leeuwen's tree: see bridge_tree.c. */
#ifndef GB_HULL_DYNAMIC_BRIDGE_TREE_H
#define GB_HULL_DYNAMIC_BRIDGE_TREE_H

#include "containers/tree.h"
#include "kernel/predicates.h"
#include "options.h"

/* A subtree is a fork's place in `forks`, or else a leaf: a point's index, with this bit set. */
#define GB_LEAF (UINT32_C(1) << 31)

typedef enum gb_chain_kind {
    GB_UPPER = 0,
    GB_LOWER = 1
} gb_chain_kind;

/* The edge of a chain that goes from a fork's left subtree to its right. */
typedef struct gb_bridge {
    gb_point end[2];
} gb_bridge;

/* Points are in order by x, then y. */
typedef struct gb_fork {
    gb_point split; /* no point on the left is after it, and all on the right are */
    gb_index child[2];
    int height[2];
} gb_fork;

/* Equal points in the tree form a cycle, by rising index, and the lowest is their leaf. */
typedef struct gb_member {
    gb_point at;
    gb_index previous, next;
} gb_member;

/* Start from zero, with the root and the spare fork GB_NO_INDEX. */
typedef struct gb_bridge_tree {
    gb_member *members; /* by index; the user fills in `at` */
    gb_fork *forks;
    gb_bridge (*bridges)[2]; /* by fork and chain; apart, since a search passes most forks by */
    void *block;             /* holds those two, and the user frees it */
    size_t fork_count, fork_room;
    gb_index root, spare; /* spare forks are linked through child[0] */
} gb_bridge_tree;

/* The index is above all that are in the tree. False if there is no memory. */
bool gb_bridge_tree_insert(gb_bridge_tree *tree, gb_index index);

/* Makes it hold just these points, whose indices rise, in O(n log n) time. If there is no memory it
 * returns false, and the tree is as it was. */
bool gb_bridge_tree_build(gb_bridge_tree *tree, const gb_point *points, const gb_index *indices,
                          size_t count);

void gb_bridge_tree_remove(gb_bridge_tree *tree, gb_index index);

/* O(h log n) time for h corners. */
gb_status gb_bridge_tree_hull(const gb_bridge_tree *tree, gb_hull *hull);

/* From the bridges below the fork, in time proportional to its height. */
gb_bridge gb_find_bridge(const gb_bridge_tree *tree, gb_index fork, gb_chain_kind chain);

/* Whether p is at least as far toward that side as q. */
static inline bool gb_reaches(gb_point p, gb_point q, gb_side side)
{
    return side == GB_LEFT ? !gb_point_precedes(q, p) : !gb_point_precedes(p, q);
}

/* 1 if the point is beyond the bridge's line, outside the hull; 0 if on it; -1 if within. */
static inline int gb_bridge_side(const gb_bridge *bridge, gb_chain_kind chain, gb_point p)
{
    int side = gb_orient(bridge->end[GB_LEFT], bridge->end[GB_RIGHT], p);
    return chain == GB_UPPER ? side : -side;
}

#endif
