#include "regions/boxes/boxes.h"

#include "containers/array.h"

enum {
    HEAP_BYTES_PER_BOX = 192 /* a search, a typical answer, and any boxes that the caller made */
};

gb_status gb_box_pairs(gb_box_search *search, const gb_box_set *set, const gb_pair_filter *filter,
                       const gb_options *options, gb_pairs *pairs)
{
    gb_keep_heap_for(set->count * HEAP_BYTES_PER_BOX);
    gb_pair_list found;
    gb_pair_list_begin(&found, filter);
    bool has_any = set->count > 1 && !(set->has_layers && set->first_count % set->count == 0);
    gb_status status = has_any ? search(set, options, &found) : GB_OK;
    found.status = status == GB_OK ? found.status : status;
    return gb_pair_list_answer(&found, set->has_layers ? set->first_count : 0, options, pairs);
}
