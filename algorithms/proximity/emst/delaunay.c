/* Every minimum spanning tree lies within the triangulation (Shamos and Hoey, 1975). Boruvka's
 * method (1926) finds it there without sorting: in each round, every fragment takes the shortest
 * edge that leaves it, which at least halves their number. Ranks settle ties, so no cycle forms.
 * O(n log n) time, O(n) space. */
#include "containers/disjoint_sets.h"
#include "proximity/edges.h"
#include "proximity/graphs.h"

typedef struct forest {
    const gb_mesh *mesh;
    gb_graph open;      /* the edges that may still join two fragments */
    gb_index *parents;  /* the fragments, as disjoint sets of sites */
    gb_index *shortest; /* for a fragment's root, the best open edge in this round */
} forest;

/* A triangle's strictly longest side is in no such tree. */
static bool is_not_longest(const gb_mesh *mesh, gb_index edge, const void *context)
{
    (void)context;
    return !gb_is_in_lune(gb_mesh_tail(mesh, edge), gb_mesh_head(mesh, edge),
                          gb_mesh_apex(mesh, edge));
}

static inline gb_link link_of(const forest *all, size_t edge)
{
    return gb_mesh_link(all->mesh, all->open.indices[2 * edge], all->open.indices[2 * edge + 1]);
}

static inline void offer(forest *all, gb_index root, gb_index edge)
{
    gb_index *best = &all->shortest[root];
    if (*best == GB_NO_INDEX || gb_link_is_shorter(link_of(all, edge), link_of(all, *best)))
        *best = edge;
}

/* It also drops the edges that now lie within one fragment. */
static void choose_edges(forest *all)
{
    size_t count = all->open.count;
    all->open.count = 0;
    for (size_t i = 0; i < count; i++) {
        gb_index a = all->open.indices[2 * i], b = all->open.indices[2 * i + 1];
        gb_index a_root = gb_find_root(all->parents, a), b_root = gb_find_root(all->parents, b);
        if (a_root == b_root)
            continue;
        gb_index edge = (gb_index)all->open.count;
        gb_graph_append(&all->open, a, b);
        offer(all, a_root, edge);
        offer(all, b_root, edge);
    }
}

static void join_fragments(forest *all, gb_graph *tree)
{
    for (size_t root = 0; root < all->mesh->site_count; root++) {
        if (all->shortest[root] == GB_NO_INDEX)
            continue;
        const gb_index *ends = all->open.indices + 2 * all->shortest[root];
        if (gb_unite(all->parents, ends[0], ends[1]))
            gb_graph_append(tree, ends[0], ends[1]);
    }
}

static bool span(const gb_mesh *mesh, gb_graph *tree)
{
    size_t count = mesh->site_count;
    forest all = {mesh, .parents = gb_singletons(count),
                  .shortest = gb_allocate(count, sizeof *all.shortest)};
    tree->indices = gb_allocate(2 * count, sizeof *tree->indices);
    bool has_memory = all.parents && all.shortest && tree->indices &&
                      gb_list_edges(mesh, is_not_longest, NULL, &all.open);
    while (has_memory && tree->count + 1 < count) {
        for (size_t site = 0; site < count; site++)
            all.shortest[site] = GB_NO_INDEX;
        choose_edges(&all);
        join_fragments(&all, tree);
    }
    gb_graph_free(&all.open);
    free(all.parents);
    free(all.shortest);
    return has_memory;
}

gb_status gb_emst_delaunay(const gb_point *points, size_t count, const gb_options *options,
                           gb_graph *tree)
{
    gb_mesh mesh = {0};
    bool has_memory = gb_delaunay_auto(points, count, options, &mesh) == GB_OK && span(&mesh, tree);
    return gb_graph_end(&mesh, has_memory, options, tree);
}
