#include "kernel/big.h"

#include <assert.h>
#include <float.h>
#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

_Static_assert(GMP_NUMB_BITS == 64, "limbs must hold 64 bits");

enum {
    LIMB_BITS = 64,
    LEAST_EXPONENT = DBL_MIN_EXP - DBL_MANT_DIG /* of the least subnormal, 2^-1074 */
};

static const gb_big zero = {0};

static mp_limb_t *take(gb_big_arena *arena, mp_size_t size)
{
    /* No input can break this: it holds if the arena was declared as big.h says. */
    assert(size <= arena->end - arena->next);
    mp_limb_t *limbs = arena->next;
    arena->next += size;
    return limbs;
}

static gb_big trimmed(gb_big a)
{
    while (a.size > 0 && a.limbs[a.size - 1] == 0)
        a.size--;
    for (; a.size > 0 && a.limbs[0] == 0; a.size--) {
        a.limbs++;
        a.exponent++;
    }
    return a.size > 0 ? a : zero;
}

static int top(gb_big a)
{
    return a.exponent + a.size;
}

gb_big gb_big_of(gb_big_arena *arena, double value)
{
    const int fraction_bits = DBL_MANT_DIG - 1, limbs_below_one = 17;
    uint64_t bits;
    memcpy(&bits, &value, sizeof bits);
    int biased = (int)(bits >> fraction_bits & 0x7ff);
    uint64_t mantissa = bits & ((UINT64_C(1) << fraction_bits) - 1);
    if (biased > 0)
        mantissa |= UINT64_C(1) << fraction_bits;

    int position = LEAST_EXPONENT + (biased > 0 ? biased - 1 : 0) + limbs_below_one * LIMB_BITS;
    int shift = position % LIMB_BITS;
    mp_limb_t *limbs = take(arena, 2);
    limbs[0] = mantissa << shift;
    limbs[1] = shift ? mantissa >> (LIMB_BITS - shift) : 0;
    return trimmed((gb_big){limbs, 2, position / LIMB_BITS - limbs_below_one, bits >> 63 ? -1 : 1});
}

gb_big gb_big_difference(gb_big_arena *arena, double a, double b)
{
    return gb_big_subtract(arena, gb_big_of(arena, a), gb_big_of(arena, b));
}

static int compare_sizes(gb_big a, gb_big b)
{
    if (top(a) != top(b))
        return top(a) > top(b) ? 1 : -1;
    int shared = a.size < b.size ? a.size : b.size;
    int order = mpn_cmp(a.limbs + a.size - shared, b.limbs + b.size - shared, shared);
    if (order == 0)
        order = a.size - b.size;
    return (order > 0) - (order < 0);
}

int gb_big_compare(gb_big a, gb_big b)
{
    if (a.sign != b.sign)
        return a.sign > b.sign ? 1 : -1;
    return a.sign ? a.sign * compare_sizes(a, b) : 0;
}

gb_big gb_big_add(gb_big_arena *arena, gb_big a, gb_big b)
{
    if (a.sign == 0 || b.sign == 0)
        return a.sign ? a : b;

    bool a_is_larger = compare_sizes(a, b) >= 0;
    gb_big larger = a_is_larger ? a : b, smaller = a_is_larger ? b : a;
    int exponent = a.exponent < b.exponent ? a.exponent : b.exponent;
    int size = top(larger) + 1 - exponent;
    mp_limb_t *limbs = take(arena, size);
    mpn_zero(limbs, size);
    mpn_copyi(limbs + (larger.exponent - exponent), larger.limbs, larger.size);

    int offset = smaller.exponent - exponent;
    if (a.sign == b.sign)
        mpn_add(limbs + offset, limbs + offset, size - offset, smaller.limbs, smaller.size);
    else
        mpn_sub(limbs + offset, limbs + offset, size - offset, smaller.limbs, smaller.size);
    return trimmed((gb_big){limbs, size, exponent, larger.sign});
}

/* By rows, since mpn_mul may allocate. */
gb_big gb_big_multiply(gb_big_arena *arena, gb_big a, gb_big b)
{
    if (a.sign == 0 || b.sign == 0)
        return zero;

    mp_limb_t *limbs = take(arena, a.size + b.size);
    limbs[a.size] = mpn_mul_1(limbs, a.limbs, a.size, b.limbs[0]);
    for (int row = 1; row < b.size; row++)
        limbs[a.size + row] = mpn_addmul_1(limbs + row, a.limbs, a.size, b.limbs[row]);
    return trimmed((gb_big){limbs, a.size + b.size, a.exponent + b.exponent, a.sign * b.sign});
}

/* Rounds (leading + a fraction that is not zero if `is_inexact`) * 2^exponent. The top bit of
 * `leading` is set. */
static double nearest_double(uint64_t leading, bool is_inexact, int exponent)
{
    int dropped = LIMB_BITS - DBL_MANT_DIG;
    if (exponent + dropped < LEAST_EXPONENT)
        dropped = LEAST_EXPONENT - exponent;
    if (dropped > LIMB_BITS)
        return 0;

    uint64_t half = UINT64_C(1) << (dropped - 1);
    uint64_t kept = leading >> (dropped - 1) >> 1;
    if ((leading & half) && (is_inexact || (leading & (half - 1)) || (kept & 1)))
        kept++;
    return ldexp((double)kept, exponent + dropped);
}

double gb_big_ratio(const gb_big_arena *arena, gb_big numerator, gb_big denominator)
{
    if (numerator.sign == 0)
        return 0;

    /* Two limbs more than the divisor give a quotient of 65 to 192 bits. */
    gb_big_arena scratch = *arena;
    int size = denominator.size + 2;
    int used = numerator.size < size ? numerator.size : size;
    mp_limb_t *rest = take(&scratch, size);
    mpn_zero(rest, size);
    mpn_copyi(rest + size - used, numerator.limbs + numerator.size - used, used);
    mp_limb_t quotient[3];
    quotient[2] = mpn_sec_div_qr(quotient, rest, size, denominator.limbs, denominator.size,
                                 take(&scratch, mpn_sec_div_qr_itch(size, denominator.size)));

    int last = quotient[2] ? 2 : 1;
    int shift = __builtin_clzll(quotient[last]);
    if (shift)
        mpn_lshift(quotient, quotient, last + 1, (unsigned)shift);
    bool is_inexact =
        used < numerator.size || !mpn_zero_p(rest, denominator.size) || !mpn_zero_p(quotient, last);
    int exponent = LIMB_BITS * (top(numerator) - size - denominator.exponent + last) - shift;
    double rounded = nearest_double(quotient[last], is_inexact, exponent);
    return numerator.sign == denominator.sign || rounded == 0 ? rounded : -rounded;
}
