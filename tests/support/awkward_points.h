/* Seeded point sets on which inexact geometry goes wrong. Two points in a row make a segment. */
#ifndef TESTS_SUPPORT_AWKWARD_POINTS_H
#define TESTS_SUPPORT_AWKWARD_POINTS_H

#include "geobench/core.h"

/* The seed picks a shape (a small lattice, a line, a circle, lattice points on one circle, a cloud,
 * or extreme magnitudes mixed), then maybe a rotation, a map-sized offset, a scale that overflows
 * or underflows determinants, nudges of a few ulp, repeats and negative zeros. All are finite. */
void awkward_points(uint64_t seed, gb_point *points, size_t count);

#endif
