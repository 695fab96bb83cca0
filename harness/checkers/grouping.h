#ifndef HARNESS_CHECKERS_GROUPING_H
#define HARNESS_CHECKERS_GROUPING_H

#include <stdbool.h>
#include <stddef.h>

/* As qsort, but far quicker on millions of items that each begin with a gb_index below `groups`,
 * which the comparison puts first. False if there is no memory. */
bool sort_in_groups(void *items, size_t count, size_t size, size_t groups,
                    int (*compare)(const void *, const void *));

#endif
