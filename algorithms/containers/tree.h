/* A red-black tree whose nodes are also linked to their neighbours in order.
 *
 * It holds no keys and compares nothing. A user makes gb_node the first member of a struct, walks
 * down from the root with an inlined comparison, and says where a node goes. */
#ifndef GB_CONTAINERS_TREE_H
#define GB_CONTAINERS_TREE_H

#include <stdbool.h>

typedef enum gb_side {
    GB_LEFT = 0,
    GB_RIGHT = 1
} gb_side;

typedef struct gb_node {
    struct gb_node *child[2];
    struct gb_node *neighbour[2];
    struct gb_node *parent;
    bool is_red;
} gb_node;

/* Start from zero. */
typedef struct gb_tree {
    gb_node *root;
    gb_node *end[2]; /* the leftmost and the rightmost */
} gb_tree;

/* Makes `node` the neighbour of `beside` on that side. A null `beside` stands for the gap round
 * the back: the left of null is the tree's right end, and the right of null its left end. */
void gb_tree_insert(gb_tree *tree, gb_node *node, gb_node *beside, gb_side side);

void gb_tree_remove(gb_tree *tree, gb_node *node);

/* The same with no rebalancing, and with only the links between neighbours. One tree takes only one
 * of these three pairs. */
void gb_plain_tree_insert(gb_tree *tree, gb_node *node, gb_node *beside, gb_side side);
void gb_plain_tree_remove(gb_tree *tree, gb_node *node);
void gb_list_insert(gb_tree *tree, gb_node *node, gb_node *beside, gb_side side);
void gb_list_remove(gb_tree *tree, gb_node *node);

#endif
