/* The thin layer under the *.simd.c kernels. Each instruction set's header gives:
 *   GB_LANES, gb_vector                 an even number of doubles
 *   gb_vector_load(address)             at any alignment
 *   gb_vector_of_pairs(x, y)            x, y, x, y, ...
 *   gb_vector_between(low, value, high) bit i is low < value < high in lane i: clear for NaN */
#ifndef GB_SIMD_VECTOR_H
#define GB_SIMD_VECTOR_H

#if defined(GB_SIMD_AVX512)
#include "simd/avx512.h"
#elif defined(GB_SIMD_AVX2)
#include "simd/avx2.h"
#elif defined(GB_SIMD_NEON)
#include "simd/neon.h"
#else
#include "simd/scalar.h"
#endif

#endif
