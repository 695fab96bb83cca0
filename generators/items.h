/* The kinds of item that an input can hold, and the input itself. */
#ifndef GENERATORS_ITEMS_H
#define GENERATORS_ITEMS_H

#include <stdbool.h>

#include "geobench/circles.h"

typedef enum item_kind {
    ITEM_POINT = 1,
    ITEM_SEGMENT = 2,
    ITEM_OPERATION, /* see operation.h */
    ITEM_CORNER,    /* of a region; see corners.h */
    ITEM_RECTANGLE, /* any two opposite corners */
    ITEM_CIRCLE     /* its centre, and then (radius, 0) */
} item_kind;

/* The number of points in one item. For a point or a segment, that is also the kind's value. */
static inline size_t item_width(item_kind kind)
{
    return kind == ITEM_POINT ? 1 : 2;
}

static inline const char *item_noun(item_kind kind)
{
    static const char *const nouns[] = {
        [ITEM_POINT] = "point",   [ITEM_SEGMENT] = "segment",     [ITEM_OPERATION] = "operation",
        [ITEM_CORNER] = "corner", [ITEM_RECTANGLE] = "rectangle", [ITEM_CIRCLE] = "circle"};
    return nouns[kind];
}

/* What a file of such items holds. Corners only measure the size of regions. */
static inline const char *content_noun(item_kind kind)
{
    return kind == ITEM_CORNER ? "region" : item_noun(kind);
}

/* From one place in the plane to the next: some items' second point only holds numbers. */
static inline size_t item_stride(item_kind kind)
{
    return kind == ITEM_OPERATION || kind == ITEM_CORNER || kind == ITEM_CIRCLE ? 2 : 1;
}

static inline gb_circle circle_at(const gb_point *points, size_t index)
{
    return (gb_circle){points[2 * index], points[2 * index + 1].x};
}

/* An input: `count` items, in one block from malloc. */
typedef struct items {
    item_kind kind;
    size_t count;
    gb_point *points;
    bool has_layers;    /* such as red and blue segments, or sites and queries */
    size_t first_count; /* how many of the items are in the first layer, if so */

    /* In a worker, corners are also here as gather_layers gives them, so that no call pays for it.
     */
    const struct gb_layer *regions;
} items;

static inline size_t items_bytes(const items *input)
{
    return input->count * item_width(input->kind) * sizeof(gb_point);
}

#endif
