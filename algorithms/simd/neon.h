/* See vector.h. */
#ifndef GB_SIMD_NEON_H
#define GB_SIMD_NEON_H

#include <arm_neon.h>
#include <stdint.h>

#define GB_LANES 2
typedef float64x2_t gb_vector;

static inline gb_vector gb_vector_load(const void *address)
{
    return vld1q_f64(address);
}

static inline gb_vector gb_vector_of_pairs(double x, double y)
{
    return (gb_vector){x, y};
}

static inline uint64_t gb_vector_between(gb_vector low, gb_vector value, gb_vector high)
{
    uint64x2_t within = vandq_u64(vcltq_f64(low, value), vcltq_f64(value, high));
    return vaddvq_u64(vandq_u64(within, (uint64x2_t){1, 2}));
}

#endif
