/* Texts and lists that are freed all at once. A failed allocation leaves the text empty or the list
 * as it was, and is remembered, so that one test can follow many steps. */
#ifndef HARNESS_BASE_ARENA_H
#define HARNESS_BASE_ARENA_H

#include <stdbool.h>
#include <stdlib.h>

/* Start from zero. */
typedef struct arena {
    struct arena_block *last;
    bool has_failed;
} arena;

#define LIST_OF(type)                                                                              \
    struct {                                                                                       \
        size_t count;                                                                              \
        __typeof__(type) *each;                                                                    \
    }

typedef LIST_OF(const char *) text_list;

#define FOR_EACH(item, list)                                                                       \
    for (__typeof__(*(list).each) *(item) = (list).each;                                           \
         (item) && (item) < (list).each + (list).count; (item)++)

/* It may move the list's items. */
#define APPEND(memory, list, ...)                                                                  \
    do {                                                                                           \
        void *grown = arena_extend(memory, (list).each, (list).count, sizeof *(list).each);        \
        if (grown)                                                                                 \
            ((list).each = grown)[(list).count++] = __VA_ARGS__;                                   \
    } while (0)

/* Returns the items, or a copy of them, with room for one more; or null. */
void *arena_extend(arena *memory, void *each, size_t count, size_t size);

/* Returns null on failure. */
void *arena_copy(arena *memory, const void *value, size_t size);

/* A copy. Null gives empty text. */
const char *arena_text(arena *memory, const char *text);

const char *arena_format(arena *memory, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

void arena_free(arena *memory);

#endif
