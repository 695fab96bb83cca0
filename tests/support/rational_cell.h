/* A clipped Voronoi cell from its definition, in GMP's rationals. It shares no code with the
 * library, and is for small inputs. */
#ifndef TESTS_SUPPORT_RATIONAL_CELL_H
#define TESTS_SUPPORT_RATIONAL_CELL_H

#include <gmp.h>
#include <stdbool.h>

#include "geobench/core.h"

enum {
    MOST_RATIONAL_CORNERS = 64
};

/* Counter-clockwise, with no corners if it has no area. */
typedef struct rational_cell {
    size_t count;
    mpq_t corners[MOST_RATIONAL_CORNERS][2];
} rational_cell;

/* The polygon turns strictly left. */
void rational_cell_make(rational_cell *cell, gb_point site, const gb_point *sites, size_t count,
                        const gb_point *polygon, size_t corner_count);

/* Whether no double is nearer to the corner, in either coordinate. */
bool rational_corner_rounds_to(const rational_cell *cell, size_t corner, gb_point rounded);

void rational_cell_free(rational_cell *cell);

#endif
