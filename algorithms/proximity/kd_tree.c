/* The quadtree's order is already that of this tree's leaves. As in delaunay/auto.c, the cuts
 * between the sorted sites say which branches on a stack join first. */
#include "proximity/kd_tree.h"

#include "containers/array.h"
#include "delaunay/quadtree.h"

typedef struct open_branch {
    gb_kd_branch branch;
    gb_cut before;
} open_branch;

static inline gb_box box_around(gb_box a, gb_box b)
{
    return (gb_box){a.x0 < b.x0 ? a.x0 : b.x0, a.y0 < b.y0 ? a.y0 : b.y0, a.x1 > b.x1 ? a.x1 : b.x1,
                    a.y1 > b.y1 ? a.y1 : b.y1};
}

/* Makes `high` the parent of both. Small branches are leaves, and fuse into one. */
static inline bool join(gb_kd_tree *tree, gb_kd_branch low, gb_kd_branch *high)
{
    gb_kd_branch both = {box_around(low.box, high->box), low.first, low.count + high->count};
    if (!gb_kd_is_leaf(&both)) {
        if (!GB_RESERVE(tree->branches, tree->room, tree->branch_count + 2))
            return false;
        both.first = (gb_index)tree->branch_count;
        tree->branches[tree->branch_count++] = low;
        tree->branches[tree->branch_count++] = *high;
    }
    *high = both;
    return true;
}

/* The cuts before the open branches grow deeper toward the top of the stack. */
static bool join_all(gb_kd_tree *tree, const gb_cut *cuts, open_branch *stack)
{
    size_t depth = 0;
    for (gb_index site = 0; site < tree->mesh.site_count; site++) {
        gb_point p = tree->mesh.sites[site];
        open_branch last = {{{p.x, p.y, p.x, p.y}, site, 1}, cuts[site]};
        while (depth > 0 && last.before > cuts[site + 1]) {
            if (!join(tree, stack[--depth].branch, &last.branch))
                return false;
            last.before = stack[depth].before;
        }
        stack[depth++] = last;
    }
    if (!GB_RESERVE(tree->branches, tree->room, tree->branch_count + 1))
        return false;
    tree->branches[tree->branch_count++] = stack[0].branch;
    return true;
}

bool gb_kd_tree_build(const gb_point *points, size_t count, const gb_options *options,
                      gb_kd_tree *tree)
{
    *tree = (gb_kd_tree){0};
    gb_cut *cuts = gb_quadtree_order(points, count, options, &tree->mesh);
    open_branch *stack =
        gb_allocate(count < GB_KD_MOST_DEPTH ? count : GB_KD_MOST_DEPTH, sizeof *stack);
    bool has_memory = cuts && stack && GB_RESERVE(tree->branches, tree->room, 1 + count / 3) &&
                      join_all(tree, cuts, stack);
    free(cuts);
    free(stack);
    return has_memory;
}

void gb_kd_tree_free(gb_kd_tree *tree)
{
    gb_mesh_free(&tree->mesh);
    free(tree->branches);
    *tree = (gb_kd_tree){0};
}

/* Only the order of the search depends on this, so it need not be exact. */
static inline bool is_nearer_to_high(const gb_box *low, const gb_box *high, gb_point p)
{
    return low->x1 < high->x0 ? p.x - low->x1 > high->x0 - p.x : p.y - low->y1 > high->y0 - p.y;
}

gb_index gb_kd_tree_search(const gb_kd_tree *tree, gb_point query, gb_index guess, gb_index skipped,
                           size_t patience)
{
    const gb_point *sites = tree->mesh.sites;
    const gb_index *rows = tree->mesh.rows;
    gb_link best = gb_link_to_site(query, sites[guess], rows[guess]);
    gb_index waiting[GB_KD_MOST_DEPTH];
    waiting[0] = (gb_index)tree->branch_count - 1;
    for (size_t depth = 1; depth > 0;) {
        const gb_kd_branch *branch = &tree->branches[waiting[--depth]];
        if (gb_compare_distances(query, gb_nearest_in_box(&branch->box, query), query, best.to) > 0)
            continue;
        if (patience-- == 0)
            return GB_NO_INDEX;
        if (!gb_kd_is_leaf(branch)) {
            const gb_kd_branch *pair = &tree->branches[branch->first];
            bool high_first = is_nearer_to_high(&pair[0].box, &pair[1].box, query);
            waiting[depth++] = branch->first + !high_first;
            waiting[depth++] = branch->first + high_first;
            continue;
        }
        for (gb_index site = branch->first; site < branch->first + branch->count; site++) {
            gb_link link = gb_link_to_site(query, sites[site], rows[site]);
            if (site != skipped && site != guess && gb_link_is_shorter(link, best)) {
                best = link;
                guess = site;
            }
        }
    }
    return guess;
}
