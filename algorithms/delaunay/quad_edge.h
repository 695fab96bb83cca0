/* Guibas and Stolfi's quad-edges (1985). Edge q is the four records 4q to 4q + 3, each a quarter
 * turn from the last: the even ones join sites, and the odd ones faces. */
#ifndef GB_DELAUNAY_QUAD_EDGE_H
#define GB_DELAUNAY_QUAD_EDGE_H

#include <stddef.h>

#include "options.h"

/* Twelve records a site would overflow a gb_index. */
typedef size_t gb_quarter;

typedef struct gb_quad_edges {
    gb_quarter *next; /* counter-clockwise round the record's origin */
    gb_index *origin; /* of even records; GB_NO_INDEX in a deleted edge */
    gb_quarter end;   /* of the records that were ever used */
    gb_quarter spare; /* the last edge deleted, whose `next` is the one before */
    size_t spare_count;
} gb_quad_edges;

static inline gb_quarter gb_rotated(gb_quarter edge, gb_quarter turns)
{
    return (edge & ~(gb_quarter)3) | ((edge + turns) & 3);
}

static inline gb_quarter gb_reversed(gb_quarter edge)
{
    return gb_rotated(edge, 2);
}

static inline gb_quarter gb_previous_at_origin(const gb_quad_edges *all, gb_quarter edge)
{
    return gb_rotated(all->next[gb_rotated(edge, 1)], 1);
}

static inline gb_quarter gb_next_on_left(const gb_quad_edges *all, gb_quarter edge)
{
    return gb_previous_at_origin(all, gb_reversed(edge));
}

static inline void gb_swap_nexts(gb_quad_edges *all, gb_quarter a, gb_quarter b)
{
    gb_quarter after_a = all->next[a];
    all->next[a] = all->next[b];
    all->next[b] = after_a;
}

/* Joins the rings round two origins if they are apart, and parts them if they are one. */
static inline void gb_splice(gb_quad_edges *all, gb_quarter a, gb_quarter b)
{
    gb_swap_nexts(all, gb_rotated(all->next[a], 1), gb_rotated(all->next[b], 1));
    gb_swap_nexts(all, a, b);
}

/* The arrays have room: a planar graph has fewer than three edges a site. */
static inline gb_quarter gb_make_edge(gb_quad_edges *all, gb_index from, gb_index to)
{
    gb_quarter edge = all->spare_count ? all->spare : all->end;
    if (all->spare_count) {
        all->spare_count--;
        all->spare = all->next[edge];
    } else {
        all->end += 4;
    }
    for (gb_quarter turns = 0; turns < 4; turns++)
        all->next[edge + turns] = edge + (4 - turns) % 4;
    all->origin[edge] = from;
    all->origin[edge + 2] = to;
    return edge;
}

/* A new edge from the end of a to the start of b, across the face on their left. */
static inline gb_quarter gb_connect(gb_quad_edges *all, gb_quarter a, gb_quarter b)
{
    gb_quarter edge = gb_make_edge(all, all->origin[gb_reversed(a)], all->origin[b]);
    gb_splice(all, edge, gb_next_on_left(all, a));
    gb_splice(all, gb_reversed(edge), b);
    return edge;
}

static inline void gb_delete_edge(gb_quad_edges *all, gb_quarter edge)
{
    edge -= edge % 4;
    for (gb_quarter end = edge; end < edge + 4; end += 2) {
        gb_splice(all, end, gb_previous_at_origin(all, end));
        all->origin[end] = GB_NO_INDEX;
    }
    all->next[edge] = all->spare;
    all->spare = edge;
    all->spare_count++;
}

#endif
