/* A vector of neighbouring queries searches the tree as one packet, as rays do in ray tracing. It
 * opens each branch that any of them needs. Only *.simd.c files include this. */
#ifndef GB_PROXIMITY_KD_TREE_PACKET_H
#define GB_PROXIMITY_KD_TREE_PACKET_H

#include "kernel/distance.h"
#include "proximity/kd_tree/squares.h"

enum {
    GB_KD_PACKET_STEPS = 512 /* at most */
};

typedef struct gb_kd_packet {
    gb_point_vector at;
    gb_vector least, second; /* squares, scaled */
    gb_vector place;         /* of the least */
    gb_mask lanes;           /* that hold queries; not none */
    size_t self;  /* the place that the first lane skips, or GB_NO_INDEX; the next skips the next */
    double scale; /* of a box that holds the queries, and a site that each may take */
    bool lacks_steps;
} gb_kd_packet;

static inline gb_vector gb_kd_filter_limits(gb_vector squares)
{
    return squares * GB_FILTER_FACTOR + GB_UNDERFLOW_ERROR;
}

static inline bool gb_kd_packet_reaches(const gb_kd_packet *packet, const gb_box *box)
{
    GB_TALLY_ADD(predicates, GB_LANES);
    const gb_vector zero = gb_vector_of(0), x = packet->at.x, y = packet->at.y;
    const gb_vector dx = gb_vector_max(gb_vector_max(box->x0 - x, x - box->x1), zero);
    const gb_vector dy = gb_vector_max(gb_vector_max(box->y0 - y, y - box->y1), zero);
    return packet->lanes & gb_vector_at_most(gb_kd_squares(dx, dy, packet->scale),
                                             gb_kd_filter_limits(packet->least));
}

static inline void gb_kd_packet_scan(gb_kd_packet *packet, const gb_kd_columns *sites, size_t first,
                                     size_t count)
{
    GB_TALLY_ADD(predicates, GB_LANES * count);
    gb_vector place = gb_vector_of((double)(int64_t)first);
    for (size_t i = first; i < first + count; i++, place += 1) {
        gb_vector squares =
            gb_kd_squares(packet->at.x - sites->x[i], packet->at.y - sites->y[i], packet->scale);
        if (i - packet->self < GB_LANES)
            squares =
                gb_vector_select((gb_mask)1 << (i - packet->self), gb_vector_of(INFINITY), squares);
        packet->place =
            gb_vector_select(gb_vector_less(squares, packet->least), place, packet->place);
        packet->second = gb_vector_min(packet->second, gb_vector_max(packet->least, squares));
        packet->least = gb_vector_min(packet->least, squares);
    }
}

static inline double gb_kd_square_to_box(gb_point p, const gb_box *box, double scale)
{
    return gb_scaled_square(p, gb_kd_nearest_in_box(box, p), scale);
}

/* Returns the lanes whose `place` is surely the nearest site's: none if the steps ran out. */
static inline gb_mask gb_kd_search_packet(const gb_kd_tree *tree, gb_kd_packet *packet)
{
    const gb_point leader = gb_point_in_lane(packet->at, __builtin_ctzll(packet->lanes));
    packet->least = packet->second = gb_vector_of(INFINITY);
    packet->place = gb_vector_of(0);
    const gb_kd_branch *waiting[GB_KD_PACKET_STEPS + 2];
    waiting[0] = &tree->root;
    for (size_t depth = 1, steps = 0; depth > 0;) {
        const gb_kd_branch *branch = waiting[--depth];
        if (!gb_kd_packet_reaches(packet, &branch->box))
            continue;
        steps += 1 + (branch->halves ? 0 : gb_kd_sites_to_try(branch) / GB_KD_SITES_PER_STEP);
        if (steps > GB_KD_PACKET_STEPS) {
            packet->lacks_steps = true;
            return 0;
        }
        if (!branch->halves) {
            gb_kd_packet_scan(packet, &tree->points, branch->first, gb_kd_sites_to_try(branch));
            continue;
        }
        const bool high_first = gb_kd_square_to_box(leader, &branch->halves[1].box, packet->scale) <
                                gb_kd_square_to_box(leader, &branch->halves[0].box, packet->scale);
        waiting[depth] = &branch->halves[!high_first];
        depth += gb_kd_packet_reaches(packet, &waiting[depth]->box);
        waiting[depth++] = &branch->halves[high_first];
    }
    return packet->lanes & gb_vector_less(gb_kd_filter_limits(packet->least), packet->second);
}

#endif
