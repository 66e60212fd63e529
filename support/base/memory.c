#include "support/base/memory.h"

#include "support/base/failure.h"
#include "support/base/speculation.h"

#include <stdatomic.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

enum { HUGE_PAGE = 2 << 20, MEGABYTE = 1 << 20 };

/* Each block starts with its size, header included. The size says whether it is mapped or on the heap. */
typedef union {
    size_t size;
    max_align_t alignment;
} Header;

static size_t budget = SIZE_MAX;
static atomic_size_t in_use;
static atomic_bool run_out;

static bool is_mapped(size_t size)
{
    return size >= HUGE_PAGE && !SANITIZED;
}

static size_t peak_of_process(void)
{
    struct rusage usage;
    size_t resident = getrusage(RUSAGE_SELF, &usage) == 0 ? (size_t)usage.ru_maxrss * 1024 : 0;
    return resident > memory_in_use() ? resident : memory_in_use();
}

void memory_refused(void)
{
    stop_speculating();
    run_out = true;
    fail(STATUS_UNKNOWN, "out of memory: the system gives no more than the %zu MB in use",
         peak_of_process() / MEGABYTE);
}

static size_t block_size(size_t count, size_t size)
{
    size_t bytes;
    if (__builtin_mul_overflow(count, size, &bytes) || bytes > SIZE_MAX / 2)
        memory_refused();
    /* With the padding, no two blocks share a cache line, so one thread's scratch never slows another's reading. */
    bytes += sizeof(Header) + (SANITIZED ? 0 : CACHE_LINE);
    return is_mapped(bytes) ? (bytes + HUGE_PAGE - 1) / HUGE_PAGE * HUGE_PAGE : bytes;
}

static void check_budget(size_t more)
{
    if (memory_in_use() + more <= budget || run_out)
        return;
    stop_speculating();
    run_out = true;
    fail(STATUS_UNKNOWN, "out of memory: the limit of %.6g MB is reached; --max-memory sets it",
         (double)budget / MEGABYTE);
}

void memory_check_process(void)
{
    check_budget(peak_of_process() - memory_in_use());
}

static void *account(Header *header, size_t old_size, size_t size)
{
    if (!header || header == MAP_FAILED)
        memory_refused();
    if (is_mapped(size))
        madvise(header, size, MADV_HUGEPAGE);
    atomic_fetch_add_explicit(&in_use, size - old_size, memory_order_relaxed);
    header->size = size;
    return header + 1;
}

void *allocate(size_t count, size_t size)
{
    size_t bytes = block_size(count, size);
    check_budget(bytes);
    if (is_mapped(bytes))
        return account(mmap(NULL, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0), 0, bytes);
    return account(calloc(1, bytes), 0, bytes);
}

void *reallocate(void *block, size_t count, size_t size)
{
    if (!block)
        return allocate(count, size);
    Header *header = (Header *)block - 1;
    size_t old_bytes = header->size;
    size_t bytes = block_size(count, size);
    if (is_mapped(bytes) != is_mapped(old_bytes)) {
        void *moved = allocate(count, size);
        memcpy(moved, block, (bytes < old_bytes ? bytes : old_bytes) - sizeof(Header));
        release(block);
        return moved;
    }
    if (bytes > old_bytes)
        check_budget(bytes - old_bytes);
    header = is_mapped(bytes) ? mremap(header, old_bytes, bytes, MREMAP_MAYMOVE) : realloc(header, bytes);
    return account(header, old_bytes, bytes);
}

void release(void *block)
{
    if (!block)
        return;
    Header *header = (Header *)block - 1;
    atomic_fetch_sub_explicit(&in_use, header->size, memory_order_relaxed);
    if (is_mapped(header->size))
        munmap(header, header->size);
    else
        free(header);
}

void populate_backwards(void *block)
{
#ifdef MADV_POPULATE_WRITE
    Header *header = (Header *)block - 1;
    for (size_t end = header->size; is_mapped(end); end -= HUGE_PAGE)
        madvise((char *)header + end - HUGE_PAGE, HUGE_PAGE, MADV_POPULATE_WRITE);
#else
    (void)block;
#endif
}

static size_t lower_to_file(size_t bytes, const char *root, const char *group, const char *name)
{
    char text[4200];
    snprintf(text, sizeof text, "%s%s/%s", root, group, name);
    FILE *file = fopen(text, "r");
    if (!file)
        return bytes;
    size_t stated = fgets(text, sizeof text, file) ? strtoull(text, NULL, 10) : 0;
    fclose(file);
    return stated > 0 && stated < bytes ? stated : bytes;
}

/* A control group is bound by the limit of each of its ancestors too. */
static size_t lower_to_group(size_t bytes, const char *root, char *group, const char *name)
{
    for (char *end = group + strcspn(group, "\n"); end; end = strrchr(group, '/')) {
        *end = '\0';
        bytes = lower_to_file(bytes, root, group, name);
    }
    return bytes;
}

static size_t machine_memory(void)
{
    size_t bytes = (size_t)sysconf(_SC_PHYS_PAGES) * (size_t)sysconf(_SC_PAGESIZE);
    struct rlimit limit;
    if (getrlimit(RLIMIT_AS, &limit) == 0 && limit.rlim_cur < bytes)
        bytes = limit.rlim_cur;
    if (getrlimit(RLIMIT_DATA, &limit) == 0 && limit.rlim_cur < bytes)
        bytes = limit.rlim_cur;
    FILE *groups = fopen("/proc/self/cgroup", "r");
    if (!groups)
        return bytes;
    char line[4096];
    while (fgets(line, sizeof line, groups)) {
        char *controller = strstr(line, ":memory:");
        if (controller)
            bytes = lower_to_group(bytes, "/sys/fs/cgroup/memory", controller + 8, "memory.limit_in_bytes");
        else if (strncmp(line, "0::", 3) == 0)
            bytes = lower_to_group(bytes, "/sys/fs/cgroup", line + 3, "memory.max");
    }
    fclose(groups);
    return bytes;
}

static size_t default_budget(void)
{
    return machine_memory() / 5 * 4;
}

void memory_set_limit(size_t bytes)
{
    budget = bytes ? bytes : default_budget();
}

void memory_share(unsigned processes)
{
    if (budget == default_budget())
        budget /= processes;
}

size_t memory_limit(void)
{
    return budget;
}

size_t memory_in_use(void)
{
    return atomic_load_explicit(&in_use, memory_order_relaxed);
}

bool memory_has_run_out(void)
{
    return run_out;
}
