/* Seeded point sets in which distances tie, or nearly do. */
#ifndef TESTS_SUPPORT_CROWDED_POINTS_H
#define TESTS_SUPPORT_CROWDED_POINTS_H

#include "geobench/core.h"

typedef enum crowd {
    CROWD_WHEEL,       /* whole points exactly on one circle round the origin, and the origin */
    CROWD_RIM,         /* the same without the origin */
    CROWD_ROUND_WHEEL, /* the origin, and the unit circle as doubles have it */
    CROWD_LATTICE,     /* round the origin, with gaps and repeats */
    CROWD_RINGS,       /* a few points inside, and arcs of several radii */
    CROWD_CLOUD,       /* dense at the origin, over many orders of magnitude */
    CROWD_COUNT
} crowd;

void crowded_points(crowd kind, uint64_t seed, gb_point *points, size_t count);

/* An awkward set for most seeds, and a crowded one for the rest. */
void tying_points(uint64_t seed, gb_point *points, size_t count);

#endif
