/* The plug-in interface. A plug-in is a shared library that defines geobench_plugin(), and adds
 * algorithms or generators to the geobench command. It links against nothing: the command supplies
 * every function of geobench.h, the exact predicates among them. docs/plugins.md walks through one.
 *
 * Leave every field that you do not use zero, the reserved ones above all. */
#ifndef GEOBENCH_PLUGIN_H
#define GEOBENCH_PLUGIN_H

#include "core.h"
#include "pairs.h"
#include "predicates.h"
#include "regions.h"

#define GB_PLUGIN_VERSION 1

/* Any problem's answer. The arrays come from malloc, and the harness frees them.
 *
 *   hull       indices: the corners
 *   delaunay   indices: three a triangle
 *   intersect  points: where segments meet; ranges: for each point, its segments in `indices`
 *   voronoi    ranges: for each site, the ring of its cell in `points`, clipped to options.box
 *   any-intersection  indices: two segments that meet, or none
 *   red-blue   points: where each pair first meets; indices: for each, the red and then the blue
 *              segment, counted within its own layer
 *   simple     indices: two edges that meet where they must not, or none
 *   polygons-meet  indices: one, which is a gb_relation; each layer is a simple ring
 *   dynamic-hull   ranges: for each query, its hull in `indices`, just as gb_hull would have it.
 *              An operation is two points: (x, y) and (1, 0) inserts, (0, 0) and (-1, i) deletes
 *              index i, and (0, 0) twice is a query.
 *   closest-pair, emst, gabriel, rng  indices: two a line; points: each line's distance, as x
 *   all-nearest, nearest, farthest  indices: the neighbour of each point or query, in their order;
 *              points: each one's distance, as x. A distance may be off by 4 ulp.
 *   enclosing-circle, empty-circle  points: the centre, and then the radius, as x
 *   overlay    ranges: rings, in `points`, each hole after its shell; indices: three for each ring:
 *              its piece's two regions, with GB_NO_INDEX for none, and then 1 if it is a hole, or
 *              else 0. A piece that rounding leaves no area has one empty ring. options.flags says
 *              which pieces are wanted.
 *   rectangle-pairs, circle-pairs  indices: two a pair; of two files, each counts from 0. A
 *              rectangle is two points, any opposite corners. So is a circle: its centre, and then
 *              the radius, as x. options.flags may hold GB_OUTLINES.
 *   region-pairs  indices: three a pair: i, j and their gb_region_relation
 *
 * Otherwise order, winding and where a ring starts do not matter, nor which of several equal points
 * is named or given the cell. */
typedef struct gb_answer {
    size_t index_count;
    gb_index *indices;
    size_t point_count;
    gb_point *points;
    size_t range_count;
    gb_range *ranges;
} gb_answer;

/* What the user typed after the algorithm's name: mine:leaf=8 gives "leaf" and "8". */
typedef struct gb_plugin_parameter {
    const char *name, *value;
} gb_plugin_parameter;

/* One input and its answer. Only the harness makes these, and may add fields at the end. */
typedef struct gb_plugin_call {
    const gb_point *points; /* finite and read-only; a segment is two of them */
    size_t count;           /* of points or segments, perhaps 0 */
    gb_options options;     /* with threads and box filled in */
    gb_answer answer;       /* empty at first */
    void *state;            /* the plug-in's own, from one step to the next */
    const char *reason;     /* why a step failed, in text that outlives it; optional */
    size_t first_count;     /* of two files, so many items are the first's: red, or sites */

    /* The input of overlay and region-pairs, in place of `points`; null for any other problem.
     * The second is null if there is one file. */
    const gb_layer *first_layer, *second_layer;

    size_t layer_count; /* 2 if the input is two files, even if one is empty; or else 1 */

    /* Only those that were typed, each once. They are the same in every call of a process. */
    const gb_plugin_parameter *parameters;
    size_t parameter_count;
} gb_plugin_call;

enum {
    GB_PLUGIN_FAILED = -1,  /* shows as `wrong` */
    GB_PLUGIN_DECLINED = -2 /* this input or these options are not for it; shows as `skipped` */
};

/* Returns one of those, or a gb_status. A step that does not return GB_OK frees its state, and no
 * later step is called. No step may print, exit or change the input. */
typedef int gb_plugin_step(gb_plugin_call *call);

/* Bits of `traits`. Each eases the check, and the report says so. */
enum {
    GB_PLUGIN_ROUNDED = 1 << 0,   /* computed coordinates may be off by 1e-9 of the scale */
    GB_PLUGIN_NO_INDICES = 1 << 1 /* intersect: only `points`, each the nearest double */
};

typedef struct gb_plugin_algorithm {
    const char *name;    /* letters, digits and - _ . + */
    const char *problem; /* such as "hull" */
    const char *description;
    gb_plugin_step *solve;   /* timed */
    gb_plugin_step *prepare; /* optional and untimed: converts the input into `state` */
    gb_plugin_step *finish; /* optional and untimed: converts `state` to the answer, and frees it */
    const char *note;       /* shown beside its results: what work it leaves out */
    uint64_t traits;
    uint64_t reserved[7];
    const char *parameters; /* the names that it takes, such as "leaf,split"; "*" takes any */
} gb_plugin_algorithm;

/* As `points_per_item`, for items of two points that are no segments. */
enum {
    GB_PLUGIN_RECTANGLES = 0x102,
    GB_PLUGIN_CIRCLES = 0x202
};

typedef struct gb_plugin_generator {
    const char *name;
    const char *description;
    uint32_t points_per_item; /* 1 for points, 2 for segments, or one of those above */
    /* Writes `count` finite items, which depend on the seed alone. */
    gb_status (*fill)(gb_point *points, size_t count, uint64_t seed);
    uint64_t reserved[8];
} gb_plugin_generator;

/* Each table may be null, or ends with a row that has no name. */
typedef struct gb_plugin {
    uint32_t version; /* GB_PLUGIN_VERSION */
    const gb_plugin_algorithm *algorithms;
    const gb_plugin_generator *generators;
    const char *release; /* the version of the code that it wraps; optional */
    uint64_t reserved[8];
} gb_plugin;

/* The plug-in defines this. What it returns must last as long as the process. */
GB_API const gb_plugin *geobench_plugin(void);

#endif
