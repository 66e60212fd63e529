/* Buffered output that cannot fail unnoticed. A named file appears whole when it is closed, or not at all. */
#ifndef SUPPORT_OUTPUT_H
#define SUPPORT_OUTPUT_H

#include "support/base/text.h"

typedef struct {
    Text buffer;
    int descriptor;
    const char *name;
    char *draft, *destination; /* null unless a regular file is being written */
    bool unread;               /* the reader has closed the pipe; what is written is dropped */
} Output;

enum { OUTPUT_BLOCK_BYTES = 128 << 10 };

/* From now on, no output replaces this file, which somebody wrote. */
void output_protect(const char *path);

/* NULL and "-" are standard output. */
Output *output_open(const char *path);

/* For a report that goes with another file, which may be null: if that takes standard output, this is standard error.
 */
Output *output_open_beside(const char *path, const char *other);

/* A temporary file with no name, and the copying of all that it has got. It is closed by output_discard. */
Output *output_open_spool(void);
void output_append_spool(Output *output, Output *spool);

void output_flush(Output *output);
void output_close(Output *output);

/* Closes, but leaves no file. What has gone to a pipe is gone. */
void output_discard(Output *output);

void output_add(Output *output, const char *string);
void output_append(Output *output, const char *bytes, size_t length);
void output_format(Output *output, const char *format, ...) PRINTF_LIKE(2, 3);

/* For bulk writers: a cursor with room for `bytes`, to be handed back to output_advance. */
static inline char *output_room(Output *output, size_t bytes)
{
    if (output->buffer.count >= OUTPUT_BLOCK_BYTES)
        output_flush(output);
    RESERVE(output->buffer, output->buffer.count + bytes);
    return output->buffer.items + output->buffer.count;
}

static inline void output_advance(Output *output, const char *cursor)
{
    output->buffer.count = (size_t)(cursor - output->buffer.items);
}

#endif
