/* The items of a script for the dynamic hull. Each is kept as two points, as plugin.h tells, so
 * that it is copied, sent and cut like a segment. */
#ifndef GENERATORS_OPERATION_H
#define GENERATORS_OPERATION_H

#include "geobench/core.h"

typedef enum verb {
    VERB_DELETE = -1,
    VERB_QUERY = 0,
    VERB_INSERT = 1
} verb;

typedef struct operation {
    verb does;
    gb_index index; /* to delete */
    gb_point at;    /* to insert */
} operation;

static inline operation operation_at(const gb_point *script, size_t place)
{
    const gb_point *item = script + 2 * place;
    return (operation){(verb)(int)item[1].x, (gb_index)item[1].y, item[0]};
}

static inline void operation_put(gb_point *script, size_t place, operation step)
{
    script[2 * place] = step.at;
    script[2 * place + 1] = (gb_point){step.does, step.index};
}

#endif
