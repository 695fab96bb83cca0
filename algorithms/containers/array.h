/* Allocating and growing flat arrays. All are released with free(). */
#ifndef GB_CONTAINERS_ARRAY_H
#define GB_CONTAINERS_ARRAY_H

#include <stdbool.h>
#include <stdlib.h>

/* These return null only on failure, even for no elements. A large block asks the kernel for huge
 * pages, since faulting in small ones can cost more than the work done on them. */
void *gb_allocate(size_t count, size_t size) __attribute__((malloc));
void *gb_allocate_zeroed(size_t count, size_t size) __attribute__((malloc));

/* glibc gives its heap back to the system once twice the largest block that it has seen lies free,
 * and the next call faults every page in again. For a call whose blocks spread over `bytes` of the
 * heap, this takes a block of over half that and frees it at once, untouched. */
void gb_keep_heap_for(size_t bytes);

/* Returns the array, at least doubled, with room for `needed`. On failure it returns the array as
 * it was, and *capacity stays below `needed`. */
void *gb_grow(void *array, size_t *capacity, size_t needed, size_t size);

/* Makes room for `needed` elements in `array`, whose room is `capacity`; both are lvalues. False
 * if there is no memory, and then the array is intact. */
#define GB_RESERVE(array, capacity, needed)                                                        \
    ((needed) <= (capacity) ||                                                                     \
     ((array) = gb_grow(array, &(capacity), needed, sizeof(__typeof__(*(array)))),                 \
      (array) && (needed) <= (capacity)))

/* Gives back the room past `count` elements. It cannot fail. */
void *gb_shrink(void *array, size_t count, size_t size);

#endif
