#include "segments/bands/members.h"

#include "containers/array.h"
#include "segments/bands/cuts.h"

enum {
    SEGMENTS_PER_THREAD = 1 << 12,
    HEAP_BYTES_PER_SEGMENT = 512, /* with a typical answer */
    MOST_KEPT_BYTES = 2 << 20     /* a larger search loses little to a cold heap */
};

gb_membership gb_membership_begin(const gb_segment *segments, size_t count, const gb_slant *slant,
                                  const double *cuts, size_t band_count, const gb_options *options)
{
    return (gb_membership){segments,   count,
                           slant,      cuts,
                           band_count, .shares = gb_shares_of(count, SEGMENTS_PER_THREAD, options)};
}

static size_t *places_of(const gb_membership *membership, size_t share)
{
    return membership->places + share * (membership->band_count + 1);
}

/* A long segment takes no longer: it counts up at its first band, and down after its last. */
static void count_share(void *context, gb_share share)
{
    const gb_membership *membership = context;
    const gb_slant *slant = membership->slant;
    const double *cuts = membership->cuts;
    const size_t bands = membership->band_count;
    size_t *sizes = places_of(membership, share.index);
    for (size_t i = share.first; i < share.end; i++) {
        const gb_segment *s = &membership->segments[i];
        gb_box box = slant ? gb_slanted_box(*slant, s) : gb_segment_box(s);
        double low = slant ? box.x0 : -box.y1, high = slant ? box.x1 : -box.y0;
        size_t first = gb_part_of(cuts, bands, low);
        size_t last = first + (cuts[first + 1] <= high);
        if (cuts[last + 1] <= high)
            last = gb_part_of(cuts, bands, high);
        membership->reach[i][0] = (uint16_t)first;
        membership->reach[i][1] = (uint16_t)last;
        sizes[first]++;
        sizes[last + 1]--;
    }
    for (size_t band = 1; band < bands; band++)
        sizes[band] += sizes[band - 1];
}

bool gb_membership_count(gb_membership *membership)
{
    size_t length = membership->band_count + 1;
    membership->starts = gb_allocate(length, sizeof *membership->starts);
    size_t heap_bytes = membership->count * HEAP_BYTES_PER_SEGMENT;
    gb_keep_heap_for(heap_bytes < MOST_KEPT_BYTES ? heap_bytes : MOST_KEPT_BYTES);
    membership->reach = gb_allocate(membership->count, sizeof *membership->reach);
    membership->places =
        gb_allocate_zeroed(membership->shares.count * length, sizeof *membership->places);
    if (!membership->starts || !membership->reach || !membership->places)
        return false;
    gb_share_out(membership->shares, count_share, membership);

    size_t total = 0;
    for (size_t band = 0; band < membership->band_count; band++) {
        membership->starts[band] = total;
        for (size_t share = 0; share < membership->shares.count; share++) {
            size_t size = places_of(membership, share)[band];
            places_of(membership, share)[band] = total;
            total += size;
        }
        if (total - membership->starts[band] > membership->largest)
            membership->largest = total - membership->starts[band];
    }
    membership->starts[membership->band_count] = total;
    return true;
}

static void fill_share(void *context, gb_share share)
{
    const gb_membership *membership = context;
    size_t *places = places_of(membership, share.index);
    for (size_t i = share.first; i < share.end; i++)
        for (size_t band = membership->reach[i][0]; band <= membership->reach[i][1]; band++)
            membership->members[places[band]++] = (gb_index)i;
}

bool gb_membership_fill(gb_membership *membership)
{
    membership->members =
        gb_allocate(membership->starts[membership->band_count], sizeof *membership->members);
    if (!membership->members)
        return false;
    gb_share_out(membership->shares, fill_share, membership);
    return true;
}

void gb_membership_free(gb_membership *membership)
{
    free(membership->starts);
    free(membership->members);
    free(membership->reach);
    free(membership->places);
}
