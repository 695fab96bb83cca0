// Qhull's reentrant library, with the options that qconvex and qdelaunay pass to it.
#include <cstdio>
#include <cstring>

#include "adapter.hpp"

extern "C" {
#include <libqhull_r/qhull_ra.h>
}

namespace
{

class qhull_job
{
    std::vector<double> coordinates;
    std::string command;
    char messages[512] = {};
    std::unique_ptr<FILE, int (*)(FILE *)> log;

  protected:
    qhT state;

    qhull_job(const gb_plugin_call &call, const char *options)
        : command(options), log(fmemopen(messages, sizeof messages - 1, "w"), fclose)
    {
        if (!log)
            throw std::bad_alloc();
        if (call.count < 3)
            throw peers::declined("it needs three points");
        for (size_t i = 0; i < call.count; i++)
            coordinates.insert(coordinates.end(), {call.points[i].x, call.points[i].y});
        qh_zero(&state, log.get());
    }

    gb_index index_of(const vertexT *vertex)
    {
        return static_cast<gb_index>(qh_pointid(&state, vertex->point));
    }

  public:
    ~qhull_job()
    {
        int blocks, bytes;
        qh_freeqhull(&state, !qh_ALL);
        qh_memfreeshort(&state, &blocks, &bytes);
    }

    // Refusing flat input is its documented behaviour, and no wrong answer.
    void solve()
    {
        int code = qh_new_qhull(&state, 2, static_cast<int>(coordinates.size() / 2),
                                coordinates.data(), False, command.data(), nullptr, log.get());
        if (code == qh_ERRnone)
            return;
        fflush(log.get());
        const char *first = messages + strspn(messages, "\n");
        std::string line(first, strcspn(first, "\n"));
        if (code == qh_ERRmem)
            throw std::bad_alloc();
        if (code == qh_ERRinput || code == qh_ERRsingular)
            throw peers::declined(line);
        throw std::runtime_error(line);
    }
};

struct hull : qhull_job {
    explicit hull(const gb_plugin_call &call) : qhull_job(call, "qhull")
    {
        peers::decline_collinear(call);
    }

    void finish(gb_plugin_call &call)
    {
        std::vector<gb_index> indices;
        for (vertexT *vertex = state.vertex_list; vertex && vertex->next; vertex = vertex->next)
            indices.push_back(index_of(vertex));
        peers::give_indices(call, indices);
    }
};

// Qt triangulates, Qbb scales the paraboloid, and Qz is the manual's advice for cocircular points.
struct delaunay : qhull_job {
    explicit delaunay(const gb_plugin_call &call) : qhull_job(call, "qhull d Qt Qbb Qz")
    {
    }

    void finish(gb_plugin_call &call)
    {
        std::vector<gb_index> indices;
        for (facetT *facet = state.facet_list; facet && facet->next; facet = facet->next)
            for (int i = 0; !facet->upperdelaunay && i < qh_setsize(&state, facet->vertices); i++)
                indices.push_back(index_of(SETelemt_(facet->vertices, i, vertexT)));
        peers::give_indices(call, indices);
    }
};

} // namespace

const gb_plugin *geobench_plugin()
{
    const char *const note = "Not exact: it merges what is within rounding error.";
    static const std::string release(qh_version, strcspn(qh_version, " "));
    static const gb_plugin_algorithm rows[] = {
        peers::steps<hull>::row("qhull", "hull", "Quickhull", note),
        peers::steps<delaunay>::row("qhull", "delaunay", "the lifted hull, with Qt Qbb Qz", note),
        {}};
    static const gb_plugin plugin = {GB_PLUGIN_VERSION, rows, nullptr, release.c_str(), {}};
    return &plugin;
}
