#include "kernel/expansion.h"

/* Adds `term` to the running total, and sets down the part that the total cannot hold. */
static inline double accumulate(double total, double term, double *room, size_t *count)
{
    gb_pair sum = gb_two_sum(total, term);
    if (sum.low != 0)
        room[(*count)++] = sum.low;
    return sum.high;
}

static inline gb_expansion finish(double total, double *room, size_t count)
{
    if (total != 0)
        room[count++] = total;
    return (gb_expansion){room, count};
}

static inline gb_expansion merge(gb_expansion a, gb_expansion b, double b_sign, double *room)
{
    size_t i = 0, j = 0, count = 0;
    double total = 0;
    while (i < a.count || j < b.count) {
        bool from_a = j == b.count || (i < a.count && fabs(a.terms[i]) < fabs(b.terms[j]));
        total = accumulate(total, from_a ? a.terms[i++] : b_sign * b.terms[j++], room, &count);
    }
    return finish(total, room, count);
}

gb_expansion gb_expansion_add(gb_expansion a, gb_expansion b, double *room)
{
    return merge(a, b, 1, room);
}

gb_expansion gb_expansion_subtract(gb_expansion a, gb_expansion b, double *room)
{
    return merge(a, b, -1, room);
}

gb_expansion gb_expansion_scale(gb_expansion a, double factor, double *room)
{
    size_t count = 0;
    double total = 0;
    for (size_t i = 0; i < a.count; i++) {
        gb_pair product = gb_two_product(a.terms[i], factor);
        total = accumulate(total, product.low, room, &count);
        total = accumulate(total, product.high, room, &count);
    }
    return finish(total, room, count);
}

gb_expansion gb_expansion_multiply(gb_expansion a, gb_expansion b, double *room)
{
    if (b.count == 0)
        return (gb_expansion){room, 0};

    size_t longest = 2 * a.count * b.count;
    gb_expansion total = gb_expansion_scale(a, b.terms[0], room);
    for (size_t j = 1; j < b.count; j++) {
        gb_expansion part = gb_expansion_scale(a, b.terms[j], room + 2 * longest);
        total = gb_expansion_add(total, part, room + j % 2 * longest);
    }
    return total;
}
