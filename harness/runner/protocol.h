/* What the runner and a worker say to each other. Both are the same program, so structs go as they
 * are. The runner sends a brief, and then for each trial a request and its inputs; the worker sends
 * back an outcome and, if that is ok and the trial is no warm-up, its answers. */
#ifndef HARNESS_RUNNER_PROTOCOL_H
#define HARNESS_RUNNER_PROTOCOL_H

#include <stdatomic.h>

#include "measuring/counters.h"
#include "problems/problem.h"
#include "results/status.h"

/* The worker's file descriptors. */
enum {
    WORKER_SOCKET = 3,
    WORKER_PULSE = 4
};

/* Shared memory, so that the runner can watch a call without disturbing it. */
typedef struct pulse {
    _Atomic uint64_t beats; /* changes with each call; zero between trials */
    atomic_bool was_refused_memory;
} pulse;

typedef struct brief {
    char problem[64], algorithm[64];
    gb_options options;
    uint64_t memory_limit;
    counter_set counters;
} brief;

typedef struct request {
    size_t calls;
    size_t input_count; /* as many as the calls, or one that is repeated */
    size_t items;       /* in each input */
    bool is_warm_up;    /* which also measures memory */
} request;

/* The seconds and counts are for one call. */
typedef struct outcome {
    trial_status status;
    char note[256];
    double seconds;
    int64_t peak_bytes;
    double counts[MOST_COUNTERS]; /* NaN where unreadable */
    bool is_scaled[MOST_COUNTERS];
} outcome;

/* These return false if the other side is gone. */
bool send_bytes(int socket, const void *bytes, size_t size);
bool receive_bytes(int socket, void *bytes, size_t size);
bool send_answer(int socket, const answer *result);

/* GB_INVALID_ARGUMENT if the other side is gone. The caller frees the answer in any case. */
gb_status receive_answer(int socket, answer *result);

#endif
