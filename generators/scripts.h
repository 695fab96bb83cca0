/* Whole scripts for the dynamic hull. */
#ifndef GENERATORS_SCRIPTS_H
#define GENERATORS_SCRIPTS_H

#include "generator.h"
#include "operation.h"

/* Turns segments into a random script, which inserts their first ends. */
gb_status script_from_segments(gb_point *script, size_t count, uint64_t seed);

/* `rest` is `whole` without a stretch of its items. This renumbers its deletions to match, and
 * makes a query of each whose point is gone. */
void script_close_gap(const items *whole, gb_range gap, items *rest);

#endif
