/* The time for each item that `auto` takes on a problem's usual generator, at sizes a quarter apart
 * from 100 to 1M. It fails if one size costs over 1.5 times a size next to it.
 *
 * usage: auto_ladder [PROBLEMS [LARGEST]], with a list of problems, or `all` */
#include <math.h>

#include "apart.h"
#include "base/sizes.h"
#include "options.h"
#include "trial.h"

enum {
    SMALLEST = 100,
    ROUNDS = 7
};

static const double GROWTH = 1.2589254117941673; /* ten rungs to a power of ten */
static const double SUSPECT = 1.25;              /* a first step above this is measured in rounds */
static const double STEEPEST = 1.5, PATIENCE = 60;

static size_t size_at(size_t number)
{
    return (size_t)lround(SMALLEST * pow(GROWTH, (double)number));
}

typedef struct rung {
    size_t n;
    bool is_admitted;
    pool drawn;
} rung;

static rung rung_at(const problem *kind, size_t number)
{
    rung made = {.n = size_at(number)};
    made.is_admitted =
        pool_draw(kind, generator_find(kind->default_generator), made.n, &made.drawn);
    return made;
}

/* NaN if the problem refuses the input. */
static double nanoseconds_an_item(const rung *at)
{
    algorithm_choice tuned = {.algorithm = gb_algorithm_find(at->drawn.kind->algorithms, "auto")};
    return at->is_admitted ? time_on(&at->drawn, tuned, PATIENCE).seconds * 1e9 / (double)at->n
                           : NAN;
}

static double steepness(double ratio)
{
    return fmax(ratio, 1 / ratio);
}

/* A machine's speed drifts, so the two sizes take turns. */
static double step_in_rounds(const rung *lower, const rung *upper)
{
    double ratios[ROUNDS];
    for (size_t round = 0; round < ROUNDS; round++)
        ratios[round] = nanoseconds_an_item(upper) / nanoseconds_an_item(lower);
    return steepness(median_of(ratios, ROUNDS));
}

static bool is_smooth(const problem *kind, size_t largest)
{
    printf("%s on %s, in ns an item:", kind->name, kind->default_generator);
    double steepest = 1, last_cost = NAN;
    size_t place = SMALLEST;
    rung lower = {0};
    for (size_t number = 0; size_at(number) <= largest; number++) {
        rung upper = rung_at(kind, number);
        double cost = nanoseconds_an_item(&upper), step = steepness(cost / last_cost);
        if (isinf(cost)) /* auto failed */
            step = INFINITY;
        else if (number > 0 && step > SUSPECT)
            step = step_in_rounds(&lower, &upper);
        if (step > steepest) {
            steepest = step;
            place = upper.n;
        }
        if (number % 10 == 0)
            printf("\n  from %7zu:", upper.n);
        printf(" %7.1f", cost);
        if (number > 0)
            pool_free(&lower.drawn);
        lower = upper;
        last_cost = cost;
    }
    pool_free(&lower.drawn);
    printf("\n  The steepest step is %.2fx, to n = %zu.%s\n", steepest, place,
           steepest > STEEPEST ? "  STEEP" : "");
    return steepest <= STEEPEST;
}

int main(int argc, char **argv)
{
    size_t largest, tried = 0, steep = 0;
    failure error = {0};
    if (!parse_size("LARGEST", argc > 2 ? argv[2] : "1M", SMALLEST, GB_MAX_ITEMS, &largest,
                    &error)) {
        fprintf(stderr, "auto_ladder: %s\n", error.message);
        return 2;
    }
    const problem *kind;
    for (size_t p = 0; (kind = problem_at(p)); p++)
        if (!kind->is_unlisted && is_listed(kind->name, argc > 1 ? argv[1] : "all")) {
            tried++;
            steep += !is_smooth(kind, largest);
        }
    if (tried == 0)
        fputs("auto_ladder: there is no such problem\n", stderr);
    return tried == 0 ? 2 : steep > 0;
}
