/* What the variants of the dynamic hull share: the points, and the two ways to their hull. */
#ifndef GB_HULL_DYNAMIC_DYNAMIC_HULL_H
#define GB_HULL_DYNAMIC_DYNAMIC_HULL_H

#include "hull/dynamic/bridge_tree.h"

/* A variant. It is told of a change before the set counts it, and may refuse for want of memory. */
typedef struct gb_dynamic_hull_variant {
    bool (*insert)(gb_dynamic_hull *set, gb_index index);
    bool (*remove)(gb_dynamic_hull *set, gb_index index);
    gb_status (*query)(gb_dynamic_hull *set, gb_hull *hull);
} gb_dynamic_hull_variant;

extern const gb_algorithm gb_dynamic_hull_algorithms[];

extern const gb_dynamic_hull_variant gb_dynamic_hull_brute, gb_dynamic_hull_overmars,
    gb_dynamic_hull_auto;

typedef struct gb_index_list {
    gb_index *indices;
    size_t count, room;
} gb_index_list;

struct gb_dynamic_hull {
    const gb_dynamic_hull_variant *variant;
    gb_options options;
    size_t count, live_count; /* of insertions, and of points now in the set */
    size_t member_room, live_room;
    bool *is_live;
    gb_bridge_tree tree; /* its members hold the points, whatever the variant */

    /* For brute and auto: the live points, by rising index, and some that have left. */
    gb_index_list listed;

    /* For auto. The tree holds `held` points. It has yet to hear of insertions from `applied` on,
     * and of the stale points' removal. `regret` is what keeping it up would lately have saved. */
    size_t applied, held, regret;
    gb_index_list stale;

    /* For auto: the last answer, and the two counts when it was given. */
    gb_index_list corners;
    size_t answered_count, answered_live_count;
};

/* False if there is no memory. */
bool gb_index_list_add(gb_index_list *list, gb_index index);

/* Takes the points that have left off the list, and copies the rest. Null if there is no memory. */
gb_point *gb_dynamic_hull_gather(const gb_dynamic_hull *set, gb_index_list *list);

/* The hull of those points. Of equal ones it names the first on the list. */
gb_status gb_dynamic_hull_recompute(const gb_dynamic_hull *set, gb_index_list *list, gb_hull *hull);

/* gb_dynamic_hull_create, once the algorithm is found and the options are settled. */
gb_status gb_dynamic_hull_begin(const gb_algorithm *algorithm, const gb_options *options,
                                gb_dynamic_hull **set);

#endif
