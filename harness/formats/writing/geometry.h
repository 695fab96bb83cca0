/* Shapes as GIS formats want them: a ring turns counter-clockwise, is closed, and has some area. */
#ifndef HARNESS_FORMATS_WRITING_GEOMETRY_H
#define HARNESS_FORMATS_WRITING_GEOMETRY_H

#include "problems/problem.h"

typedef struct outline {
    shape piece; /* with no corners if there is nothing to show */
    bool is_reversed;
} outline;

/* A ring must not cross itself. One of no area is nothing, or if `may_flatten` a line or a point.
 */
outline outline_of(shape piece, bool may_flatten);

/* Which of the shape's corners comes i-th. The first stays first. */
static inline size_t outline_order(const outline *drawn, size_t i)
{
    return drawn->is_reversed && i > 0 ? drawn->piece.count - i : i;
}

void put_index(size_t index, FILE *out);
void put_number(double value, FILE *out);
void put_point(gb_point point, char between, FILE *out);

void put_wkt(const outline *drawn, FILE *out);
void put_geojson_geometry(const outline *drawn, FILE *out);

#endif
