/* Layers of regions: the pieces into which two cut each other, and the pairs that meet.
 *
 * A region is any number of rings, and holds the points that they surround an odd number of times.
 * So holes and parts need no marking, a ring may have either winding and touch or cross itself, and
 * the regions of a layer may overlap. What has no area, such as a spike, is no part of a region. */
#ifndef GEOBENCH_REGIONS_H
#define GEOBENCH_REGIONS_H

#include "core.h"

/* A ring's last corner is joined to its first, which it may repeat. A ring may have any number of
 * corners, and a region any number of rings, even none. Ranges may lie in any order, overlap or
 * leave gaps; one that passes the end of its array gives GB_INVALID_ARGUMENT. */
typedef struct gb_layer {
    size_t count;
    const gb_range *regions; /* parts of `rings` */
    size_t ring_count;
    const gb_range *rings; /* parts of `corners` */
    size_t corner_count;
    const gb_point *corners;
} gb_layer;

/* Which pieces an overlay lists. Put one of these in gb_options.flags. */
enum {
    GB_OVERLAY_INTERSECTION = 0,
    GB_OVERLAY_IDENTITY = GB_KEEP_FIRST_REST,
    GB_OVERLAY_UNION = GB_KEEP_FIRST_REST | GB_KEEP_SECOND_REST,
    GB_OVERLAY_DIFFERENCE = GB_KEEP_FIRST_REST | GB_DROP_SHARED,
    GB_OVERLAY_SYMMETRIC_DIFFERENCE = GB_KEEP_FIRST_REST | GB_KEEP_SECOND_REST | GB_DROP_SHARED
};

/* A piece is all that a region of the first layer shares with one of the second. A region's rest,
 * which no region of the other layer covers, is a piece with GB_NO_INDEX for the other. A piece is
 * listed exactly when its true area is not zero. They are sorted by their first index and then by
 * their second, and all the ranges follow one another with no gaps.
 *
 * Corners are the nearest doubles to the true ones. A piece is a valid multipolygon by the OGC's
 * rules; where rounding would spoil that, its outline moves by a few ulp, and it may be left with
 * no parts. A ring starts at its least corner, by x and then y, and does not repeat it. It has no
 * corner on a straight side, except where it touches another ring. A piece's parts, and a part's
 * holes, are in the order of their first corners, and then of their second. */
typedef struct gb_overlay {
    size_t count;
    gb_index *indices; /* two a piece: its regions in the first layer and in the second */
    double *areas;     /* the nearest doubles to those of the rounded pieces; may be infinite */
    gb_range *pieces;  /* parts of `parts` */
    size_t part_count;
    gb_range *parts; /* parts of `rings`: a counter-clockwise shell, then its clockwise holes */
    size_t ring_count;
    gb_range *rings; /* parts of `corners` */
    size_t corner_count;
    gb_point *corners;
    uint64_t reserved[8]; /* room for later fields; zero */
} gb_overlay;

/* Every algorithm gives the same answer. The caller frees it with gb_overlay_free. */
GB_API gb_status gb_overlay_compute(const gb_layer *first, const gb_layer *second,
                                    const gb_options *options, gb_overlay *overlay);

/* Leaves the answer empty. Freeing an empty answer does nothing. */
GB_API void gb_overlay_free(gb_overlay *overlay);

/* How region i lies to region j. */
typedef enum gb_region_relation {
    GB_REGIONS_TOUCH = 0, /* they meet, but share no area */
    GB_REGIONS_EQUAL = 1,
    GB_REGION_WITHIN = 2,   /* i lies in j */
    GB_REGION_CONTAINS = 3, /* j lies in i */
    GB_REGIONS_OVERLAP = 4
} gb_region_relation;

/* The pairs of regions that share a point, sorted by i and then by j. Regions are closed, and one
 * of no area meets nothing. */
typedef struct gb_region_pairs {
    size_t count;
    gb_index *indices;    /* two a pair: i, then j */
    uint32_t *relations;  /* each a gb_region_relation */
    uint64_t reserved[4]; /* room for later fields; zero */
} gb_region_pairs;

/* i is of the first layer and j of the second. If `second` is null, both are of the first, and
 * i < j. The caller frees the answer with gb_region_pairs_free. */
GB_API gb_status gb_region_pairs_compute(const gb_layer *first, const gb_layer *second,
                                         const gb_options *options, gb_region_pairs *pairs);

/* Leaves the answer empty. Freeing an empty answer does nothing. */
GB_API void gb_region_pairs_free(gb_region_pairs *pairs);

#endif
