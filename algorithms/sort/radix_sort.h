/* A stable sort by 64-bit keys, in linear time. */
#ifndef GB_SORT_RADIX_SORT_H
#define GB_SORT_RADIX_SORT_H

#include <string.h>

#include "geobench/core.h"

typedef struct gb_keyed {
    uint64_t key;
    gb_index index;
    uint32_t tag; /* the caller's, carried along */
} gb_keyed;

/* Keys that order as the doubles do, with -0 equal to 0. Complement them to sort downward. */
static inline uint64_t gb_key_of(double value)
{
    uint64_t bits;
    value += 0.0;
    memcpy(&bits, &value, sizeof bits);
    return bits ^ (-(bits >> 63) | UINT64_C(1) << 63);
}

/* `scratch` has room for `count` items, fewer than 2^32. It uses up to `threads` threads, where
 * there is enough work for them. */
void gb_radix_sort(gb_keyed *items, size_t count, gb_keyed *scratch, int threads);

#endif
