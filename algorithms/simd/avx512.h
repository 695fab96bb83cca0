/* See vector.h. */
#ifndef GB_SIMD_AVX512_H
#define GB_SIMD_AVX512_H

#include <immintrin.h>
#include <stdint.h>

#define GB_LANES 8
typedef __m512d gb_vector;

static inline gb_vector gb_vector_load(const void *address)
{
    return _mm512_loadu_pd(address);
}

static inline gb_vector gb_vector_of_pairs(double x, double y)
{
    return _mm512_setr_pd(x, y, x, y, x, y, x, y);
}

static inline uint64_t gb_vector_between(gb_vector low, gb_vector value, gb_vector high)
{
    return _mm512_mask_cmp_pd_mask(_mm512_cmp_pd_mask(low, value, _CMP_LT_OQ), value, high,
                                   _CMP_LT_OQ);
}

#endif
