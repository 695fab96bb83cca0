#ifndef HARNESS_MEASURING_CLOCK_H
#define HARNESS_MEASURING_CLOCK_H

#include <stdint.h>
#include <time.h>

/* Wall time from an arbitrary start. Whole nanoseconds keep a short difference exact. */
static inline int64_t clock_nanoseconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * 1000000000 + now.tv_nsec;
}

static inline double seconds_since(int64_t start)
{
    return (double)(clock_nanoseconds() - start) / 1e9;
}

#endif
