/* See vector.h. */
#ifndef GB_SIMD_AVX2_H
#define GB_SIMD_AVX2_H

#include <immintrin.h>
#include <stdint.h>

#define GB_LANES 4
typedef __m256d gb_vector;

static inline gb_vector gb_vector_load(const void *address)
{
    return _mm256_loadu_pd(address);
}

static inline gb_vector gb_vector_of_pairs(double x, double y)
{
    return _mm256_setr_pd(x, y, x, y);
}

static inline uint64_t gb_vector_between(gb_vector low, gb_vector value, gb_vector high)
{
    return (uint64_t)_mm256_movemask_pd(_mm256_and_pd(_mm256_cmp_pd(low, value, _CMP_LT_OQ),
                                                      _mm256_cmp_pd(value, high, _CMP_LT_OQ)));
}

#endif
