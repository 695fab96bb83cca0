#ifndef GB_KERNEL_BIG_ROOT_H
#define GB_KERNEL_BIG_ROOT_H

#include "kernel/big.h"

/* The double nearest to the square root of numerator / denominator, with ties to even: infinite if
 * it is too large. The numerator is not negative and has degree at most 6. The denominator is
 * positive and has degree at most 4. */
double gb_big_root(gb_big numerator, gb_big denominator);

#endif
