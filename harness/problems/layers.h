/* Input in two layers, such as red and blue segments, or sites and queries. */
#ifndef HARNESS_PROBLEMS_LAYERS_H
#define HARNESS_PROBLEMS_LAYERS_H

#include "formats/input.h"
#include "problems/problem.h"

/* Fails unless there is a second file just if the problem has layers. A null path is none, and
 * `how` tells the user how to give one. */
bool check_layer_paths(const problem *kind, const char *first, const char *second, const char *how,
                       failure *error);

/* Copies `second` in after `input`, which is intact on failure. */
bool append_layer(items *input, const items *second, failure *error);

/* `second` is null for one layer. `files`, if not null, gets the indices and ids of two layers. The
 * caller frees those and input->points, unless this fails. */
bool read_layers(const char *first, const char *second, const problem *kind,
                 reading_options options, items *input, dataset *files, failure *error);

/* If the problem has layers, the first half of a generated input becomes the first. */
static inline gb_status split_generated(const problem *kind, items *input)
{
    input->has_layers = kind->has_layers;
    input->first_count = kind->has_layers ? input->count / 2 : 0;
    return kind->adapt_generated ? kind->adapt_generated(input) : GB_OK;
}

/* A view of layer 0 or 1. An input without layers is all in layer 0. */
static inline items layer_of(const items *input, int which)
{
    size_t first = input->has_layers ? input->first_count : input->count;
    if (which == 0 || first == 0)
        return (items){input->kind, which == 0 ? first : input->count, .points = input->points};
    return (items){input->kind, input->count - first,
                   .points = input->points + first * input->kind};
}

#endif
