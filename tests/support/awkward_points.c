#include "support/awkward_points.h"

#include <float.h>
#include <math.h>
#include <stdbool.h>

#include "kernel/random.h"

typedef enum shape {
    LATTICE,
    LINE,
    CIRCLE,
    LATTICE_CIRCLE,
    CLOUD,
    EXTREMES,
    SHAPE_COUNT
} shape;

static bool one_in(uint64_t *stream, uint64_t odds)
{
    return gb_random_below(stream, odds) == 0;
}

static double with_any_sign(uint64_t *stream, double value)
{
    return one_in(stream, 2) ? value : -value;
}

static double extreme_value(uint64_t *stream)
{
    const double landmarks[] = {0, DBL_TRUE_MIN, DBL_MIN, 1, DBL_MAX / 2, DBL_MAX};
    double anywhere = ldexp(gb_random_unit(stream), (int)gb_random_below(stream, 2098) - 1074);
    return with_any_sign(stream,
                         one_in(stream, 2) ? landmarks[gb_random_below(stream, 6)] : anywhere);
}

static gb_point point_of(shape kind, uint64_t side, uint64_t *stream)
{
    static const gb_point on_radius_65[] = {{0, 65},  {16, 63}, {25, 60}, {33, 56}, {39, 52},
                                            {52, 39}, {56, 33}, {60, 25}, {63, 16}, {65, 0}};
    gb_point p = {gb_random_unit(stream), gb_random_unit(stream)};
    switch (kind) {
    case LATTICE:
        return (gb_point){floor(p.x * (double)side), floor(p.y * (double)side)};
    case LINE:
        p.x = side % 2 ? p.x : floor(p.x * 64);
        return (gb_point){p.x, p.x * (floor((double)side / 2) - 1)};
    case CIRCLE:
        p.x = 2 * M_PI * (side % 2 ? p.x : floor(p.x * 24) / 24);
        return (gb_point){cos(p.x), sin(p.x)};
    case LATTICE_CIRCLE:
        p = on_radius_65[gb_random_below(stream, 10)];
        p.x = with_any_sign(stream, p.x);
        p.y = with_any_sign(stream, p.y);
        return p;
    case EXTREMES:
        p.x = extreme_value(stream);
        p.y = extreme_value(stream);
        return p;
    default:
        return p;
    }
}

static double nudged(uint64_t *stream, double value)
{
    double toward = with_any_sign(stream, DBL_MAX);
    for (uint64_t steps = gb_random_below(stream, 3); steps > 0; steps--)
        value = nextafter(value, toward);
    return value;
}

void awkward_points(uint64_t seed, gb_point *points, size_t count)
{
    const double scales[] = {0.1,     0x1p-1074, 0x1p-1040, 0x1p-530, 0x1p-265, 0x1p-200,
                             0x1p195, 0x1p255,   0x1p510,   0x1p990,  1e-170,   1e170};
    uint64_t stream = gb_mix(seed);
    shape kind = one_in(&stream, 4) ? LATTICE : (shape)gb_random_below(&stream, SHAPE_COUNT);
    uint64_t side = 2 + gb_random_below(&stream, 8);
    double angle = one_in(&stream, 5) ? 2 * M_PI * gb_random_unit(&stream) : 0;
    double offset = one_in(&stream, 5) ? 6378137.25 : 0;
    double scale = one_in(&stream, 3) ? scales[gb_random_below(&stream, 12)] : 1;
    bool nudges = one_in(&stream, 3), repeats = one_in(&stream, 4);

    for (size_t i = 0; i < count; i++) {
        gb_point p = point_of(kind, side, &stream);
        if (kind != EXTREMES)
            p = (gb_point){(p.x * cos(angle) - p.y * sin(angle) + offset) * scale,
                           (p.x * sin(angle) + p.y * cos(angle) - offset) * scale};
        if (repeats && i > 0 && one_in(&stream, 3))
            p = points[gb_random_below(&stream, i)];
        if (nudges && one_in(&stream, 2)) {
            p.x = nudged(&stream, p.x);
            p.y = nudged(&stream, p.y);
        }
        points[i].x = p.x == 0 ? with_any_sign(&stream, 0) : p.x;
        points[i].y = p.y == 0 ? with_any_sign(&stream, 0) : p.y;
    }
}
