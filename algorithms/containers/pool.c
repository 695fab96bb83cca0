#include "containers/pool.h"

#include "containers/array.h"

enum {
    FIRST_BLOCK_NODES = 16,
    MOST_BLOCK_NODES = 1 << 16
};

/* A block's first node links it to the others. */
bool gb_pool_add_block(gb_pool *pool)
{
    size_t nodes = pool->block_nodes ? 2 * pool->block_nodes : FIRST_BLOCK_NODES;
    if (nodes > MOST_BLOCK_NODES)
        nodes = MOST_BLOCK_NODES;
    gb_pool_link *block = gb_allocate(nodes, pool->node_size);
    if (!block)
        return false;
    block->next = pool->blocks;
    pool->blocks = block;
    pool->block_nodes = nodes;
    pool->unused = (char *)block + pool->node_size;
    pool->end = (char *)block + nodes * pool->node_size;
    return true;
}

void gb_pool_free(gb_pool *pool)
{
    while (pool->blocks) {
        gb_pool_link *block = pool->blocks;
        pool->blocks = block->next;
        free(block);
    }
    *pool = (gb_pool){.node_size = pool->node_size};
}
