/* The memory that a stretch of code takes, whoever allocates it. */
#ifndef HARNESS_MEASURING_MEMORY_H
#define HARNESS_MEASURING_MEMORY_H

#include <stdatomic.h>
#include <stdbool.h>
#include <stdint.h>

void memory_watch_start(void);

/* The most bytes held at once since the start, beyond those held then. Negative if unknown. */
int64_t memory_watch_stop(void);

/* Between the trials of a contestant that needs so many bytes. glibc maps a block of over 32 MiB
 * afresh each time, but may keep as much in small blocks, which would spare one contestant the page
 * faults that another pays. So past that size, all start with nothing kept. */
void memory_level_heap(int64_t peak_bytes);

/* From now on, an allocation fails once the process holds this much. */
void memory_limit(uint64_t bytes);

/* From now on, an allocation that fails sets the flag. */
void memory_report_refusals(atomic_bool *flag);

#endif
