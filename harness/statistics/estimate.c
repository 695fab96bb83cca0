#include "statistics/estimate.h"

#include <gsl/gsl_cdf.h>
#include <gsl/gsl_statistics_double.h>
#include <math.h>

estimate trimmed_mean(const double *sorted, size_t count, size_t trim)
{
    if (count == 0)
        return (estimate){NAN, NAN, NAN};
    trim = 2 * trim < count ? trim : (count - 1) / 2;
    size_t kept = count - 2 * trim;
    const double *middle = sorted + trim;
    double mean = gsl_stats_mean(middle, 1, kept);
    if (kept < 2)
        return (estimate){mean, NAN, NAN};

    /* Winsorizing moves each trimmed value to the nearest one that is kept. */
    double least = middle[0], most = middle[kept - 1], left = (double)kept;
    double centre = (left * mean + (double)trim * (least + most)) / (double)count;
    double squares = gsl_stats_tss_m(middle, 1, kept, centre) +
                     (double)trim * (pow(least - centre, 2) + pow(most - centre, 2));
    double reach = gsl_cdf_tdist_Pinv(0.975, left - 1) * sqrt(squares / (left * (left - 1)));
    return (estimate){mean, mean - reach, mean + reach};
}
