#include <assert.h>
#include <gsl/gsl_randist.h>
#include <math.h>
#include <string.h>

#include "containers/array.h"
#include "kernel/random.h"
#include "options.h"
#include "recipe.h"

/* The stream is seeded afresh for each block, so no item depends on how the work is shared out. */
enum {
    BLOCK_ITEMS = 1 << 14
};

gb_point draw_at_radius(const canvas *on, double radius)
{
    double angle = 2 * M_PI * draw_unit(on);
    return (gb_point){radius * cos(angle), radius * sin(angle)};
}

const generator *generator_at(size_t index)
{
    const recipe *const tables[] = {point_recipes, segment_recipes};
    for (size_t table = 0; table < 2; table++)
        for (const recipe *row = tables[table]; row->info.name; row++)
            if (index-- == 0)
                return &row->info;
    return NULL;
}

const generator *generator_find(const char *name)
{
    for (size_t i = 0; generator_at(i); i++)
        if (strcmp(generator_at(i)->name, name) == 0)
            return generator_at(i);
    return NULL;
}

gb_status generate(const generator *source, size_t n, draw which, items *input)
{
    const recipe *how = (const recipe *)source;
    *input = (items){.kind = source->kind};
    if (n > GB_MAX_ITEMS - how->extra_items)
        return GB_TOO_MANY_ITEMS;
    size_t count = n + how->extra_items, item_size = source->kind * sizeof(gb_point);
    input->points = gb_allocate(count, item_size);
    if (!input->points)
        return GB_OUT_OF_MEMORY;
    input->count = count;

    /* gsl_rng_alloc aborts if it fails, so the state is kept here. */
    unsigned long state[8];
    assert(gsl_rng_taus2->size <= sizeof state);
    canvas on = {.random = &(gsl_rng){gsl_rng_taus2, state}, .n = n};
    uint64_t key =
        gb_mix(gb_mix(gb_mix(which.seed) + n) + ((uint64_t)which.trial << 32 | which.slot));

    gsl_rng_set(on.random, (uint32_t)gb_random(&key));
    for (size_t i = 0; how->uses_anchors && i < ANCHOR_COUNT; i++)
        on.anchors[i] = draw_in_square(&on);
    for (size_t i = 0; i < count; i++) {
        if (i % BLOCK_ITEMS == 0)
            gsl_rng_set(on.random, (uint32_t)gb_random(&key));
        how->place(&on, i, input->points + i * source->kind);
    }
    if (how->is_shuffled && count > 1) {
        gsl_rng_set(on.random, (uint32_t)gb_random(&key));
        gsl_ran_shuffle(on.random, input->points, count, item_size);
    }
    if (how->finish)
        how->finish(input);
    return GB_OK;
}
