/* Points are put on a square grid of 2^32 cells a side, and sorted by the interleaved bits of their
 * column and row. Rounding is monotone, so a cut between cells parts the points exactly. Those that
 * share a cell get a grid of their own, which the range of doubles allows fewer than 70 times. */
#include "delaunay/quadtree.h"

#include <math.h>

#include "containers/array.h"
#include "kernel/bounds.h"
#include "sort/radix_sort.h"

enum {
    ROOT_DEPTH = 2,
    KEY_BITS = 64,
    NO_CUT = UINT16_MAX
};

typedef struct sorter {
    const gb_point *points;
    gb_mesh *mesh;
    gb_cut *cuts;
    gb_keyed *items, *scratch;
} sorter;

typedef struct grid {
    double shrink; /* keeps differences finite */
    double x0, y0, side;
} grid;

static grid grid_over(gb_box box)
{
    double shrink = isinf(box.x1 - box.x0) || isinf(box.y1 - box.y0) ? 0.5 : 1;
    double x0 = shrink * box.x0, y0 = shrink * box.y0;
    return (grid){shrink, x0, y0, fmax(shrink * box.x1 - x0, shrink * box.y1 - y0)};
}

/* The first 32 bits of a number from 0 to 1, with a zero before each. */
static inline uint64_t spread_bits(double fraction)
{
    uint64_t bits = (uint32_t)(fraction * UINT32_MAX);
    bits = (bits | bits << 16) & UINT64_C(0x0000ffff0000ffff);
    bits = (bits | bits << 8) & UINT64_C(0x00ff00ff00ff00ff);
    bits = (bits | bits << 4) & UINT64_C(0x0f0f0f0f0f0f0f0f);
    bits = (bits | bits << 2) & UINT64_C(0x3333333333333333);
    return (bits | bits << 1) & UINT64_C(0x5555555555555555);
}

static inline uint64_t key_of(grid cells, gb_point p)
{
    return spread_bits((cells.shrink * p.x - cells.x0) / cells.side) << 1 |
           spread_bits((cells.shrink * p.y - cells.y0) / cells.side);
}

/* Orders the sites from `first` on, which are now in the order of `from`. */
static void sort_cell(const sorter *all, const gb_point *from, size_t first, size_t count,
                      int depth, int threads)
{
    const grid cells = grid_over(gb_bounding_box(from, count));
    if (cells.side == 0 && depth > ROOT_DEPTH)
        return;
    gb_keyed *items = all->items;
    gb_point *sites = all->mesh->sites + first;
    gb_index *rows = all->mesh->rows + first;
    gb_cut *cuts = all->cuts + first;

#pragma omp parallel for num_threads(threads)
    for (size_t i = 0; i < count; i++)
        items[i] = (gb_keyed){cells.side > 0 ? key_of(cells, from[i]) : 0,
                              depth > ROOT_DEPTH ? rows[i] : (gb_index)i, 0};
    gb_radix_sort(items, count, all->scratch, threads);

    size_t ties = 0;
#pragma omp parallel for num_threads(threads) reduction(+ : ties)
    for (size_t i = 0; i < count; i++) {
        rows[i] = items[i].index;
        sites[i] = all->points[items[i].index];
        if (i == 0)
            continue;
        uint64_t difference = items[i - 1].key ^ items[i].key;
        cuts[i] = (gb_cut)(difference ? depth + __builtin_clzll(difference) : NO_CUT);
        ties += !difference;
    }

    for (size_t start = 0, end = 1; ties > 0 && start < count; start = end++) {
        while (end < count && cuts[end] == NO_CUT)
            end++;
        if (end - start > 1)
            sort_cell(all, sites + start, first + start, end - start, depth + KEY_BITS, 1);
    }
}

/* The sort is stable, so the first of equal points has the lowest row. */
static bool set_repeats_aside(gb_mesh *mesh, gb_cut *cuts, size_t count)
{
    size_t repeats = 0;
    for (size_t i = 0; i < count; i++)
        repeats += cuts[i] == NO_CUT;
    mesh->repeats = gb_allocate(repeats, sizeof *mesh->repeats);
    if (!mesh->repeats)
        return false;

    size_t kept = repeats ? 0 : count;
    for (size_t i = kept; i < count; i++) {
        if (cuts[i] == NO_CUT) {
            mesh->repeats[mesh->repeat_count++] = (gb_repeat){mesh->rows[i], mesh->rows[kept - 1]};
        } else {
            mesh->sites[kept] = mesh->sites[i];
            mesh->rows[kept] = mesh->rows[i];
            cuts[kept++] = cuts[i];
        }
    }
    mesh->site_count = kept;
    cuts[kept] = 0;
    return true;
}

gb_cut *gb_quadtree_order(const gb_point *points, size_t count, int threads, gb_mesh *mesh)
{
    *mesh = (gb_mesh){.sites = gb_allocate(count, sizeof *mesh->sites),
                      .rows = gb_allocate(count, sizeof *mesh->rows)};
    gb_cut *cuts = gb_allocate(count + 1, sizeof *cuts);
    gb_keyed *items = gb_allocate(2 * count, sizeof *items);
    bool has_memory = mesh->sites && mesh->rows && cuts && items;
    if (has_memory) {
        cuts[0] = 0;
        sort_cell(&(sorter){points, mesh, cuts, items, items + count}, points, 0, count, ROOT_DEPTH,
                  threads);
    }
    free(items);
    if (has_memory && set_repeats_aside(mesh, cuts, count))
        return cuts;
    free(cuts);
    return NULL;
}
