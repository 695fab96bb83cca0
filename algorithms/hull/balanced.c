/* Andrew's scan over a balanced binary tree: insert each point, then walk the tree once each way.
 * O(n log n) time, O(n) space. */
#include "containers/array.h"
#include "containers/tree.h"
#include "hull/scan.h"

typedef struct entry {
    gb_node node;
    gb_labelled point;
} entry;

static void insert(gb_tree *tree, entry *added)
{
    gb_node *parent = NULL;
    gb_side side = GB_LEFT;
    for (gb_node *node = tree->root; node; node = node->child[side]) {
        parent = node;
        side = gb_point_precedes(added->point.at, ((entry *)node)->point.at) ? GB_LEFT : GB_RIGHT;
    }
    gb_tree_insert(tree, &added->node, parent, side);
}

static void walk(const gb_node *from, gb_side toward, gb_scan *scan)
{
    for (const gb_node *node = from; node; node = node->neighbour[toward])
        gb_scan_add(scan, ((const entry *)node)->point);
}

gb_status gb_hull_balanced(const gb_point *points, size_t count, const gb_options *options,
                           gb_hull *hull)
{
    gb_scan scan;
    entry *entries = gb_allocate(count, sizeof *entries);
    if (!entries || !gb_scan_begin(&scan, count, options)) {
        free(entries);
        return GB_OUT_OF_MEMORY;
    }

    gb_tree tree = {0};
    for (gb_index i = 0; i < count; i++) {
        entries[i].point = (gb_labelled){points[i], i};
        insert(&tree, &entries[i]);
    }
    walk(tree.end[GB_LEFT], GB_RIGHT, &scan);
    gb_scan_turn_back(&scan);
    walk(tree.end[GB_RIGHT], GB_LEFT, &scan);

    free(entries);
    return gb_scan_finish(&scan, hull);
}
