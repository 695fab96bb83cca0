// CGAL's surface sweep, with the kernel of exact constructions that its manual asks for.
#include <CGAL/Arr_segment_traits_2.h>
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Surface_sweep_2_algorithms.h>

#include "cgal.hpp"

namespace
{

using kernel = CGAL::Exact_predicates_exact_constructions_kernel;
using point = kernel::Point_2;
using curve = CGAL::Arr_segment_traits_2<kernel>::Curve_2;

// Ties go to the even neighbour.
double nearest_double(const kernel::FT &value)
{
    using rational = kernel::FT::ET;
    const rational &exact = CGAL::exact(value);
    auto [low, high] = CGAL::to_interval(exact);
    if (low == high)
        return low + 0.0;
    auto side = CGAL::compare(rational(exact + exact), rational(rational(low) + rational(high)));
    bool is_low_even = std::fmod(low / (high - low), 2) == 0;
    return (side == CGAL::SMALLER || (side == CGAL::EQUAL && is_low_even) ? low : high) + 0.0;
}

struct sweep {
    std::vector<curve> curves;
    std::vector<point> meetings;

    explicit sweep(const gb_plugin_call &call)
    {
        curves.reserve(call.count);
        for (const gb_point *end = call.points; end < call.points + 2 * call.count; end += 2) {
            if (end[0].x == end[1].x && end[0].y == end[1].y)
                throw peers::declined("it takes no segment of zero length");
            curves.emplace_back(point(end[0].x, end[0].y), point(end[1].x, end[1].y));
        }
    }

    void solve()
    {
        CGAL::compute_intersection_points(curves.begin(), curves.end(),
                                          std::back_inserter(meetings));
    }

    // CGAL reports the points that are inside some segment; we also want ends that are shared.
    void add_shared_ends(const gb_plugin_call &call)
    {
        std::vector<std::pair<double, double>> ends;
        for (size_t i = 0; i < 2 * call.count; i++)
            ends.emplace_back(call.points[i].x, call.points[i].y);
        std::sort(ends.begin(), ends.end());
        for (size_t i = 1; i < ends.size(); i++)
            if (ends[i] == ends[i - 1])
                meetings.emplace_back(ends[i].first, ends[i].second);
        std::sort(meetings.begin(), meetings.end());
        meetings.erase(std::unique(meetings.begin(), meetings.end()), meetings.end());
    }

    void finish(gb_plugin_call &call)
    {
        if (!(call.options.flags & GB_IGNORE_SHARED_ENDPOINTS))
            add_shared_ends(call);
        std::vector<gb_point> points;
        points.reserve(meetings.size());
        for (const point &p : meetings)
            points.push_back({nearest_double(p.x()), nearest_double(p.y())});
        peers::hand_over(points, call.answer.points, call.answer.point_count);
    }
};

} // namespace

gb_plugin_algorithm cgal_sweep_row()
{
    return peers::steps<sweep>::row("cgal", "intersect", "compute_intersection_points",
                                    "Does less: no segment indices, shared ends or rounding.",
                                    GB_PLUGIN_NO_INDICES);
}
