#include "support/rational_cell.h"

#include <float.h>
#include <math.h>

static mpq_t *add_corner(rational_cell *cell)
{
    mpq_t *corner = cell->corners[cell->count++];
    mpq_inits(corner[0], corner[1], NULL);
    return corner;
}

static void add_squared_gap(mpq_t sum, const mpq_t from, double to, int sign)
{
    mpq_t gap;
    mpq_init(gap);
    mpq_set_d(gap, to);
    mpq_sub(gap, gap, from);
    mpq_mul(gap, gap, gap);
    (sign > 0 ? mpq_add : mpq_sub)(sum, sum, gap);
    mpq_clear(gap);
}

/* Positive where `other` is the nearer, and linear along any line. */
static void find_excess(mpq_t excess, mpq_t *corner, gb_point site, gb_point other)
{
    mpq_set_ui(excess, 0, 1);
    add_squared_gap(excess, corner[0], site.x, 1);
    add_squared_gap(excess, corner[1], site.y, 1);
    add_squared_gap(excess, corner[0], other.x, -1);
    add_squared_gap(excess, corner[1], other.y, -1);
}

/* One step of Sutherland and Hodgman's clipping. */
static void clip(rational_cell *cell, gb_point site, gb_point other)
{
    rational_cell kept = {0};
    mpq_t here, there, share;
    mpq_inits(here, there, share, NULL);
    for (size_t i = 0; i < cell->count; i++) {
        mpq_t *p = cell->corners[i], *q = cell->corners[(i + 1) % cell->count];
        find_excess(here, p, site, other);
        find_excess(there, q, site, other);
        if (mpq_sgn(here) <= 0) {
            mpq_t *copy = add_corner(&kept);
            mpq_set(copy[0], p[0]);
            mpq_set(copy[1], p[1]);
        }
        if (mpq_sgn(here) * mpq_sgn(there) >= 0)
            continue;
        mpq_sub(share, here, there);
        mpq_div(share, here, share);
        mpq_t *cut = add_corner(&kept);
        for (size_t axis = 0; axis < 2; axis++) {
            mpq_sub(cut[axis], q[axis], p[axis]);
            mpq_mul(cut[axis], cut[axis], share);
            mpq_add(cut[axis], cut[axis], p[axis]);
        }
    }
    mpq_clears(here, there, share, NULL);
    rational_cell_free(cell);
    *cell = kept;
    if (cell->count < 3)
        rational_cell_free(cell);
}

void rational_cell_make(rational_cell *cell, gb_point site, const gb_point *sites, size_t count,
                        const gb_point *polygon, size_t corner_count)
{
    cell->count = 0;
    for (size_t i = 0; i < corner_count; i++) {
        mpq_t *corner = add_corner(cell);
        mpq_set_d(corner[0], polygon[i].x);
        mpq_set_d(corner[1], polygon[i].y);
    }
    for (size_t i = 0; i < count; i++)
        clip(cell, site, sites[i]);
}

static bool rounds_to(const mpq_t exact, double rounded)
{
    bool is_nearest = isfinite(rounded);
    mpq_t gain;
    mpq_init(gain);
    for (int way = -1; is_nearest && way <= 1; way += 2) {
        mpq_set_ui(gain, 0, 1);
        add_squared_gap(gain, exact, rounded, 1);
        add_squared_gap(gain, exact, nextafter(rounded, way * DBL_MAX), -1);
        is_nearest = mpq_sgn(gain) <= 0;
    }
    mpq_clear(gain);
    return is_nearest;
}

bool rational_corner_rounds_to(const rational_cell *cell, size_t corner, gb_point rounded)
{
    return rounds_to(cell->corners[corner][0], rounded.x) &&
           rounds_to(cell->corners[corner][1], rounded.y);
}

void rational_cell_free(rational_cell *cell)
{
    for (size_t i = 0; i < cell->count; i++)
        mpq_clears(cell->corners[i][0], cell->corners[i][1], NULL);
    cell->count = 0;
}
