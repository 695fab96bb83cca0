/* A filter for input that is too small to repay a sample: it drops the points inside the octagon of
 * the extreme ones, after Akl and Toussaint (1978). Any points of the input would do as corners, so
 * the extremes need only be estimated. */
#ifndef GB_HULL_TUNED_OCTAGON_H
#define GB_HULL_TUNED_OCTAGON_H

#include "hull/tuned/thin.h"

enum {
    GB_OCTAGON_MOST_POINTS = 1 << 16 /* an index must leave room in a double's fraction */
};

/* y = slope * x + intercept, as rounded. */
typedef struct gb_line {
    double slope, intercept;
} gb_line;

/* A point between the walls, under each of the roof's lines and over each of the floor's is
 * strictly inside the hull. */
typedef struct gb_octagon {
    double left, right;
    gb_line roof[4], floor[4];
    gb_box core;    /* a point strictly inside this has a corner in each of its quadrants */
    bool core_pays; /* it holds so much that most vectors need no other test */
} gb_octagon;

/* Of one to GB_OCTAGON_MOST_POINTS points, which need not be finite. */
gb_octagon gb_octagon_in(const gb_point *points, size_t count, const gb_options *options);

/* Whether the points reach into the corners of their bounding box, going by a few. An octagon then
 * leaves far fewer of them than the hull of a sample does. */
bool gb_points_fill_a_box(const gb_point *points, size_t count);

/* Whether it would drop most of the points, going by a few. */
bool gb_octagon_pays(const gb_octagon *inner, const gb_point *points, size_t count,
                     const gb_options *options);

/* Keeps the points that it does not enclose, in order, and among them any that is not finite. The
 * caller frees `kept`, whatever happens. */
gb_status gb_octagon_thin(const gb_octagon *inner, const gb_point *points, size_t count,
                          const gb_options *options, gb_survivors *kept);

/* The kernels. The first finds the corners, clockwise from the leftmost. The second lists the
 * points that are not enclosed, and returns how many; `kept` has room for a vector more than all.
 */
typedef void gb_extremes_finder(const gb_point *points, size_t count, gb_index corners[8]);
typedef size_t gb_octagon_sieve(const gb_octagon *inner, const gb_point *points, size_t count,
                                gb_index *kept);
GB_SIMD_DECLARE(gb_extremes_finder, gb_hull_find_extremes);
GB_SIMD_DECLARE(gb_octagon_sieve, gb_hull_sieve_by_octagon);

#endif
