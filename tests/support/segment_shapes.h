/* Sets of segments that take the tuned searches down each of their paths. */
#ifndef TESTS_SUPPORT_SEGMENT_SHAPES_H
#define TESTS_SUPPORT_SEGMENT_SHAPES_H

#include "geobench/core.h"

/* Short segments between the points of a square lattice, 2 sqrt(count) units wide, whose corner is
 * `origin` units from each axis. Many touch, overlap, or meet on the cuts between bands. */
void fill_lattice(gb_segment *segments, size_t count, double unit, double origin);

/* All pass exactly through (0, 0). */
void fill_hub(gb_segment *segments, size_t count, double radius);

/* Parallel, from the x-axis between 0 and 1. None meet. */
void fill_diagonals(gb_segment *segments, size_t count, double height);

#endif
