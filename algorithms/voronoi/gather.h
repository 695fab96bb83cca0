/* Gathers the cells' rings, over threads. */
#ifndef GB_VORONOI_GATHER_H
#define GB_VORONOI_GATHER_H

#include "voronoi/ring.h"
#include "voronoi/voronoi.h"

typedef struct gb_cell_source {
    /* Adds the corners of one cell to an empty ring. */
    void (*trace)(const void *context, gb_index cell, gb_ring *ring);
    const void *context;
    size_t count;
    const gb_index *rows; /* where each cell's ring goes; if null, cell i's goes to row i */
    size_t row_count;
} gb_cell_source;

/* The cells must not overlap, so only one of equal sites may be given corners. The corners lie in
 * the order of the cells, whatever the number of threads. */
gb_status gb_cells_gather(const gb_cell_source *source, int threads, gb_cells *cells);

#endif
