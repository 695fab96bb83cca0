#ifndef GENERATORS_MONOTONE_RING_H
#define GENERATORS_MONOTONE_RING_H

#include "geobench/core.h"

/* Reorders points into a ring that is simple unless they are all collinear. Equal points come in a
 * row. There is at least one. */
gb_status make_monotone_ring(gb_point *points, size_t count);

#endif
