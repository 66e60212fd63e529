#include "support/io/inflow.h"

#include "support/base/message.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <string.h>
#include <unistd.h>
#include <zlib.h>

enum { BLOCK_BYTES = SANITIZED ? 4 << 10 : 256 << 10, SIGNATURE_BYTES = 4, GZIP_WINDOW = 16 + MAX_WBITS };

struct Inflow {
    const char *name;
    int descriptor;
    enum { PACKING_UNKNOWN, PACKING_NONE, PACKING_GZIP } packing;
    Text packed;
    z_stream stream;
    bool in_member; /* a gzip file is one or more members */
    bool has_more;  /* the last block was full */
};

static _Noreturn void unreadable(const char *name)
{
    message(name, SEVERITY_ERROR, "cannot read: %s", strerror(errno));
    abandon(STATUS_ERROR);
}

void inflow_refuse(const Inflow *inflow, const char *cause)
{
    message(inflow->name, SEVERITY_ERROR, "%s", cause);
    abandon(STATUS_ERROR);
}

Inflow *inflow_open(const char *path, const char *name)
{
    int descriptor = strcmp(path, "-") == 0 ? STDIN_FILENO : open(path, O_RDONLY | O_CLOEXEC);
    if (descriptor < 0)
        unreadable(name);
    Inflow *inflow = NEW(Inflow);
    inflow->name = name;
    inflow->descriptor = descriptor;
    return inflow;
}

void inflow_close(Inflow *inflow)
{
    close(inflow->descriptor);
    if (inflow->packing == PACKING_GZIP)
        inflateEnd(&inflow->stream);
    release(inflow->packed.items);
    release(inflow);
}

bool inflow_ready(const Inflow *inflow, int milliseconds)
{
    struct pollfd wanted = {.fd = inflow->descriptor, .events = POLLIN};
    return inflow->has_more || inflow->stream.avail_in > 0 || poll(&wanted, 1, milliseconds) != 0;
}

static bool read_block(Inflow *inflow, Text *into)
{
    RESERVE(*into, into->count + BLOCK_BYTES);
    ssize_t count;
    while ((count = read(inflow->descriptor, into->items + into->count, BLOCK_BYTES)) < 0) {
        if (errno == EAGAIN)
            inflow_ready(inflow, -1);
        else if (errno != EINTR)
            unreadable(inflow->name);
    }
    into->count += (size_t)count;
    return count > 0;
}

static void *allocate_for_zlib(void *unused, unsigned count, unsigned size)
{
    (void)unused;
    return allocate(count, size);
}

static void release_for_zlib(void *unused, void *block)
{
    (void)unused;
    release(block);
}

static void detect_packing(Inflow *inflow)
{
    static const char *const others[][2] = {
        {"\3757zX", "this file is compressed with xz; pipe it through xzcat"},
        {"(\xB5/\xFD", "this file is compressed with zstd; pipe it through zstdcat"},
        {"BZh9", "this file is compressed with bzip2; pipe it through bzcat"},
        {"PK\3\4", "this is a zip archive, or a word processor's file; unpack it, or save it as plain text"},
        {"%PDF", "this is a PDF file; copy its text into a plain text file"},
        {"{\\rt", "this is rich text; save it as plain text"},
        {"\x89PNG", "this is a picture, and no command reads those"},
    };
    const Text *packed = &inflow->packed;
    for (size_t k = 0; packed->count >= SIGNATURE_BYTES && k < COUNT_OF(others); k++)
        if (memcmp(packed->items, others[k][0], SIGNATURE_BYTES) == 0)
            inflow_refuse(inflow, others[k][1]);
    inflow->packing = packed->count >= 2 && memcmp(packed->items, "\x1F\x8B", 2) == 0 ? PACKING_GZIP : PACKING_NONE;
    if (inflow->packing == PACKING_NONE)
        return;
    inflow->stream = (z_stream){.next_in = (Bytef *)packed->items,
                                .avail_in = (uInt)packed->count,
                                .zalloc = allocate_for_zlib,
                                .zfree = release_for_zlib};
    if (inflateInit2(&inflow->stream, GZIP_WINDOW) != Z_OK)
        inflow_refuse(inflow, "zlib cannot start; pipe the file through zcat");
}

static bool unpack_block(Inflow *inflow, Text *into)
{
    z_stream *stream = &inflow->stream;
    if (stream->avail_in == 0 && !inflow->has_more) {
        inflow->packed.count = 0;
        if (!read_block(inflow, &inflow->packed) && inflow->in_member)
            inflow_refuse(inflow, "this gzip file is cut off");
        if (inflow->packed.count == 0)
            return false;
        stream->next_in = (Bytef *)inflow->packed.items;
        stream->avail_in = (uInt)inflow->packed.count;
    }
    RESERVE(*into, into->count + BLOCK_BYTES);
    stream->next_out = (Bytef *)into->items + into->count;
    stream->avail_out = BLOCK_BYTES;
    int result = inflate(stream, Z_NO_FLUSH);
    if (result != Z_OK && result != Z_STREAM_END && result != Z_BUF_ERROR)
        inflow_refuse(inflow, "this gzip file is damaged");
    into->count += BLOCK_BYTES - stream->avail_out;
    inflow->in_member = result != Z_STREAM_END;
    inflow->has_more = inflow->in_member && stream->avail_out == 0;
    if (!inflow->in_member)
        inflateReset(stream);
    return true;
}

bool inflow_read(Inflow *inflow, Text *into)
{
    if (inflow->packing == PACKING_NONE)
        return read_block(inflow, into);
    if (inflow->packing == PACKING_UNKNOWN) {
        bool more = read_block(inflow, &inflow->packed);
        if (more && inflow->packed.count < SIGNATURE_BYTES)
            return true;
        detect_packing(inflow);
        if (inflow->packing == PACKING_NONE) {
            text_append(into, inflow->packed.items, inflow->packed.count);
            return more;
        }
    }
    return unpack_block(inflow, into);
}
