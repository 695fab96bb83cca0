#include "voronoi/rings.h"

#include "containers/array.h"
#include "sort/merge_sort.h"
#include "voronoi/cell.h"

void gb_rings_add(gb_rings *rings, gb_point corner)
{
    if (!rings->has_failed && GB_RESERVE(rings->corners, rings->room, rings->count + 1))
        rings->corners[rings->count++] = corner;
    else
        rings->has_failed = true;
}

static bool precedes(const void *a, const void *b, void *context)
{
    (void)context;
    return gb_point_precedes(*(const gb_point *)a, *(const gb_point *)b);
}

/* Rounding can make corners coincide or fold a ring over. The hull of the rounded corners can do
 * neither, and is as near to the true cell as they are. It also starts at the least x. */
static size_t keep_hull(gb_point *corners, size_t count, gb_point *chain)
{
    gb_merge_sort(corners, count, chain, (gb_order){.size = sizeof *corners, .precedes = precedes});
    size_t length = 0;
    for (size_t step = 0, start = 0; step + 1 < 2 * count; step++) {
        gb_point next = corners[step < count ? step : 2 * count - 2 - step];
        start = step == count ? length - 1 : start;
        if (length > 0 && gb_points_equal(chain[length - 1], next))
            continue;
        while (length >= start + 2 && gb_orient(chain[length - 2], chain[length - 1], next) >= 0)
            length--;
        chain[length++] = next;
    }
    length -= length > 1;
    memcpy(corners, chain, length * sizeof *corners);
    return length;
}

static gb_range close_ring(gb_rings *rings, size_t first)
{
    size_t count = rings->count - first;
    if (count > 0 && !rings->has_failed &&
        GB_RESERVE(rings->corners, rings->room, first + 3 * count))
        rings->count =
            first + keep_hull(rings->corners + first, count, rings->corners + rings->count);
    else
        rings->has_failed |= count > 0;
    return (gb_range){first, rings->count - first};
}

static bool append_part(gb_cells *cells, gb_rings *part)
{
    if (!cells->corners) {
        cells->corners = gb_shrink(part->corners, part->count, sizeof *part->corners);
        part->corners = NULL;
    } else if (part->count > 0) {
        gb_point *grown =
            realloc(cells->corners, (cells->corner_count + part->count) * sizeof *grown);
        if (!grown)
            return false;
        memcpy(grown + cells->corner_count, part->corners, part->count * sizeof *grown);
        cells->corners = grown;
    }
    cells->corner_count += part->count;
    return true;
}

gb_status gb_rings_gather(gb_cell_tracer *trace, const void *context, size_t count,
                          const gb_index *rows, size_t row_count, int threads, gb_cells *cells)
{
    *cells = (gb_cells){.count = row_count, .rings = gb_allocate(row_count, sizeof *cells->rings)};
    size_t parts = cells->rings ? (size_t)threads : 0;
    bool has_memory = cells->rings != NULL;

#pragma omp parallel for ordered num_threads(threads) schedule(static, 1)
    for (size_t part = 0; part < parts; part++) {
        size_t start = count * part / parts, end = count * (part + 1) / parts;
        gb_rings own = {.sides = {.node_size = sizeof(gb_cell_side)}};
        for (size_t i = start; i < end && !own.has_failed; i++) {
            size_t first = own.count;
            trace(context, (gb_index)i, &own);
            cells->rings[rows ? rows[i] : i] = close_ring(&own, first);
        }
#pragma omp ordered
        {
            size_t shift = cells->corner_count;
            has_memory = has_memory && !own.has_failed && append_part(cells, &own);
            for (size_t i = start; has_memory && shift > 0 && i < end; i++)
                cells->rings[rows ? rows[i] : i].first += shift;
        }
        free(own.corners);
        gb_pool_free(&own.sides);
    }
    if (!has_memory)
        gb_voronoi_free(cells);
    return has_memory ? GB_OK : GB_OUT_OF_MEMORY;
}
