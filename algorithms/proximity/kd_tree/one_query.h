/* The search of Friedman, Bentley and Finkel (1977), for one query.
 *
 * Differences are scaled by a power of two that brings the best distance near 1. So the filter
 * works at every magnitude, and only near ties reach exact arithmetic. */
#ifndef GB_PROXIMITY_KD_TREE_ONE_QUERY_H
#define GB_PROXIMITY_KD_TREE_ONE_QUERY_H

#include "proximity/kd_tree/squares.h"
#include "proximity/link.h"

enum {
    GB_KD_STEPS_PER_RIVAL = 7 /* beyond the first, since a near tie needs the exact stages */
};

typedef struct gb_kd_query {
    gb_link best;     /* from the query to a site */
    gb_index skipped; /* a row, or GB_NO_INDEX */
    double scale;
    double square; /* of the best distance, scaled */
    size_t steps;
} gb_kd_query;

static inline double gb_kd_square_to(const gb_kd_query *query, gb_point site)
{
    return gb_scaled_square(query->best.from, site, query->scale);
}

static inline void gb_kd_take_site(gb_kd_query *query, gb_point site, gb_index row)
{
    query->best = gb_link_to_site(query->best.from, site, row);
    query->scale = gb_scale_of_step(query->best.from.x - site.x, query->best.from.y - site.y);
    query->square = gb_kd_square_to(query, site);
}

/* The guess is any site but the skipped one: the nearer, the quicker. */
static inline gb_kd_query gb_kd_query_at(gb_point at, gb_index skipped, gb_point guess,
                                         gb_index guess_row)
{
    gb_kd_query query = {.best.from = at, .skipped = skipped};
    gb_kd_take_site(&query, guess, guess_row);
    return query;
}

/* The sign of the distance to p, less the best. */
static inline int gb_kd_compare_to_best(const gb_kd_query *query, gb_point p)
{
    GB_TALLY(predicates);
    const double square = gb_kd_square_to(query, p);
    if (gb_surely_exceeds(square, query->square))
        return 1;
    if (gb_surely_exceeds(query->square, square))
        return -1;
    return gb_compare_distances_exact(query->best.from, p, query->best.from, query->best.to);
}

static inline void gb_kd_offer(gb_kd_query *query, gb_point site, gb_index row)
{
    query->steps++;
    if (row == query->best.rank || row == query->skipped)
        return;
    const bool is_copy = gb_points_equal(site, query->best.to);
    const int sign = is_copy ? 0 : gb_kd_compare_to_best(query, site);
    query->steps += is_copy ? 0 : GB_KD_STEPS_PER_RIVAL;
    if (sign ? sign < 0 : row < query->best.rank)
        gb_kd_take_site(query, site, row);
}

/* Two passes leave only the sites that may be the nearest. The first ignores squares of zero, of
 * which one may be the skipped site's. */
static inline void gb_kd_scan(gb_kd_query *query, const gb_kd_columns *sites, size_t first,
                              size_t count)
{
    const double *x = sites->x + first, *y = sites->y + first, scale = query->scale;
    const gb_point at = query->best.from;
    gb_vector least = gb_vector_of(query->square);
    for (size_t i = 0; i < count; i += GB_LANES) {
        const gb_vector squares =
            gb_kd_squares(gb_vector_load(x + i) - at.x, gb_vector_load(y + i) - at.y, scale);
        const gb_mask nearer = gb_vector_between(gb_vector_of(0), squares, least);
        least = gb_vector_select(nearer & gb_first_lanes(count - i), squares, least);
    }
    GB_TALLY_ADD(predicates, count);
    query->steps += count / GB_KD_SITES_PER_STEP;
    const gb_vector limit = gb_vector_of(gb_filter_limit(gb_vector_least(least)));
    for (size_t done = 0; done < count;) {
        const size_t start = done;
        gb_mask rivals = 0;
        for (; done < count && done - start < 8 * sizeof rivals; done += GB_LANES) {
            const gb_vector squares = gb_kd_squares(gb_vector_load(x + done) - at.x,
                                                    gb_vector_load(y + done) - at.y, scale);
            rivals |= (gb_vector_at_most(squares, limit) & gb_first_lanes(count - done))
                      << (done - start);
        }
        for (; rivals; rivals &= rivals - 1) {
            const size_t place = first + start + (size_t)__builtin_ctzll(rivals);
            gb_kd_offer(query, gb_kd_point(sites, place), sites->rows[place]);
        }
    }
}

/* False if it would take more than `step_limit` steps. */
static inline bool gb_kd_find_nearest(const gb_kd_tree *tree, size_t step_limit, gb_kd_query *query)
{
    const gb_point at = query->best.from;
    const gb_kd_branch *waiting[GB_KD_MOST_DEPTH + 1];
    waiting[0] = &tree->root;
    for (size_t depth = 1; depth > 0;) {
        const gb_kd_branch *branch = waiting[--depth];
        if (gb_kd_compare_to_best(query, gb_kd_nearest_in_box(&branch->box, at)) > 0)
            continue;
        for (; branch->halves; query->steps++) {
            const bool high_first = gb_kd_is_nearer_to_high(branch->halves, at);
            const gb_kd_branch *far = &branch->halves[!high_first];
            waiting[depth] = far;
            depth += !gb_surely_exceeds(gb_kd_square_to(query, gb_kd_nearest_in_box(&far->box, at)),
                                        query->square);
            branch = &branch->halves[high_first];
            if (gb_kd_compare_to_best(query, gb_kd_nearest_in_box(&branch->box, at)) > 0)
                break;
        }
        if (query->steps >= step_limit)
            return false;
        if (!branch->halves)
            gb_kd_scan(query, &tree->points, branch->first, gb_kd_sites_to_try(branch));
    }
    return true;
}

#endif
