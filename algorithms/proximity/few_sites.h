/* The distinct points of an input that has only a few, found by hashing instead of a sort. */
#ifndef GB_PROXIMITY_FEW_SITES_H
#define GB_PROXIMITY_FEW_SITES_H

#include "delaunay/mesh.h"

enum {
    GB_FEW_SITES = 192
};

/* In the input's order, each with its lowest row. */
typedef struct gb_few_sites {
    size_t count;
    gb_point points[GB_FEW_SITES];
    gb_index rows[GB_FEW_SITES];
} gb_few_sites;

/* False as soon as there are more than `most`, which is at most GB_FEW_SITES. */
bool gb_find_few_sites(const gb_point *points, size_t count, size_t most, gb_few_sites *few);

/* Likewise for GB_FEW_SITES, but false too unless a point repeats early on. */
bool gb_repeat_few_sites(const gb_point *points, size_t count, gb_few_sites *few);

/* False if there is no memory. The caller frees the sites either way. */
bool gb_copy_few_sites(const gb_few_sites *few, gb_sites *sites);

/* As gb_delaunay_auto, but that the mesh may not list its repeats. */
gb_status gb_triangulate_distinct(const gb_point *points, size_t count, const gb_options *options,
                                  gb_mesh *mesh);

#endif
