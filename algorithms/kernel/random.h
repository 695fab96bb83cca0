/* SplitMix64 (Steele, Lea and Flood, 2014): a seeded stream for sampling and shuffling, with no
 * state but the caller's. */
#ifndef GB_KERNEL_RANDOM_H
#define GB_KERNEL_RANDOM_H

#include <stddef.h>
#include <stdint.h>

/* A bijection that spreads every bit over all the others. */
static inline uint64_t gb_mix(uint64_t bits)
{
    bits = (bits ^ bits >> 30) * UINT64_C(0xbf58476d1ce4e5b9);
    bits = (bits ^ bits >> 27) * UINT64_C(0x94d049bb133111eb);
    return bits ^ bits >> 31;
}

static inline uint64_t gb_random(uint64_t *state)
{
    return gb_mix(*state += UINT64_C(0x9e3779b97f4a7c15));
}

/* From 0 to limit - 1. */
static inline uint64_t gb_random_below(uint64_t *state, uint64_t limit)
{
    return (uint64_t)((unsigned __int128)gb_random(state) * limit >> 64);
}

/* In [0, 1). */
static inline double gb_random_unit(uint64_t *state)
{
    return (double)(gb_random(state) >> 11) * 0x1p-53;
}

/* Where to take the i-th sample of up to 2^32 items. Steps of the golden ratio spread evenly, and
 * fall in with no period of the input. */
static inline size_t gb_sample_place(size_t i, size_t count)
{
    return (size_t)((uint64_t)(uint32_t)(i * 2654435769U) * count >> 32);
}

#endif
