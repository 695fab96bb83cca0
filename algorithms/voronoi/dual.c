/* Voronoi cells as the dual of a Delaunay triangulation: first the triangles' centres, then the
 * turns that the cells take at them, and then the rings. */
#include <string.h>

#include "containers/array.h"
#include "voronoi/cell.h"
#include "voronoi/centres.h"
#include "voronoi/turns.h"
#include "voronoi/walks.h"

enum {
    SITES_PER_THREAD = 1 << 11,
    TRIANGLES_PER_BLOCK = 1 << 11,
    HEAP_BYTES_PER_SITE = 512 /* the mesh, the centres, the answer, and the gaps that they leave */
};

/* Collinear sites have no fans, only a neighbour on each side. */
static void trace_strips(const void *context, gb_index start, gb_index end, gb_ring_list *list)
{
    const gb_fans *all = context;
    const gb_sites *sites = &all->mesh->sites;
    for (gb_index site = start; site < end; site++) {
        gb_cell cell = gb_cell_begin(sites->points[site], &all->box, &list->ring);
        if (site > 0)
            gb_cell_clip(&cell, sites->points[site - 1]);
        if (site + 1 < sites->count)
            gb_cell_clip(&cell, sites->points[site + 1]);
        gb_cell_finish(&cell);
        gb_ring_list_close(list);
    }
}

static size_t end_of_block(size_t start, size_t count)
{
    return count - start > TRIANGLES_PER_BLOCK ? start + TRIANGLES_PER_BLOCK : count;
}

static void complete_fans(const gb_fans *all, gb_isa isa, int threads)
{
    const size_t count = all->mesh->triangle_count, sites = all->mesh->sites.count;
#pragma omp parallel num_threads(threads)
    {
#pragma omp for nowait
        for (size_t start = 0; start < sites; start += TRIANGLES_PER_BLOCK)
            memset(all->is_irregular + start, 0, end_of_block(start, sites) - start);
#pragma omp for schedule(guided)
        for (size_t start = 0; start < count; start += TRIANGLES_PER_BLOCK)
            GB_SIMD_PICK(gb_find_centres, isa)
        (all->mesh, start, end_of_block(start, count), all->centres);
#pragma omp for schedule(guided) nowait
        for (size_t start = 0; start < count; start += TRIANGLES_PER_BLOCK)
            GB_SIMD_PICK(gb_judge_turns, isa)(all, start, end_of_block(start, count));
    }
}

static void share_with_repeats(const gb_sites *sites, const gb_options *options, gb_range *rings)
{
#pragma omp parallel for num_threads(gb_team_for(options, sites->repeat_count, GB_SITES_PER_THREAD))
    for (size_t i = 0; i < sites->repeat_count; i++)
        rings[sites->repeats[i].row] = rings[sites->repeats[i].original];
}

static gb_status cells_of(const gb_mesh *mesh, const gb_options *options, gb_cells *cells)
{
    const size_t count = mesh->sites.count, rows = count + mesh->sites.repeat_count;
    gb_fans all = {.mesh = mesh, .box = options->box};
    gb_keep_heap_for(rows * HEAP_BYTES_PER_SITE);
    all.centres =
        gb_allocate(mesh->triangle_count * sizeof(gb_point) + count * (sizeof(gb_index) + 1), 1);
    if (!all.centres)
        return GB_OUT_OF_MEMORY;
    all.edges_in = (void *)(all.centres + mesh->triangle_count);
    all.is_irregular = (void *)(all.edges_in + count);

    const int threads = gb_team_for(options, count, SITES_PER_THREAD);
    gb_cell_source source = {trace_strips, &all, count, mesh->sites.rows, rows};
    if (mesh->triangle_count > 0) {
        complete_fans(&all, (gb_isa)options->isa, threads);
        source.trace = GB_SIMD_PICK(gb_trace_fans, options->isa);
    }
    gb_status status = gb_cells_gather(&source, threads, cells);
    if (status == GB_OK && mesh->sites.repeat_count > 0)
        share_with_repeats(&mesh->sites, options, cells->rings);
    free(all.centres);
    return status;
}

gb_status gb_voronoi_dual(gb_delaunay_solver *triangulate, const gb_point *sites, size_t count,
                          const gb_options *options, gb_cells *cells)
{
    gb_mesh mesh = {0};
    gb_status status = triangulate(sites, count, options, &mesh);
    if (status == GB_OK)
        status = cells_of(&mesh, options, cells);
    gb_mesh_free(&mesh);
    return status;
}
