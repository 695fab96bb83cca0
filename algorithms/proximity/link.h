/* Two points in the running for nearest or farthest, and the one rule for ties. */
#ifndef GB_PROXIMITY_LINK_H
#define GB_PROXIMITY_LINK_H

#include "kernel/distance.h"

typedef struct gb_link {
    gb_point from, to;
    uint64_t rank; /* of two links that are equally long, the lower wins */
} gb_link;

/* Its rank is the site's row. */
static inline gb_link gb_link_to_site(gb_point query, gb_point site, gb_index row)
{
    return (gb_link){query, site, row};
}

/* Its rank is the lower row, and then the higher. */
static inline gb_link gb_link_between(gb_point a, gb_index a_row, gb_point b, gb_index b_row)
{
    uint64_t low = a_row < b_row ? a_row : b_row, high = a_row < b_row ? b_row : a_row;
    return (gb_link){a, b, low << 32 | high};
}

static inline void gb_link_rows(gb_link between, gb_index rows[2])
{
    rows[0] = (gb_index)(between.rank >> 32);
    rows[1] = (gb_index)between.rank;
}

static inline bool gb_link_is_shorter(gb_link link, gb_link other)
{
    int sign = gb_compare_distances(link.from, link.to, other.from, other.to);
    return sign ? sign < 0 : link.rank < other.rank;
}

static inline void gb_keep_shorter(gb_link *best, gb_link link)
{
    if (gb_link_is_shorter(link, *best))
        *best = link;
}

static inline void gb_keep_longer(gb_link *best, gb_link link)
{
    int sign = gb_compare_distances(link.from, link.to, best->from, best->to);
    if (sign ? sign > 0 : link.rank < best->rank)
        *best = link;
}

#endif
