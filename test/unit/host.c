/* The core's memory in the unit tests: malloc, with a list so that each test ends clean. */
#include "core/support/host.h"

#include <stdlib.h>
#include <string.h>

#include "harness.h"

typedef struct Block {
    struct Block *previous;
    struct Block *next;
} Block;

static Block blocks = {&blocks, &blocks};

static Block *unlink_block(void *memory)
{
    if (!memory)
        return NULL;
    Block *block = (Block *)memory - 1;
    block->previous->next = block->next;
    block->next->previous = block->previous;
    return block;
}

void *host_resize(void *memory, size_t count, size_t size)
{
    Block *block = realloc(unlink_block(memory), sizeof(Block) + count * size);
    if (!block)
        abort();
    *block = (Block){&blocks, blocks.next};
    blocks.next->previous = block;
    blocks.next = block;
    return block + 1;
}

void *host_alloc(size_t count, size_t size)
{
    return memset(host_resize(NULL, count, size), 0, count * size);
}

void host_free(void *memory)
{
    free(unlink_block(memory));
}

void host_free_all(void)
{
    for (Block *block = blocks.next, *next; block != &blocks; block = next) {
        next = block->next;
        free(block);
    }
    blocks = (Block){&blocks, &blocks};
}

void host_poll(void)
{
}

void host_progress(const char *stage, size_t done, size_t total)
{
    (void)stage;
    (void)done;
    (void)total;
}
