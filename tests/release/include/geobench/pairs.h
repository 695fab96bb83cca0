/* Which rectangles meet, and which circles. All are closed, so those that only touch meet too, and
 * any may have no width, height or radius. */
#ifndef GEOBENCH_PAIRS_H
#define GEOBENCH_PAIRS_H

#include "circles.h"
#include "core.h"

/* Each pair that meets, once. Of one array, i < j. Of two, i is of the first and j of the second,
 * and each array counts from 0. Unless GB_ANY_ORDER is set, the pairs are sorted by i and then by
 * j. The caller frees them with gb_pairs_free. */
typedef struct gb_pairs {
    size_t count;
    gb_index *indices; /* two a pair: i, then j */
} gb_pairs;

/* (x0, y0) and (x1, y1) are any two opposite corners of a rectangle. */
GB_API gb_status gb_rectangle_pairs_compute(const gb_box *rectangles, size_t count,
                                            const gb_options *options, gb_pairs *pairs);
GB_API gb_status gb_rectangle_pairs_between(const gb_box *first, size_t first_count,
                                            const gb_box *second, size_t second_count,
                                            const gb_options *options, gb_pairs *pairs);

/* A bit of gb_options.flags. */
enum {
    GB_OUTLINES = 1 << 4
};

/* The pairs whose discs share a point. With GB_OUTLINES, only those whose circles do, so that
 * neither lies strictly inside the other. A negative radius gives GB_INVALID_ARGUMENT. */
GB_API gb_status gb_circle_pairs_compute(const gb_circle *circles, size_t count,
                                         const gb_options *options, gb_pairs *pairs);
GB_API gb_status gb_circle_pairs_between(const gb_circle *first, size_t first_count,
                                         const gb_circle *second, size_t second_count,
                                         const gb_options *options, gb_pairs *pairs);

/* Leaves the answer empty. Freeing an empty answer does nothing. */
GB_API void gb_pairs_free(gb_pairs *pairs);

#endif
