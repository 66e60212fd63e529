#include "tests/fuzz/sweep.h"

#include "support/base/failure.h"
#include "support/base/memory.h"

#include <libxml/parser.h>
#include <stdlib.h>
#include <string.h>

/* Far more than a reader should need for the few kilobytes that it is given. */
enum { BUDGET = 1500 << 20, MOST_DOCUMENTS = 8 };

typedef struct Block {
    struct Block *before, *after;
    size_t size, unused;
} Block;

static Block blocks = {&blocks, &blocks, 0, 0};
static size_t in_use;
static xmlDoc *documents[MOST_DOCUMENTS];

void *allocate(size_t count, size_t size)
{
    size_t bytes;
    if (__builtin_mul_overflow(count, size, &bytes) || bytes > BUDGET - in_use)
        abort();
    Block *block = calloc(1, sizeof(Block) + bytes);
    if (!block)
        abort();
    *block = (Block){&blocks, blocks.after, bytes, 0};
    blocks.after = blocks.after->before = block;
    in_use += bytes;
    return block + 1;
}

void release(void *block)
{
    if (!block)
        return;
    Block *own = (Block *)block - 1;
    own->before->after = own->after;
    own->after->before = own->before;
    in_use -= own->size;
    free(own);
}

void *reallocate(void *block, size_t count, size_t size)
{
    void *moved = allocate(count, size);
    size_t before = block ? ((Block *)block - 1)->size : 0;
    if (before > 0)
        memcpy(moved, block, before < count * size ? before : count * size);
    release(block);
    return moved;
}

void populate_backwards(void *block)
{
    (void)block;
}

void memory_set_limit(size_t bytes)
{
    (void)bytes;
}

size_t memory_limit(void)
{
    return BUDGET;
}

size_t memory_in_use(void)
{
    return in_use;
}

bool memory_has_run_out(void)
{
    return false;
}

void memory_check_process(void)
{
}

void memory_refused(void)
{
    abort();
}

/* The linker's --wrap gives these their names. */
int real_parse(xmlParserCtxt *context) __asm__("__real_xmlParseDocument");
int noting_parse(xmlParserCtxt *context) __asm__("__wrap_xmlParseDocument");
void real_free(xmlDoc *document) __asm__("__real_xmlFreeDoc");
void noting_free(xmlDoc *document) __asm__("__wrap_xmlFreeDoc");

static void replace_document(const xmlDoc *old, xmlDoc *new)
{
    for (size_t k = 0; k < MOST_DOCUMENTS; k++)
        if (documents[k] == old) {
            documents[k] = new;
            return;
        }
}

int noting_parse(xmlParserCtxt *context)
{
    int result = real_parse(context);
    replace_document(NULL, context->myDoc);
    return result;
}

void noting_free(xmlDoc *document)
{
    replace_document(document, NULL);
    real_free(document);
}

void sweep_up(void)
{
    for (size_t k = 0; k < MOST_DOCUMENTS; k++)
        noting_free(documents[k]);
    for (Block *block = blocks.after, *next; block != &blocks; block = next) {
        next = block->after;
        free(block);
    }
    blocks = (Block){&blocks, &blocks, 0, 0};
    in_use = 0;
}
