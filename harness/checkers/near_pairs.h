/* Shows a checker the pairs of segments whose boxes meet, so that it can find what an answer lacks.
 */
#ifndef HARNESS_CHECKERS_NEAR_PAIRS_H
#define HARNESS_CHECKERS_NEAR_PAIRS_H

#include "checkers/verdict.h"
#include "geobench/core.h"

/* Returns the number of meetings that it looked up, and sets *said if one is missing. */
typedef size_t pair_checker(const void *claim, gb_index i, gb_index j, verdict *said);

/* Where the pairs are too many, it shows those of a seeded sample of the segments, and says so.
 * `extra_meetings` is how many more the pairs have than the answer's size would suggest. */
verdict check_near_pairs(const gb_segment *segments, size_t count, double extra_meetings,
                         pair_checker *check, const void *claim);

#endif
