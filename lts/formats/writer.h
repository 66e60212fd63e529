/* Writes a transition system in the format that the user chose. */
#ifndef LTS_WRITER_H
#define LTS_WRITER_H

#include "lts/graph.h"
#include "support/io/output.h"

typedef enum { FORMAT_STREAM, FORMAT_AUT } LtsFormat;

#define FORMAT_OPTION(name) \
    { \
        "format", 0, "FORMAT", "write lts (the default) or aut, whatever the file is called", .text = &(name) \
    }

/* What --format says if it is given, else what the file's extension says. Either may be null. */
LtsFormat lts_format(const char *option, const char *path);

/* The graph holds all of its rows. A partial one cannot be written as .aut: that fails with STATUS_UNKNOWN. */
void lts_write(Output *output, const Graph *graph, LtsFormat format);

/* The same, to a file whose extension picks the format, or to "-". */
void lts_save(const char *path, const Graph *graph);

#endif
