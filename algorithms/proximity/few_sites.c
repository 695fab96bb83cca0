#include "proximity/few_sites.h"

#include <string.h>

#include "containers/array.h"
#include "delaunay/delaunay.h"
#include "kernel/predicates.h"
#include "kernel/random.h"

enum {
    SLOT_BITS = 11,
    SLOTS = 1 << SLOT_BITS,
    PROBED_POINTS = 48
};

/* Adding zero makes -0 into 0. */
static size_t slot_of(gb_point p)
{
    const double coordinates[] = {p.x + 0.0, p.y + 0.0};
    uint64_t bits[2];
    memcpy(bits, coordinates, sizeof bits);
    return gb_mix(bits[0] + (bits[1] << 27 | bits[1] >> 37)) >> (64 - SLOT_BITS);
}

bool gb_find_few_sites(const gb_point *points, size_t count, size_t most, gb_few_sites *few)
{
    _Static_assert(GB_FEW_SITES <= UINT8_MAX, "a slot holds a site's number, from 1");
    uint8_t slots[SLOTS] = {0};
    few->count = 0;
    for (size_t row = 0; row < count; row++) {
        size_t slot = slot_of(points[row]);
        while (slots[slot] && !gb_points_equal(few->points[slots[slot] - 1], points[row]))
            slot = (slot + 1) % SLOTS;
        if (slots[slot])
            continue;
        if (few->count == most)
            return false;
        few->points[few->count] = points[row];
        few->rows[few->count] = (gb_index)row;
        slots[slot] = (uint8_t)++few->count;
    }
    return true;
}

bool gb_copy_few_sites(const gb_few_sites *few, gb_sites *sites)
{
    *sites = (gb_sites){few->count, gb_allocate(few->count, sizeof *sites->points),
                        .rows = gb_copy_indices(few->rows, few->count)};
    if (sites->points)
        memcpy(sites->points, few->points, few->count * sizeof *sites->points);
    return sites->points && sites->rows;
}

/* The first points spare a small input without repeats the hashing of all the rest. */
bool gb_repeat_few_sites(const gb_point *points, size_t count, gb_few_sites *few)
{
    return count >= PROBED_POINTS &&
           gb_find_few_sites(points, PROBED_POINTS, PROBED_POINTS - 1, few) &&
           gb_find_few_sites(points, count, GB_FEW_SITES, few);
}

gb_status gb_triangulate_distinct(const gb_point *points, size_t count, const gb_options *options,
                                  gb_mesh *mesh)
{
    gb_few_sites few;
    if (!gb_repeat_few_sites(points, count, &few))
        return gb_delaunay_auto(points, count, options, mesh);
    gb_status status = gb_delaunay_auto(few.points, few.count, options, mesh);
    for (size_t site = 0; status == GB_OK && site < mesh->sites.count; site++)
        mesh->sites.rows[site] = few.rows[mesh->sites.rows[site]];
    return status;
}
