#include "kernel/stages.h"

gb_point gb_gate_point(const gb_gate *gate)
{
    gb_point rounded;
    GB_STAGED_ROUNDING(gb_round_gate, gate, &rounded);
    return rounded;
}

/* Only edges near the border get here, so there is no filter. */
int gb_gate_side(const gb_gate *gate, gb_point other)
{
    GB_TALLY(predicates);
    int side;
    GB_STAGED(side, gb_gate_side, gate, other);
    return side;
}
