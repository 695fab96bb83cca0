/* Nodes of one size that never move, are reused, and are all freed at once. */
#ifndef GB_CONTAINERS_POOL_H
#define GB_CONTAINERS_POOL_H

#include <stdbool.h>
#include <stddef.h>

typedef struct gb_pool_link {
    struct gb_pool_link *next;
} gb_pool_link;

/* Start from {.node_size = sizeof(node)}. A node is a multiple of a pointer in size. */
typedef struct gb_pool {
    size_t node_size;
    size_t block_nodes;
    char *unused, *end;
    gb_pool_link *returned, *blocks;
} gb_pool;

bool gb_pool_add_block(gb_pool *pool);
void gb_pool_free(gb_pool *pool);

/* An uninitialised node, or null if there is no memory. */
static inline void *gb_pool_take(gb_pool *pool)
{
    if (pool->returned) {
        gb_pool_link *node = pool->returned;
        pool->returned = node->next;
        return node;
    }
    if (pool->unused == pool->end && !gb_pool_add_block(pool))
        return NULL;
    pool->unused += pool->node_size;
    return pool->unused - pool->node_size;
}

/* Overwrites the start of the node. */
static inline void gb_pool_return(gb_pool *pool, void *node)
{
    gb_pool_link *link = node;
    link->next = pool->returned;
    pool->returned = link;
}

#endif
