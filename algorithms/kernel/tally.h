/* Counts of what the algorithms do. They exist only in the second copy of the library that the
 * harness compiles with GB_COUNT_OPERATIONS, and which it runs on one thread. Everywhere else these
 * macros compile to nothing. */
#ifndef GB_KERNEL_TALLY_H
#define GB_KERNEL_TALLY_H

#include <stdint.h>

typedef struct gb_tally {
    uint64_t predicates;       /* calls, however they were settled */
    uint64_t exact_predicates; /* those that the floating-point filter could not settle */
    uint64_t events;           /* taken from a sweep's queue */
    uint64_t false_alarms;     /* events that were scheduled and then withdrawn */
    uint64_t largest_status;   /* the most segments or arcs on a sweep line */
} gb_tally;

#ifdef GB_COUNT_OPERATIONS
extern gb_tally gb_the_tally;
#define GB_TALLY_ADD(counter, amount) ((void)(gb_the_tally.counter += (amount)))
#define GB_TALLY_PEAK(counter, value)                                                              \
    ((void)(gb_the_tally.counter = (value) > gb_the_tally.counter ? (value) : gb_the_tally.counter))
#else
#define GB_TALLY_ADD(counter, amount) ((void)0)
#define GB_TALLY_PEAK(counter, value) ((void)0)
#endif
#define GB_TALLY(counter) GB_TALLY_ADD(counter, 1)

#endif
