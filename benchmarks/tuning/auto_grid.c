/* `auto` against the best other variant, for each problem, generator and size. It fails if over 2%
 * of the cells are more than 1.3 times as slow, or any more than twice.
 *
 * usage: auto_grid [PROBLEMS [GENERATORS [SIZES]]], each a list with commas, or `all` */
#include <math.h>
#include <string.h>

#include "apart.h"
#include "base/sizes.h"
#include "options.h"
#include "trial.h"

enum {
    ROUNDS = 5,
    MOST_VARIANTS = 64
};

static const double CLOSE = 1.3, CLIFF = 2, SHARE_ALLOWED = 0.02, SHORTEST_CALL = 2e-6;
static const double SUSPECT = 1.1;        /* a first ratio above this is measured in rounds */
static const double RIVAL_PATIENCE = 2;   /* times auto's time, since a first pass is cold */
static const double AUTO_PATIENCE = 60;   /* seconds */
static const double LARGEST_ANSWER = 5e8; /* bytes */

typedef struct tally {
    size_t cells, over_close, over_cliff, too_short, too_large;
} tally;

typedef struct field {
    algorithm_choice tuned, rivals[MOST_VARIANTS];
    size_t rival_count;
} field;

/* Variants with a precondition get other input, so they are no rivals. */
static field field_of(const problem *kind)
{
    field all = {.tuned.algorithm = gb_algorithm_find(kind->algorithms, "auto")};
    for (const gb_algorithm *row = kind->algorithms; row->info.name; row++) {
        algorithm_choice how = {.algorithm = row};
        if (row == all.tuned.algorithm || algorithm_staging(kind, how).form)
            continue;
        all.rivals[all.rival_count++] = how;
        how.has_prefix = true;
        if (kind->prefix)
            all.rivals[all.rival_count++] = how;
    }
    return all;
}

static double ratio_in_rounds(const pool *drawn, algorithm_choice tuned, algorithm_choice rival)
{
    double ratios[ROUNDS];
    for (size_t round = 0; round < ROUNDS; round++)
        ratios[round] = time_on(drawn, tuned, AUTO_PATIENCE).seconds /
                        time_on(drawn, rival, AUTO_PATIENCE).seconds;
    return median_of(ratios, ROUNDS);
}

/* Prints the cell's line from auto's time on, and returns that timing. */
static timing race(const pool *drawn, const field *all, tally *sum)
{
    timing own = time_on(drawn, all->tuned, AUTO_PATIENCE);
    double worst = isfinite(own.seconds) ? 0 : INFINITY;
    algorithm_choice best = {0};
    for (size_t i = 0; isfinite(own.seconds) && i < all->rival_count; i++) {
        double patience = own.seconds * RIVAL_PATIENCE;
        double ratio = own.seconds / time_on(drawn, all->rivals[i], patience).seconds;
        if (ratio > SUSPECT && ratio > worst)
            ratio = ratio_in_rounds(drawn, all->tuned, all->rivals[i]);
        if (ratio > worst) {
            worst = ratio;
            best = all->rivals[i];
        }
    }
    bool counts = own.seconds >= SHORTEST_CALL;
    sum->too_short += !counts;
    sum->cells += counts;
    sum->over_close += counts && worst > CLOSE;
    sum->over_cliff += counts && worst > CLIFF;
    printf(" %12.2f us  ", own.seconds * 1e6);
    if (best.algorithm)
        printf("%5.2fx %s%s", worst, best.has_prefix ? drawn->kind->prefix : "",
               best.algorithm->info.name);
    else
        fputs(isfinite(own.seconds) ? "far ahead" : "auto failed", stdout);
    puts(!counts ? "  (too short to count)" : worst > CLOSE ? "  SLOW" : "");
    return own;
}

/* The last answer's size, and the power of n by which it grew. */
typedef struct growth {
    double n, bytes, power;
} growth;

static bool may_fit(const growth *seen, size_t n)
{
    return seen->bytes == 0 ||
           seen->bytes * pow((double)n / seen->n, seen->power) <= LARGEST_ANSWER;
}

static void note_answer(growth *seen, size_t n, double bytes)
{
    if (seen->bytes > 0 && bytes > 0)
        seen->power = fmin(2, log(bytes / seen->bytes) / log((double)n / seen->n));
    seen->n = (double)n;
    seen->bytes = bytes;
}

/* An answer may stop growing, so the sizes double for as long as they are safe. */
static bool will_fit(const problem *kind, const generator *source, size_t n, growth *seen)
{
    for (size_t next = 2 * (size_t)seen->n; !may_fit(seen, n) && may_fit(seen, next); next *= 2) {
        pool drawn;
        if (pool_draw(kind, source, next, &drawn))
            note_answer(seen, next,
                        time_on(&drawn, field_of(kind).tuned, AUTO_PATIENCE).answer_bytes);
        pool_free(&drawn);
    }
    return may_fit(seen, n);
}

static void climb(const problem *kind, const generator *source, const size_list *sizes, tally *sum)
{
    const field all = field_of(kind);
    growth seen = {.power = 1};
    for (size_t i = 0; i < sizes->count; i++) {
        const size_t n = sizes->sizes[i];
        if (!will_fit(kind, source, n, &seen)) {
            printf("%-17s %-21s %8zu  the answer is too large\n", kind->name, source->name, n);
            sum->too_large++;
            continue;
        }
        pool drawn;
        if (pool_draw(kind, source, n, &drawn)) {
            printf("%-17s %-21s %8zu", kind->name, source->name, n);
            note_answer(&seen, n, race(&drawn, &all, sum).answer_bytes);
        }
        pool_free(&drawn);
    }
}

int main(int argc, char **argv)
{
    const char *problems = argc > 1 ? argv[1] : "all", *generators = argc > 2 ? argv[2] : "all";
    const char *typed = argc > 3 && strcmp(argv[3], "all") != 0 ? argv[3] : "100,1k,20k,1M";
    size_list sizes;
    failure error = {0};
    if (!parse_sizes("SIZES", typed, 1, GB_MAX_ITEMS, &sizes, &error)) {
        fprintf(stderr, "auto_grid: %s\n", error.message);
        return 2;
    }
    tally sum = {0};
    const problem *kind;
    const generator *source;
    for (size_t p = 0; (kind = problem_at(p)); p++)
        for (size_t g = 0; (source = generator_at(g)); g++)
            if (!kind->is_unlisted && source->kind == kind->input_kind &&
                is_listed(kind->name, problems) && is_listed(source->name, generators))
                climb(kind, source, &sizes, &sum);
    if (sum.cells + sum.too_short == 0) {
        fputs("auto_grid: no problem of those takes a generator of those\n", stderr);
        return 2;
    }
    printf("\nOf %zu cells, %zu are over %.1fx and %zu over %.0fx. Left out: %zu calls of under "
           "%.0f us, and %zu answers of over %.0f MB.\n",
           sum.cells, sum.over_close, CLOSE, sum.over_cliff, CLIFF, sum.too_short,
           SHORTEST_CALL * 1e6, sum.too_large, LARGEST_ANSWER / 1e6);
    return sum.over_cliff > 0 || (double)sum.over_close > SHARE_ALLOWED * (double)sum.cells;
}
