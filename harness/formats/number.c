/* Printing follows Giulietti's Schubfach (2020): scale the interval that rounds to the double by a
 * power of ten so that it holds at least one whole number and at most one multiple of ten. */
#include "formats/number.h"

#include <ctype.h>
#include <errno.h>
#include <gmp.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    LEAST_POWER = -292,
    MOST_POWER = 324
};

typedef unsigned __int128 wide;

typedef struct decimal {
    uint64_t digits;
    int exponent;
} decimal;

/* The leading 128 bits of 10^power, rounded up. Each is worked out when it is first needed. */
static wide leading_bits(int power)
{
    static _Thread_local wide known[MOST_POWER - LEAST_POWER + 1];
    wide *bits = &known[power - LEAST_POWER];
    if (*bits == 0) {
        mpz_t top, bottom;
        mpz_inits(top, bottom, NULL);
        mpz_ui_pow_ui(top, 10, (unsigned long)(power > 0 ? power : 0));
        mpz_ui_pow_ui(bottom, 10, (unsigned long)(power < 0 ? -power : 0));
        mpz_mul_2exp(top, top, 1200);
        mpz_cdiv_q(top, top, bottom);
        mpz_cdiv_q_2exp(top, top, mpz_sizeinbase(top, 2) - 128);
        *bits = (wide)mpz_getlimbn(top, 1) << 64 | mpz_getlimbn(top, 0);
        mpz_clears(top, bottom, NULL);
    }
    return *bits;
}

/* The whole part of power * factor / 2^128, made odd if there is a fraction. */
static uint64_t scale_to_odd(wide power, uint64_t factor)
{
    wide product = (power >> 64) * factor + ((wide)(uint64_t)power * factor >> 64);
    return (uint64_t)(product >> 64) | ((uint64_t)product > 1);
}

static decimal shortest_decimal(double positive)
{
    uint64_t bits;
    memcpy(&bits, &positive, sizeof bits);
    int biased = (int)(bits >> 52), exponent = (biased ? biased : 1) - 1075;
    uint64_t fraction = bits & ((UINT64_C(1) << 52) - 1);
    uint64_t mantissa = biased ? fraction | UINT64_C(1) << 52 : fraction;
    bool is_narrow_below = fraction == 0 && biased > 1;

    /* Fixed-point forms of log10(2), log10(4/3) and log2(10). */
    int tens = (exponent * 1262611 - (is_narrow_below ? 524031 : 0)) >> 22;
    int shift = exponent + (-tens * 1741647 >> 19) + 1;
    wide power = leading_bits(-tens);

    /* In quarters. The interval's ends belong to it only if the mantissa is even. */
    uint64_t low = scale_to_odd(power, (4 * mantissa - 2 + is_narrow_below) << shift) + bits % 2;
    uint64_t middle = scale_to_odd(power, 4 * mantissa << shift);
    uint64_t high = scale_to_odd(power, (4 * mantissa + 2) << shift) - bits % 2;

    uint64_t units = middle / 4, tenth = units / 10;
    if (units >= 10 && (low <= 40 * tenth) != (40 * tenth + 40 <= high))
        return (decimal){tenth + (low > 40 * tenth), tens + 1};
    if ((low <= 4 * units) != (4 * units + 4 <= high))
        return (decimal){units + (low > 4 * units), tens};
    bool rounds_up = middle > 4 * units + 2 || (middle == 4 * units + 2 && units % 2);
    return (decimal){units + rounds_up, tens};
}

size_t format_whole(uint64_t value, char *text)
{
    char reversed[NUMBER_ROOM];
    size_t length = 0;
    do {
        reversed[length++] = (char)('0' + value % 10);
        value /= 10;
    } while (value);
    for (size_t i = 0; i < length; i++)
        text[i] = reversed[length - 1 - i];
    text[length] = '\0';
    return length;
}

/* `point` is the number of digits before the decimal point, and may lie outside the digits. */
static char *put_digits(char *end, const char *digits, int count, int point)
{
    for (int place = point > 0 ? 0 : point - 1; place < count || place < point; place++) {
        if (place == point)
            *end++ = '.';
        *end++ = (char)(place >= 0 && place < count ? digits[place] : '0');
    }
    *end = '\0';
    return end;
}

size_t format_double(double value, char *text)
{
    char *end = text;
    if (signbit(value))
        *end++ = '-';
    decimal number = value == 0 ? (decimal){0, 0} : shortest_decimal(fabs(value));
    for (; number.digits && number.digits % 10 == 0; number.digits /= 10)
        number.exponent++;

    char digits[NUMBER_ROOM];
    int count = (int)format_whole(number.digits, digits), point = count + number.exponent;
    if (point > -4 && point <= 16)
        return (size_t)(put_digits(end, digits, count, point) - text);
    end = put_digits(end, digits, count, 1);
    *end++ = 'e';
    if (point < 1)
        *end++ = '-';
    return (size_t)(end - text) + format_whole((uint64_t)abs(point - 1), end);
}

bool parse_double(const char **cursor, double *value)
{
    const char *start = *cursor, *digits = start + (*start == '-' || *start == '+');
    if (isspace((unsigned char)*start) || (digits[0] == '0' && (digits[1] | ' ') == 'x'))
        return false;
    char *end;
    *value = strtod(start, &end);
    *cursor = end;
    return end != start;
}

bool parse_whole(const char *text, uint64_t *value)
{
    if (!isdigit((unsigned char)*text))
        return false;
    char *end;
    errno = 0;
    *value = strtoull(text, &end, 10);
    return errno == 0 && *end == '\0';
}
