/* Voronoi cells as the dual of a Delaunay triangulation. A cell that lies inside the box is the
 * centres of the triangles round its site; any other is the box, clipped by the site's neighbours.
 */
#include <string.h>

#include "containers/array.h"
#include "voronoi/cell.h"

enum {
    SITES_PER_THREAD = 1 << 10
};

typedef struct dual {
    const gb_mesh *mesh;
    gb_box box;
    gb_point *centres;
    gb_index *first_edges; /* a half-edge out of each site: the one on the hull, if there is one */
} dual;

/* The next half-edge out of the same site, counter-clockwise, or GB_NO_INDEX past the hull. */
static gb_index turn(const gb_mesh *mesh, gb_index edge)
{
    return mesh->twins[gb_previous_edge(edge)];
}

/* Rounding is monotone, so a centre that rounds to strictly inside the box is inside it. */
static bool trace_inner(const dual *all, gb_index first, gb_rings *rings)
{
    size_t start = rings->count;
    for (gb_index edge = first; edge != GB_NO_INDEX;) {
        gb_point p = all->centres[edge / 3];
        if (!(p.x > all->box.x0 && p.x < all->box.x1 && p.y > all->box.y0 && p.y < all->box.y1))
            break;
        gb_rings_add(rings, p);
        edge = turn(all->mesh, edge);
        if (edge == first)
            return true;
    }
    rings->count = start;
    return false;
}

static void clip_by_fan(const gb_mesh *mesh, gb_index first, gb_cell *cell)
{
    gb_index edge = first;
    do {
        gb_cell_clip(cell, mesh->sites[mesh->origins[gb_next_edge(edge)]]);
        if (turn(mesh, edge) == GB_NO_INDEX)
            gb_cell_clip(cell, mesh->sites[mesh->origins[gb_previous_edge(edge)]]);
        edge = turn(mesh, edge);
    } while (edge != first && edge != GB_NO_INDEX);
}

static void trace(const void *context, gb_index site, gb_rings *rings)
{
    const dual *all = context;
    const gb_mesh *mesh = all->mesh;
    if (mesh->triangle_count > 0 && trace_inner(all, all->first_edges[site], rings))
        return;
    gb_cell cell = gb_cell_begin(mesh->sites[site], &all->box, rings);
    if (mesh->triangle_count > 0) {
        clip_by_fan(mesh, all->first_edges[site], &cell);
    } else {
        if (site > 0)
            gb_cell_clip(&cell, mesh->sites[site - 1]);
        if (site + 1 < mesh->site_count)
            gb_cell_clip(&cell, mesh->sites[site + 1]);
    }
    gb_cell_finish(&cell);
}

static void prepare(dual *all, int threads)
{
    const gb_mesh *mesh = all->mesh;
    memset(all->first_edges, 0xff, mesh->site_count * sizeof *all->first_edges);
    for (gb_index edge = 0; edge < 3 * mesh->triangle_count; edge++)
        if (mesh->twins[edge] == GB_NO_INDEX ||
            all->first_edges[mesh->origins[edge]] == GB_NO_INDEX)
            all->first_edges[mesh->origins[edge]] = edge;

#pragma omp parallel for num_threads(threads)
    for (size_t i = 0; i < mesh->triangle_count; i++) {
        const gb_index *corners = mesh->origins + 3 * i;
        all->centres[i] =
            gb_corner(mesh->sites[corners[0]], &(gb_wall){.at = mesh->sites[corners[1]]},
                      &(gb_wall){.at = mesh->sites[corners[2]]});
    }
}

gb_status gb_voronoi_dual(const gb_mesh *mesh, const gb_options *options, gb_cells *cells)
{
    dual all = {mesh, options->box, gb_allocate(mesh->triangle_count, sizeof(gb_point)),
                gb_allocate(mesh->site_count, sizeof(gb_index))};
    int threads = gb_threads_for(options, mesh->site_count, SITES_PER_THREAD);
    gb_status status = GB_OUT_OF_MEMORY;
    if (all.centres && all.first_edges) {
        prepare(&all, threads);
        status = gb_rings_gather(trace, &all, mesh->site_count, mesh->rows,
                                 mesh->site_count + mesh->repeat_count, threads, cells);
    }
    for (size_t i = 0; status == GB_OK && i < mesh->repeat_count; i++)
        cells->rings[mesh->repeats[i].row] = cells->rings[mesh->rows[mesh->repeats[i].site]];
    free(all.centres);
    free(all.first_edges);
    return status;
}
