/* See vector.h. */
#ifndef GB_SIMD_SCALAR_H
#define GB_SIMD_SCALAR_H

#include <stdint.h>
#include <string.h>

#define GB_LANES 2
typedef struct {
    double x, y;
} gb_vector;

static inline gb_vector gb_vector_load(const void *address)
{
    gb_vector loaded;
    memcpy(&loaded, address, sizeof loaded);
    return loaded;
}

static inline gb_vector gb_vector_of_pairs(double x, double y)
{
    return (gb_vector){x, y};
}

static inline uint64_t gb_vector_between(gb_vector low, gb_vector value, gb_vector high)
{
    uint64_t x = (low.x < value.x) & (value.x < high.x);
    uint64_t y = (low.y < value.y) & (value.y < high.y);
    return x | y << 1;
}

#endif
