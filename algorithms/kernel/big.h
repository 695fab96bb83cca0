/* The last resort: exact sums and products of any finite doubles.
 *
 * GMP aborts when it cannot allocate, so these use only mpn_ functions that never do, on an arena
 * that the caller keeps on the stack. Doubles span 2098 bits, so a polynomial of degree d in them
 * needs at most 33d + 3 limbs, and one step toward it a few more. */
#ifndef GB_KERNEL_BIG_H
#define GB_KERNEL_BIG_H

#include <gmp.h>
#include <stddef.h>

/* sign * limbs * 2^(64 * exponent). The first and last limbs are not zero, and zero has none. */
typedef struct gb_big {
    const mp_limb_t *limbs;
    int size, exponent, sign;
} gb_big;

typedef struct gb_big_arena {
    mp_limb_t *next, *end;
} gb_big_arena;

/* Declares `gb_big_arena *name`. `degrees` is the sum of the degrees of all the results that are
 * made in it: 1 for each gb_big_of or gb_big_difference, 2 for a product of two of those. */
#define GB_BIG_ARENA(name, degrees)                                                                \
    mp_limb_t name##_limbs[40 * (degrees)];                                                        \
    gb_big_arena name[] = {{name##_limbs, name##_limbs + sizeof name##_limbs / sizeof(mp_limb_t)}}

gb_big gb_big_of(gb_big_arena *arena, double value);
gb_big gb_big_difference(gb_big_arena *arena, double a, double b);
gb_big gb_big_add(gb_big_arena *arena, gb_big a, gb_big b);
gb_big gb_big_multiply(gb_big_arena *arena, gb_big a, gb_big b);

static inline gb_big gb_big_negate(gb_big a)
{
    a.sign = -a.sign;
    return a;
}

static inline gb_big gb_big_subtract(gb_big_arena *arena, gb_big a, gb_big b)
{
    return gb_big_add(arena, a, gb_big_negate(b));
}

/* The sign of a - b. */
int gb_big_compare(gb_big a, gb_big b);

/* The double nearest to numerator / denominator, with ties to even: infinite if it is too large,
 * and never -0. The denominator is not zero. Takes five times the denominator's degree from the
 * arena, and gives it back. */
double gb_big_ratio(const gb_big_arena *arena, gb_big numerator, gb_big denominator);

#endif
