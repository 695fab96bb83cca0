/* Andrew's scan fed from a binary heap: the upper chain is built while the heap drains, and the
 * drained points, reversed, feed the lower chain. O(n log n) time, O(n) space. */

#include "containers/heap.h"
#include "containers/array.h"
#include "hull/scan.h"

gb_status gb_hull_heap(const gb_point *points, size_t count, const gb_options *options,
                       gb_hull *hull)
{
    gb_scan scan;
    gb_labelled *heap = gb_allocate(count, sizeof *heap);
    if (!heap || !gb_scan_begin(&scan, count, options)) {
        free(heap);
        return GB_OUT_OF_MEMORY;
    }

    const gb_order first_on_top = {.size = sizeof *heap, .precedes = gb_labelled_precedes};
    size_t size = 0;
    for (gb_index i = 0; i < count; i++)
        gb_heap_push(heap, &size, &(gb_labelled){points[i], i}, first_on_top);

    /* Each drained point takes the place that the heap gives up, which reverses them. */
    while (size > 0) {
        gb_labelled next = heap[0];
        gb_heap_remove(heap, &size, 0, first_on_top);
        heap[size] = next;
        gb_scan_add(&scan, next);
    }
    gb_scan_turn_back(&scan);
    for (size_t i = 0; i < count; i++)
        gb_scan_add(&scan, heap[i]);

    free(heap);
    return gb_scan_finish(&scan, hull);
}
