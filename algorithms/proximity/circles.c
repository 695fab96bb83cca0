#include "proximity/circles.h"

#include "survey.h"

const gb_algorithm gb_enclosing_circle_algorithms[] = {
    {{"brute", "O(n log n + h^4)", "tries every pair and triple of the hull's corners"},
     GB_SLOW_WORST_CASE,
     GB_SOLVER(gb_circle_solver, gb_enclosing_circle_brute)},
    {{"welzl", "O(n) expected", "Welzl's randomised method, as three loops"},
     0,
     GB_SOLVER(gb_circle_solver, gb_enclosing_circle_welzl)},
    {{"auto", "O(n log n) expected",
      "vectorised pivots on the farthest point, after the tuned hull if most of many points are "
      "interior"},
     GB_PARALLEL,
     GB_SOLVER(gb_circle_solver, gb_enclosing_circle_auto)},
    {.info.name = NULL},
};

const gb_algorithm gb_empty_circle_algorithms[] = {
    {{"brute", "O(n^3 h)", "slides a circle through every pair until it meets a point or the hull"},
     GB_SLOW_WORST_CASE,
     GB_SOLVER(gb_circle_solver, gb_empty_circle_brute)},
    {{"voronoi", "O(n log spread)",
      "tries the Voronoi vertices in the hull, and where edges cross it"},
     GB_PARALLEL,
     GB_SOLVER(gb_circle_solver, gb_empty_circle_voronoi)},
    {{"auto", "O(n log spread)", "the same as voronoi"},
     GB_PARALLEL,
     GB_SOLVER(gb_circle_solver, gb_empty_circle_voronoi)},
    {.info.name = NULL},
};

gb_status gb_circle_run(const gb_algorithm *algorithm, const gb_point *points, size_t count,
                        const gb_options *options, gb_circle *circle)
{
    *circle = (gb_circle){0};
    gb_status status =
        count ? gb_admit_on_threads(algorithm, points, count, options) : GB_TOO_FEW_POINTS;
    gb_disc disc;
    if (status == GB_OK)
        status = GB_SOLVER_OF(gb_circle_solver, algorithm)(points, count, options, &disc);
    if (status == GB_OK)
        *circle = gb_disc_rounded(&disc);
    return status;
}

static gb_status compute(const gb_algorithm *table, const gb_point *points, size_t count,
                         const gb_options *options, gb_circle *circle)
{
    gb_call call = gb_call_begin(table, options, circle, sizeof *circle);
    return call.status == GB_OK
               ? gb_circle_run(call.algorithm, points, count, &call.options, circle)
               : call.status;
}

gb_status gb_enclosing_circle_compute(const gb_point *points, size_t count,
                                      const gb_options *options, gb_circle *circle)
{
    return compute(gb_enclosing_circle_algorithms, points, count, options, circle);
}

gb_status gb_empty_circle_compute(const gb_point *points, size_t count, const gb_options *options,
                                  gb_circle *circle)
{
    return compute(gb_empty_circle_algorithms, points, count, options, circle);
}
