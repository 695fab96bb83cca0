/* Seeded families of degenerate input, for finding faults. They serve for every kind of
 * item. Unlike the generators' bytes, theirs may change from one release to the next. */
#ifndef GENERATORS_FAMILIES_H
#define GENERATORS_FAMILIES_H

#include "generator.h"

/* Returns null past the last. The kind is what the family should make. */
const generator *family_at(item_kind kind, size_t index);

#endif
