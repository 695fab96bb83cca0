/* A thread traces a block of cells into a buffer that fits its cache. Blocks then claim their
 * places in the answer in order, and only that is serial. */
#include "voronoi/gather.h"

#include <string.h>

#include "voronoi/cell.h"

enum {
    MOST_BLOCK_CELLS = 1 << 12
};

typedef struct block {
    size_t first_cell, cell_count;
    gb_index sizes[MOST_BLOCK_CELLS];
    gb_point *corners;
    size_t corner_count, room;
    size_t place; /* of its corners in the answer */
} block;

static void trace_block(const gb_cell_source *source, gb_ring *ring, block *own)
{
    own->corner_count = 0;
    for (size_t i = 0; i < own->cell_count && !ring->has_failed; i++) {
        source->trace(source->context, (gb_index)(own->first_cell + i), ring);
        if (!GB_RESERVE(own->corners, own->room, own->corner_count + ring->count + 1)) {
            ring->has_failed = true;
            return;
        }
        own->sizes[i] = (gb_index)gb_ring_close(ring, own->corners + own->corner_count);
        own->corner_count += own->sizes[i];
    }
}

static void deliver_block(const gb_cell_source *source, const block *own, const gb_cells *cells)
{
    if (own->cell_count == 0)
        return;
    memcpy(cells->corners + own->place, own->corners, own->corner_count * sizeof *own->corners);
    for (size_t i = 0, place = own->place; i < own->cell_count; place += own->sizes[i++]) {
        size_t cell = own->first_cell + i;
        cells->rings[source->rows ? source->rows[cell] : cell] = (gb_range){place, own->sizes[i]};
    }
}

/* One thread's part. A block is delivered only once the thread has taken its next, because that is
 * when GCC's runtime lets the following block claim its place. */
static bool gather_blocks(const gb_cell_source *source, size_t block_cells, gb_cells *cells)
{
    gb_ring ring = {.sides = {.node_size = sizeof(gb_cell_side)}};
    block own = {0};
#pragma omp for ordered schedule(dynamic) nowait
    for (size_t first = 0; first < source->count; first += block_cells) {
        deliver_block(source, &own, cells);
        own.first_cell = first;
        own.cell_count = source->count - first < block_cells ? source->count - first : block_cells;
        trace_block(source, &ring, &own);
        if (ring.has_failed)
            own.cell_count = own.corner_count = 0;
#pragma omp ordered
        {
            own.place = cells->corner_count;
            cells->corner_count += own.corner_count;
        }
    }
    deliver_block(source, &own, cells);
    gb_ring_free(&ring);
    free(own.corners);
    return !ring.has_failed;
}

gb_status gb_cells_gather(const gb_cell_source *source, int threads, gb_cells *cells)
{
    /* By Euler's formula, n convex cells that tile a box have at most 6n + 2 corners in all. */
    *cells = (gb_cells){.count = source->row_count,
                        .rings = gb_allocate(source->row_count, sizeof *cells->rings),
                        .corners = gb_allocate(6 * source->count + 2, sizeof *cells->corners)};
    size_t block_cells = source->count / (size_t)threads / 4 + 1;
    block_cells = block_cells < MOST_BLOCK_CELLS ? block_cells : MOST_BLOCK_CELLS;
    bool has_memory = cells->rings && cells->corners;
    if (has_memory) {
#pragma omp parallel num_threads(threads) reduction(&& : has_memory)
        has_memory = gather_blocks(source, block_cells, cells);
    }
    if (!has_memory) {
        gb_voronoi_free(cells);
        return GB_OUT_OF_MEMORY;
    }
    cells->corners = gb_shrink(cells->corners, cells->corner_count, sizeof *cells->corners);
    return GB_OK;
}
