/* The checkers of answers that are pairs of segments. */
#ifndef HARNESS_CHECKERS_SEGMENT_PAIRS_H
#define HARNESS_CHECKERS_SEGMENT_PAIRS_H

#include "checkers/verdict.h"
#include "geobench.h"

/* A witness must meet. With none, no pair may. */
verdict check_witness(const gb_segment *segments, size_t count, bool ignores_shared_ends,
                      gb_witness witness);

/* The first `red_count` segments are red. The pairs must be sorted. */
verdict check_red_blue(const gb_segment *segments, size_t count, size_t red_count,
                       bool ignores_shared_ends, const gb_red_blue_pairs *pairs);

#endif
