/* A convex chain as a stack of indices, for the variants that do not move the points. An upper
 * chain runs from the first point by x to the last, and a lower chain runs back. */
#ifndef GB_HULL_CHAIN_H
#define GB_HULL_CHAIN_H

#include <string.h>

#include "hull/hull.h"
#include "kernel/predicates.h"

typedef struct gb_chain {
    gb_index *indices;
    size_t count;
} gb_chain;

/* Whether p, which is in line with a and b, is on the closed segment between them. */
static inline bool gb_is_within(gb_point a, gb_point p, gb_point b)
{
    return !(gb_point_precedes(p, a) && gb_point_precedes(p, b)) &&
           !(gb_point_precedes(a, p) && gb_point_precedes(b, p));
}

/* `next` lies further along than every point of the chain. */
static inline void gb_chain_add(gb_chain *chain, const gb_point *points, gb_index next,
                                int least_bad_turn)
{
    gb_index *stack = chain->indices;
    size_t count = chain->count;
    while (count >= 2 && gb_orient(points[stack[count - 2]], points[stack[count - 1]],
                                   points[next]) >= least_bad_turn)
        count--;
    stack[count] = next;
    chain->count = count + 1;
}

/* Turns the upper chain into the ring, by adding what only the lower chain has. The lower chain
 * may lie further on in the same array. */
static inline gb_hull gb_chains_close(gb_chain upper, gb_chain lower)
{
    bool is_flat = lower.count <= 2 || lower.indices[lower.count - 2] == upper.indices[1];
    size_t added = is_flat ? 0 : lower.count - 2;
    memmove(upper.indices + upper.count, lower.indices + !is_flat, added * sizeof(gb_index));
    return (gb_hull){upper.count + added, upper.indices};
}

#endif
