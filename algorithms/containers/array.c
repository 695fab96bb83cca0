#include "containers/array.h"

#include <stdint.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

enum {
    HUGE_PAGE = 2 << 20,
    HEAP_SLACK = 128 << 10,    /* what glibc keeps in any case, and adds when its heap grows */
    MOST_HEAP_BLOCK = 31 << 20 /* glibc maps a block of 32 MiB afresh each time */
};

static void *with_huge_pages(void *block, size_t bytes)
{
#ifdef MADV_HUGEPAGE
    if (block && bytes >= HUGE_PAGE) {
        /* Advice for whole pages keeps a mapping in one piece, which realloc needs to move it
         * without copying. */
        size_t into_page = (uintptr_t)block % (size_t)sysconf(_SC_PAGESIZE);
        madvise((char *)block - into_page, bytes + into_page, MADV_HUGEPAGE);
    }
#endif
    return block;
}

/* At least 1, and 0 if the product overflows. */
static size_t bytes_for(size_t count, size_t size)
{
    size_t bytes;
    if (__builtin_mul_overflow(count, size, &bytes))
        return 0;
    return bytes ? bytes : 1;
}

void *gb_allocate(size_t count, size_t size)
{
    size_t bytes = bytes_for(count, size);
    return bytes ? with_huge_pages(malloc(bytes), bytes) : NULL;
}

void *gb_allocate_zeroed(size_t count, size_t size)
{
    size_t bytes = bytes_for(count, size);
    return bytes ? with_huge_pages(calloc(1, bytes), bytes) : NULL;
}

#ifdef __GLIBC__
/* These reach glibc itself, past any malloc that measures the heap or replaces it. */
void *glibc_malloc(size_t bytes) __asm__("__libc_malloc");
void glibc_free(void *block) __asm__("__libc_free");
#endif

void gb_keep_heap_for(size_t bytes)
{
#ifdef __GLIBC__
    if (bytes >= HEAP_SLACK && bytes / 2 <= MOST_HEAP_BLOCK)
        glibc_free(glibc_malloc(bytes / 2 + HEAP_SLACK));
#else
    (void)bytes;
#endif
}

/* Only aligned stretches can be huge pages, and a block of a few megabytes may have none. An array
 * that is about to become one is still cheap to copy, so it moves to whole huge pages. */
static void *reallocate(void *array, size_t old_bytes, size_t *bytes)
{
    if (old_bytes >= HUGE_PAGE / 2 || *bytes < HUGE_PAGE / 2 || *bytes > SIZE_MAX / 2)
        return realloc(array, *bytes);
    *bytes += -*bytes % HUGE_PAGE;
    void *block = with_huge_pages(aligned_alloc(HUGE_PAGE, *bytes), *bytes);
    if (block && array) {
        memcpy(block, array, old_bytes);
        free(array);
    }
    return block;
}

void *gb_grow(void *array, size_t *capacity, size_t needed, size_t size)
{
    size_t count = *capacity < 8 ? 16 : 2 * *capacity;
    if (count < needed)
        count = needed;
    size_t bytes = bytes_for(count, size);
    void *grown = bytes ? reallocate(array, *capacity * size, &bytes) : NULL;
    if (!grown)
        return array;
    *capacity = bytes / size;
    return with_huge_pages(grown, bytes);
}

void *gb_shrink(void *array, size_t count, size_t size)
{
    size_t bytes = bytes_for(count, size);
    void *shrunk = array && bytes ? realloc(array, bytes) : NULL;
    return shrunk ? shrunk : array;
}
