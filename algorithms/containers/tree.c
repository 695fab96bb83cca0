/* Guibas and Sedgewick's red-black tree (1978), with the mirror cases folded together by side. */
#include "containers/tree.h"

#include <stddef.h>

static gb_side other(gb_side side)
{
    return side == GB_LEFT ? GB_RIGHT : GB_LEFT;
}

static bool is_red(const gb_node *node)
{
    return node && node->is_red;
}

static gb_side side_of(const gb_node *child, const gb_node *parent)
{
    return parent->child[GB_RIGHT] == child ? GB_RIGHT : GB_LEFT;
}

static void set_child(gb_node *parent, gb_side side, gb_node *child)
{
    parent->child[side] = child;
    if (child)
        child->parent = parent;
}

static void replace(gb_tree *tree, const gb_node *old, gb_node *heir)
{
    if (old->parent)
        old->parent->child[side_of(old, old->parent)] = heir;
    else
        tree->root = heir;
    if (heir)
        heir->parent = old->parent;
}

/* Lifts `node` above its parent. */
static void lift(gb_tree *tree, gb_node *node)
{
    gb_node *parent = node->parent;
    gb_side side = side_of(node, parent);
    set_child(parent, side, node->child[other(side)]);
    replace(tree, parent, node);
    set_child(node, other(side), parent);
}

/* Where `node`, or the gap round the back, keeps its neighbour on that side. */
static gb_node **neighbour_link(gb_tree *tree, gb_node *node, gb_side side)
{
    return node ? &node->neighbour[side] : &tree->end[other(side)];
}

static void mend_red_pair(gb_tree *tree, gb_node *node)
{
    while (is_red(node->parent)) {
        gb_node *parent = node->parent, *grandparent = parent->parent;
        gb_side side = side_of(parent, grandparent);
        gb_node *uncle = grandparent->child[other(side)];
        grandparent->is_red = true;
        if (is_red(uncle)) {
            parent->is_red = uncle->is_red = false;
            node = grandparent;
            continue;
        }
        if (side_of(node, parent) != side) {
            lift(tree, node);
            parent = node;
        }
        lift(tree, parent);
        parent->is_red = false;
        break;
    }
    tree->root->is_red = false;
}

void gb_list_insert(gb_tree *tree, gb_node *node, gb_node *beside, gb_side side)
{
    gb_node *beyond = *neighbour_link(tree, beside, side);
    *node = (gb_node){0};
    node->neighbour[other(side)] = beside;
    node->neighbour[side] = beyond;
    *neighbour_link(tree, beside, side) = node;
    *neighbour_link(tree, beyond, other(side)) = node;
}

void gb_plain_tree_insert(gb_tree *tree, gb_node *node, gb_node *beside, gb_side side)
{
    gb_list_insert(tree, node, beside, side);
    gb_node *beyond = node->neighbour[side];

    /* Of two neighbours, one has no child toward the other. */
    if (beside && !beside->child[side])
        set_child(beside, side, node);
    else if (beyond)
        set_child(beyond, other(side), node);
    else
        tree->root = node;
}

void gb_tree_insert(gb_tree *tree, gb_node *node, gb_node *beside, gb_side side)
{
    gb_plain_tree_insert(tree, node, beside, side);
    node->is_red = true;
    mend_red_pair(tree, node);
}

/* Paths through that child of `parent` are one black node short, so its sibling exists. */
static void mend_short_side(gb_tree *tree, gb_node *parent, gb_side side)
{
    while (parent) {
        gb_node *sibling = parent->child[other(side)];
        if (sibling->is_red) {
            lift(tree, sibling);
            sibling->is_red = false;
            parent->is_red = true;
            continue;
        }
        gb_node *near = sibling->child[side], *far = sibling->child[other(side)];
        if (is_red(near) || is_red(far)) {
            if (!is_red(far)) {
                lift(tree, near);
                far = sibling;
                sibling = near;
            }
            lift(tree, sibling);
            sibling->is_red = parent->is_red;
            parent->is_red = far->is_red = false;
            return;
        }
        sibling->is_red = true;
        if (parent->is_red) {
            parent->is_red = false;
            return;
        }
        if (parent->parent)
            side = side_of(parent, parent->parent);
        parent = parent->parent;
    }
}

void gb_list_remove(gb_tree *tree, gb_node *node)
{
    gb_node *before = node->neighbour[GB_LEFT], *after = node->neighbour[GB_RIGHT];
    *neighbour_link(tree, before, GB_RIGHT) = after;
    *neighbour_link(tree, after, GB_LEFT) = before;
}

/* The place that a removal took out of the tree, and the child that moved up into it. */
typedef struct vacancy {
    gb_node *parent, *orphan;
    gb_side side;
    bool was_red;
} vacancy;

static inline vacancy detach(gb_tree *tree, gb_node *node)
{
    gb_node *after = node->neighbour[GB_RIGHT];
    gb_list_remove(tree, node);

    /* The place that empties has at most one child: the node's own, or its successor's. */
    gb_node *leaver = after && node->child[GB_LEFT] && node->child[GB_RIGHT] ? after : node;
    gb_node *orphan = leaver->child[leaver->child[GB_LEFT] ? GB_LEFT : GB_RIGHT];
    gb_node *parent = leaver->parent;
    gb_side side = parent ? side_of(leaver, parent) : GB_LEFT;
    bool was_red = leaver->is_red;
    replace(tree, leaver, orphan);

    if (leaver != node) {
        replace(tree, node, leaver);
        set_child(leaver, GB_LEFT, node->child[GB_LEFT]);
        set_child(leaver, GB_RIGHT, node->child[GB_RIGHT]);
        leaver->is_red = node->is_red;
        if (parent == node)
            parent = leaver;
    }
    return (vacancy){parent, orphan, side, was_red};
}

void gb_plain_tree_remove(gb_tree *tree, gb_node *node)
{
    detach(tree, node);
}

void gb_tree_remove(gb_tree *tree, gb_node *node)
{
    vacancy gap = detach(tree, node);
    if (gap.orphan)
        gap.orphan->is_red = false;
    else if (!gap.was_red)
        mend_short_side(tree, gap.parent, gap.side);
}
