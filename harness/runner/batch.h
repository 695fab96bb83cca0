/* One trial's inputs, with the answers to them that have passed the checker. */
#ifndef HARNESS_RUNNER_BATCH_H
#define HARNESS_RUNNER_BATCH_H

#include "runner/plan.h"

/* The warm-up has inputs of its own, so that no timed input has been seen before. */
#define WARM_UP_TRIAL UINT32_MAX

enum {
    REMEMBERED_ANSWERS = 2 /* variants may differ where several answers are right */
};

typedef struct batch_slot {
    items input;
    size_t right_count;
    answer right[REMEMBERED_ANSWERS];
} batch_slot;

typedef struct batch {
    const cell *place;
    size_t calls;
    size_t slot_count; /* as many as the calls, or one if the cell has only one input */
    batch_slot *slots;
    bool was_sampled; /* some check was */
} batch;

bool cell_is_repeated(const cell *place);

/* Start from {.place = ...}. A repeated input is drawn once, and keeps its answers. */
bool batch_draw(batch *inputs, uint64_t seed, uint32_t trial, failure *error);

/* Continues a checksum, which starts at zero, over the inputs' bits. */
uint64_t batch_checksum(const batch *inputs, uint64_t checksum);

/* Orders and checks the answer to one call, counts its lines, and takes it from the caller. */
verdict batch_judge(batch *inputs, size_t call, answer *result, size_t *lines);

void batch_free(batch *inputs);

#endif
