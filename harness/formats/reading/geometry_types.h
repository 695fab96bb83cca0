/* The geometry types that well-known text and GeoJSON share. */
#ifndef HARNESS_FORMATS_READING_GEOMETRY_TYPES_H
#define HARNESS_FORMATS_READING_GEOMETRY_TYPES_H

/* What the innermost lists hold. */
typedef enum path_kind {
    LONE_POINTS,
    LINES,
    RINGS,
    GEOMETRIES,
    CURVES
} path_kind;

typedef struct geometry_type {
    const char *name;
    path_kind path;
    int depth; /* how many lists lie round a position */
} geometry_type;

/* In any case. Null if there is none of that name. */
const geometry_type *find_geometry_type(const char *start, const char *end);

#endif
