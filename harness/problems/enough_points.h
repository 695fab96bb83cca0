/* For a problem's `admits`, where all that an answer needs is enough points. */
#ifndef HARNESS_PROBLEMS_ENOUGH_POINTS_H
#define HARNESS_PROBLEMS_ENOUGH_POINTS_H

#include "problems/layers.h"

/* In the first layer. */
static inline bool admits_one_point(const items *input, failure *error)
{
    return layer_of(input, 0).count > 0 ||
           fail_with(error, EXIT_BAD_INPUT, "too few points: an answer needs at least one, but %s",
                     input->has_layers ? "the first file, of sites, has none" : "there are none");
}

static inline bool admits_two_points(const items *input, failure *error)
{
    return input->count > 1 ||
           fail_with(error, EXIT_BAD_INPUT, "too few points: an answer needs at least two, but %s",
                     input->count ? "there is only one" : "there are none");
}

#endif
