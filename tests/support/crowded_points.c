#include "support/crowded_points.h"

#include <math.h>

#include "kernel/random.h"
#include "support/awkward_points.h"

/* Each factor is a Gaussian prime or its conjugate, so all the products are equally long. */
static gb_point on_whole_circle(uint64_t bits, size_t count)
{
    static const gb_point primes[] = {{2, 1}, {3, 2}, {4, 1}, {5, 2}, {6, 1},  {5, 4},  {7, 2},
                                      {6, 5}, {8, 3}, {8, 5}, {9, 4}, {10, 1}, {10, 3}, {8, 7}};
    gb_point p = bits & 1 ? (gb_point){bits & 2 ? 1 : -1, 0} : (gb_point){0, bits & 2 ? 1 : -1};
    for (size_t i = 0; i < sizeof primes / sizeof *primes && (size_t)2 << i < count; i++) {
        double x = primes[i].x, y = bits >> (i + 2) & 1 ? primes[i].y : -primes[i].y;
        p = (gb_point){p.x * x - p.y * y, p.x * y + p.y * x};
    }
    return p;
}

static gb_point polar(double radius, double turns)
{
    return (gb_point){radius * cos(2 * M_PI * turns), radius * sin(2 * M_PI * turns)};
}

static gb_point point_of(crowd kind, size_t count, uint64_t *stream)
{
    double u = gb_random_unit(stream), v = gb_random_unit(stream), side = sqrt((double)count);
    switch (kind) {
    case CROWD_WHEEL:
    case CROWD_RIM:
        return on_whole_circle(gb_random(stream), count);
    case CROWD_ROUND_WHEEL:
        return polar(1, u);
    case CROWD_LATTICE:
        return (gb_point){floor(side * (u - 0.5)), floor(side * (v - 0.5))};
    case CROWD_RINGS:
        return v < 0.1 ? polar(8 * v, u) : polar(1 + floor(8 * u) / 50, u);
    default:
        return polar(exp(-30 * v), u);
    }
}

void crowded_points(crowd kind, uint64_t seed, gb_point *points, size_t count)
{
    uint64_t stream = gb_mix(seed);
    for (size_t i = 0; i < count; i++)
        points[i] = point_of(kind, count, &stream);
    if (count > 0 && (kind == CROWD_WHEEL || kind == CROWD_ROUND_WHEEL))
        points[gb_random_below(&stream, count)] = (gb_point){0, 0};
}

void tying_points(uint64_t seed, gb_point *points, size_t count)
{
    if (seed % 3 == 0)
        crowded_points((crowd)(seed / 3 % CROWD_COUNT), seed, points, count);
    else
        awkward_points(seed, points, count);
}
