#include "base/arena.h"

#include <stdarg.h>
#include <stddef.h>
#include <stdio.h>
#include <string.h>

struct arena_block {
    struct arena_block *earlier;
    max_align_t bytes[];
};

/* Zeroed, and starting with a copy of so many bytes. */
static void *allocate(arena *memory, size_t size, const void *start, size_t start_size)
{
    struct arena_block *block = calloc(1, sizeof *block + size);
    memory->has_failed |= !block;
    if (!block)
        return NULL;
    block->earlier = memory->last;
    memory->last = block;
    return start ? memcpy(block->bytes, start, start_size) : block->bytes;
}

/* A list's room is its count, rounded up to a power of two. */
void *arena_extend(arena *memory, void *each, size_t count, size_t size)
{
    return count & (count - 1)
               ? each
               : allocate(memory, (count ? 2 * count : 1) * size, each, count * size);
}

void *arena_copy(arena *memory, const void *value, size_t size)
{
    return allocate(memory, size, value, size);
}

const char *arena_text(arena *memory, const char *text)
{
    const char *copy = text && *text ? arena_copy(memory, text, strlen(text) + 1) : NULL;
    return copy ? copy : "";
}

const char *arena_format(arena *memory, const char *format, ...)
{
    char text[4096];
    va_list values;
    va_start(values, format);
    vsnprintf(text, sizeof text, format, values);
    va_end(values);
    return arena_text(memory, text);
}

void arena_free(arena *memory)
{
    for (struct arena_block *block; (block = memory->last); free(block))
        memory->last = block->earlier;
}
