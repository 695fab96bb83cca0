/* Pivoting, after Gaertner (1999): the point farthest outside the circle of a few others joins
 * them, until none is outside. That takes a handful of vectorised passes, and Welzl's method takes
 * over if it does not. Where most points are well inside the hull, the tuned hull drops them first.
 * Otherwise the first passes are over a sample. O(n log n) expected time, O(n) space. */
#include "hull/tuned/octagon.h"
#include "kernel/random.h"
#include "proximity/circles.h"
#include "proximity/enclosing_circle/outliers.h"
#include "proximity/few_sites.h"
#include "proximity/site_lists.h"

enum {
    MOST_PIVOTS = 64,
    LEAST_TO_SAMPLE = 1024,
    SAMPLES = 128
};

typedef struct pivoting {
    gb_point pivots[MOST_PIVOTS]; /* filled from the end, since the latest matter most */
    size_t count;
    gb_disc disc;
} pivoting;

static void begin_at(gb_point first, pivoting *state)
{
    state->pivots[MOST_PIVOTS - 1] = first;
    state->count = 1;
    state->disc = gb_disc_on_diameter(first, first);
}

/* False if the pivots ran out. */
static bool take_in(const gb_point *points, size_t count, const gb_options *options,
                    pivoting *state)
{
    gb_outlier_finder *find_outlier = GB_SIMD_PICK(gb_find_outlier, options->isa);
    for (; state->count < MOST_PIVOTS; state->count++) {
        size_t outlier = find_outlier(&state->disc, points, count);
        if (outlier == count)
            return true;
        gb_point *latest = state->pivots + MOST_PIVOTS - state->count;
        state->disc = gb_smallest_disc_through(latest, state->count, points[outlier]);
        latest[-1] = points[outlier];
    }
    return false;
}

static gb_status enclose(const gb_point *points, size_t count, const gb_options *options,
                         pivoting *state, gb_disc *disc)
{
    if (!take_in(points, count, options, state))
        return gb_enclosing_circle_welzl(points, count, options, disc);
    *disc = state->disc;
    return GB_OK;
}

static bool is_mostly_interior(const gb_point sample[SAMPLES], const gb_options *options)
{
    const gb_octagon inner = gb_octagon_in(sample, SAMPLES, options);
    gb_index kept[SAMPLES + GB_MOST_LANES];
    return GB_SIMD_PICK(gb_hull_sieve_by_octagon, options->isa)(&inner, sample, SAMPLES, kept) <=
           SAMPLES / 3;
}

/* With more points on the circle than a pass remembers, each copy would need an exact test. */
static bool repeats_many_ties(const gb_point sample[SAMPLES], const gb_disc *disc)
{
    gb_few_sites few;
    if (!gb_repeat_few_sites(sample, SAMPLES, &few))
        return false;
    size_t ties = 0;
    for (size_t i = 0; i < few.count; i++)
        ties += gb_disc_side(disc, few.points[i]) == 0;
    return ties > GB_MOST_KNOWN_TIES;
}

static gb_status enclose_corners(const gb_point *points, size_t count, const gb_options *options,
                                 gb_disc *disc)
{
    gb_sites corners;
    gb_status status = GB_OUT_OF_MEMORY;
    if (gb_list_corners(points, count, options, &corners)) {
        pivoting state;
        begin_at(corners.points[0], &state);
        status = enclose(corners.points, corners.count, options, &state, disc);
    }
    gb_sites_free(&corners);
    return status;
}

gb_status gb_enclosing_circle_auto(const gb_point *points, size_t count, const gb_options *options,
                                   gb_disc *disc)
{
    pivoting state;
    begin_at(points[0], &state);
    if (count >= LEAST_TO_SAMPLE) {
        gb_point sample[SAMPLES];
        for (size_t i = 0; i < SAMPLES; i++)
            sample[i] = points[gb_sample_place(i, count)];
        if (is_mostly_interior(sample, options))
            return enclose_corners(points, count, options, disc);
        take_in(sample, SAMPLES, options, &state);
        gb_few_sites few;
        if (repeats_many_ties(sample, &state.disc) &&
            gb_find_few_sites(points, count, GB_FEW_SITES, &few))
            return enclose(few.points, few.count, options, &state, disc);
    }
    return enclose(points, count, options, &state, disc);
}
