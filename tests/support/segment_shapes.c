#include "support/segment_shapes.h"

#include <math.h>

#include "kernel/random.h"

void fill_lattice(gb_segment *segments, size_t count, double unit, double origin)
{
    uint64_t stream = count, side = (uint64_t)(2 * sqrt((double)count));
    for (size_t i = 0; i < count; i++) {
        double x = (double)gb_random_below(&stream, side) + origin;
        double y = (double)gb_random_below(&stream, side) + origin;
        double dx = (double)gb_random_below(&stream, 7) - 3;
        double dy = (double)gb_random_below(&stream, 7) - 3;
        segments[i] = (gb_segment){{x * unit, y * unit}, {(x + dx) * unit, (y + dy) * unit}};
    }
}

void fill_hub(gb_segment *segments, size_t count, double radius)
{
    for (size_t i = 0; i < count; i++) {
        gb_point end = {radius * cos((double)i), radius * sin((double)i)};
        segments[i] = (gb_segment){end, {-end.x, -end.y}};
    }
}

void fill_diagonals(gb_segment *segments, size_t count, double height)
{
    for (size_t i = 0; i < count; i++) {
        double x = (double)i / (double)count;
        segments[i] = (gb_segment){{x, 0}, {x + height, height}};
    }
}
