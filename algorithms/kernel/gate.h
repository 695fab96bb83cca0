/* A gate is where the bisector of two sites crosses the line of a polygon's side. The two lines
 * must not be parallel. */
#ifndef GB_KERNEL_GATE_H
#define GB_KERNEL_GATE_H

#include "kernel/predicates.h"

typedef struct gb_gate {
    gb_point site, neighbour;
    gb_segment side;
} gb_gate;

/* The nearest doubles to it. */
gb_point gb_gate_point(const gb_gate *gate);

/* 1 if the gate is nearer to `other` than to its own sites, 0 if as near, -1 if further. */
int gb_gate_side(const gb_gate *gate, gb_point other);

#endif
