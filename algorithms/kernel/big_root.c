#include "kernel/big_root.h"

#include <float.h>
#include <math.h>
#include <stdbool.h>

/* Whether the root rounds to more than `guess`, which is finite. */
static bool rounds_above(gb_big numerator, gb_big denominator, double guess)
{
    GB_BIG_ARENA(arena, 5 + 2 + 6 + 7);
    double ulp = guess < DBL_MAX ? nextafter(guess, INFINITY) - guess : 0x1p971;
    gb_big twice_midway =
        gb_big_add(arena, gb_big_difference(arena, guess, -guess), gb_big_of(arena, ulp));
    gb_big square = gb_big_multiply(arena, twice_midway, twice_midway);
    int side = gb_big_compare(gb_big_multiply(arena, numerator, gb_big_of(arena, 4)),
                              gb_big_multiply(arena, square, denominator));
    return side ? side > 0 : fmod(guess / ulp, 2) == 1;
}

/* Within an ulp or two. Taking whole limbs off the ratio keeps it in the range of doubles. */
static double rough_root(gb_big numerator, gb_big denominator)
{
    GB_BIG_ARENA(arena, 5 * 4);
    int limbs = (numerator.exponent + numerator.size) - (denominator.exponent + denominator.size);
    numerator.exponent -= limbs;
    return ldexp(sqrt(gb_big_ratio(arena, numerator, denominator)), GMP_NUMB_BITS / 2 * limbs);
}

double gb_big_root(gb_big numerator, gb_big denominator)
{
    double root = rough_root(numerator, denominator);
    while (root > 0 && !rounds_above(numerator, denominator, nextafter(root, 0)))
        root = nextafter(root, 0);
    while (root < INFINITY && rounds_above(numerator, denominator, root))
        root = nextafter(root, INFINITY);
    return root;
}
