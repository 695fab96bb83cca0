// Turns an unclipped Voronoi diagram into cells clipped to our box, outside the timed region. The
// library's own vertices are kept wherever they lie in the box, so it is those that are checked.
#ifndef HARNESS_PEERS_CELL_BUILDER_HPP
#define HARNESS_PEERS_CELL_BUILDER_HPP

#include <cmath>
#include <optional>

#include "adapter.hpp"

namespace peers
{

class cell_builder
{
    using wide = long double;
    using vertex = std::optional<gb_point>; // none where an edge runs to infinity

    struct corner {
        gb_index site;
        gb_point at;
        wide angle;
    };

    gb_plugin_call &call;
    gb_box box;
    std::vector<corner> corners;

    // Narrows [low, high] to where start + t * step lies between two sides of the box.
    static void clip(wide start, wide step, double least, double most, wide &low, wide &high)
    {
        if (step == 0) {
            high = start < least || start > most ? -HUGE_VALL : high;
            return;
        }
        wide a = (least - start) / step, b = (most - start) / step;
        low = std::max(low, std::min(a, b));
        high = std::min(high, std::max(a, b));
    }

    bool is_in_box(const vertex &p) const
    {
        return p && p->x >= box.x0 && p->x <= box.x1 && p->y >= box.y0 && p->y <= box.y1;
    }

    // Whether a is nearer to p than b is, in a form that keeps a small difference between them.
    static bool is_nearer(gb_point p, gb_point a, gb_point b)
    {
        return ((wide)a.x - b.x) * (((wide)a.x - p.x) + ((wide)b.x - p.x)) +
                   ((wide)a.y - b.y) * (((wide)a.y - p.y) + ((wide)b.y - p.y)) <
               0;
    }

    static void sort_round_centre(corner *first, corner *end)
    {
        wide x = 0, y = 0;
        for (const corner *one = first; one < end; one++) {
            x += ((wide)one->at.x - first->at.x) / (wide)(end - first);
            y += ((wide)one->at.y - first->at.y) / (wide)(end - first);
        }
        for (corner *one = first; one < end; one++)
            one->angle =
                atan2l((wide)one->at.y - first->at.y - y, (wide)one->at.x - first->at.x - x);
        std::sort(first, end, [](const corner &a, const corner &b) { return a.angle > b.angle; });
    }

  public:
    explicit cell_builder(gb_plugin_call &given) : call(given), box(given.options.box)
    {
    }

    // The edge between two sites, running from one vertex to another with `left` on its left.
    void add_edge(gb_index left, gb_index right, const vertex &from, const vertex &to)
    {
        gb_point a = call.points[left], b = call.points[right];
        wide mx = ((wide)a.x + b.x) / 2, my = ((wide)a.y + b.y) / 2;
        wide dx = (wide)a.y - b.y, dy = (wide)b.x - a.x;
        auto along = [&](gb_point p) {
            return ((p.x - mx) * dx + (p.y - my) * dy) / (dx * dx + dy * dy);
        };
        for (const vertex &p : {from, to})
            if (p && !(std::isfinite(p->x) && std::isfinite(p->y)))
                throw std::runtime_error("it computed a vertex that is not finite");
        wide low = from ? along(*from) : -HUGE_VALL, high = to ? along(*to) : HUGE_VALL;
        clip(mx, dx, box.x0, box.x1, low, high);
        clip(my, dy, box.y0, box.y1, low, high);
        for (auto [p, t] : {std::pair(from, low), std::pair(to, high)}) {
            if (!is_in_box(p) && !(low <= high))
                continue;
            gb_point at =
                is_in_box(p) ? *p : gb_point{(double)(mx + t * dx), (double)(my + t * dy)};
            corners.push_back({left, at, 0});
            corners.push_back({right, at, 0});
        }
    }

    // `sites` are those that the diagram has, one for each distinct point.
    void finish(const std::vector<gb_index> &sites)
    {
        for (gb_point p :
             {gb_point{box.x0, box.y0}, {box.x0, box.y1}, {box.x1, box.y0}, {box.x1, box.y1}}) {
            auto nearest =
                std::min_element(sites.begin(), sites.end(), [&](gb_index a, gb_index b) {
                    return is_nearer(p, call.points[a], call.points[b]);
                });
            if (nearest != sites.end())
                corners.push_back({*nearest, p, 0});
        }
        std::sort(corners.begin(), corners.end(),
                  [](const corner &a, const corner &b) { return a.site < b.site; });
        std::vector<gb_range> rings(call.count);
        std::vector<gb_point> points;
        for (size_t first = 0, end = 0; first < corners.size(); first = end) {
            while (end < corners.size() && corners[end].site == corners[first].site)
                end++;
            sort_round_centre(corners.data() + first, corners.data() + end);
            rings[corners[first].site] = {first, end - first};
        }
        points.reserve(corners.size());
        for (const corner &one : corners)
            points.push_back(one.at);
        hand_over(points, call.answer.points, call.answer.point_count);
        hand_over(rings, call.answer.ranges, call.answer.range_count);
    }
};

} // namespace peers

#endif
