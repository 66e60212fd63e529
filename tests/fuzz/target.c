/* The libFuzzer target; EBB_READER names the reader. Most inputs end in an error, which frees nothing, so all
   that an input has left is swept away after it. */
#include "support/base/failure.h"
#include "support/io/json.h"
#include "support/tables/vector.h"
#include "tests/fuzz/reader.h"
#include "tests/fuzz/sweep.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { MOST_DESCRIPTORS = 4 };

static const FuzzedReader *chosen;

static void read_input(void *unused)
{
    (void)unused;
    chosen->read();
}

static void choose_reader(void)
{
    const char *name = getenv("EBB_READER");
    for (const FuzzedReader *reader = fuzzed_readers; name && reader->name; reader++)
        if (strcmp(name, reader->name) == 0)
            chosen = reader;
    if (!chosen)
        fail(STATUS_ERROR, "EBB_READER names no reader");
    json_start();
}

/* An ECDAR project's input is one of its files, by the first byte. */
static const char *path_for(const uint8_t **data, size_t *size)
{
    static const char *const parts[] = {"project/Components/Input.json", "project/GlobalDeclarations.json",
                                        "project/SystemDeclarations.json", "project/Queries.json"};
    if (strcmp(chosen->name, "ecdar") != 0)
        return INPUT;
    for (size_t k = 0; k < COUNT_OF(parts); k++)
        unlink(parts[k]);
    if (*size == 0)
        return INPUT;
    --*size;
    return parts[*(*data)++ % COUNT_OF(parts)];
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size); /* NOLINT(readability-identifier-naming) */

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (!chosen)
        choose_reader();
    FILE *file = fopen(path_for(&data, &size), "w");
    if (!file || fwrite(data, 1, size, file) != size)
        abort();
    int first_free = fileno(file);
    if (fclose(file) != 0)
        abort();
    attempt(read_input, NULL);
    sweep_up();
    for (int descriptor = first_free; descriptor < first_free + MOST_DESCRIPTORS; descriptor++)
        close(descriptor);
    return 0;
}
