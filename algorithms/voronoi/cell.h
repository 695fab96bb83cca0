/* A convex cell, cut down from the box. Each corner is kept as the two walls that make it, so every
 * cut is decided exactly. */
#ifndef GB_VORONOI_CELL_H
#define GB_VORONOI_CELL_H

#include "kernel/wall.h"
#include "voronoi/ring.h"

/* In a counter-clockwise ring. */
typedef struct gb_cell_side {
    struct gb_cell_side *next, *previous;
    gb_wall wall;
    gb_point corner; /* with the next side */
} gb_cell_side;

typedef struct gb_cell {
    gb_point site;
    gb_cell_side *cursor; /* null once the cell has no area */
    gb_ring *ring;
} gb_cell;

gb_cell gb_cell_begin(gb_point site, const gb_box *box, gb_ring *ring);

/* Cuts off what is nearer to `other`, and returns whether there was any. Others that come in
 * counter-clockwise order take constant time each, amortised. */
bool gb_cell_clip(gb_cell *cell, gb_point other);

/* Adds the corners to the ring. */
void gb_cell_finish(gb_cell *cell);

#endif
