/* Our own format, ebblts(5), which can be checked while it is still being written. */
#ifndef LTS_STREAM_H
#define LTS_STREAM_H

#include "lts/formats/scanner.h"
#include "lts/graph.h"
#include "support/io/output.h"

#define STREAM_MAGIC "ebblts"
enum { STREAM_VERSION = 1 };

typedef struct {
    Numbers label_of; /* by the stream's label numbers */
    bool ended;       /* the trailer was read */
} StreamReader;

/* The header is the current line. */
void stream_read_header(Scanner *scanner);

/* Adds the lines at hand to the graph. Notes are read only if it has room for them, from notes_of. */
void stream_read_lines(StreamReader *reader, Scanner *scanner, Graph *graph);

/* From just after the word `note`; and the checks that need them all. Caveats are read in any case. */
void stream_read_note(const Scanner *scanner, Graph *graph, const char *at);
void stream_finish_notes(const Scanner *scanner, Graph *graph);

/* What an edge with some label starts with: a space, the label's number and ">". */
typedef struct {
    char text[15];
    uint8_t length; /* 0 until the label is declared */
} LabelPrefix;

typedef struct {
    Output *output;
    VECTOR(LabelPrefix) prefixes;
    uint32_t declared;
    StateId written;
    unsigned caveats; /* written */
} StreamWriter;

StreamWriter stream_write_header(Output *output);

/* Writes the rows that are new since the last call. */
void stream_write_rows(StreamWriter *writer, const Graph *graph);

/* Instead of that: one row. */
void stream_write_wide_row(StreamWriter *writer, const Labels *labels, uint64_t state, const WideEdge *edges,
                           size_t count);

void stream_write_caveats(Output *output, unsigned caveats);

/* After all rows. The graph has notes. */
void stream_write_notes(Output *output, const Graph *graph);

/* Also frees the writer. */
void stream_write_trailer(StreamWriter *writer, Tally tally);

/* Makes the notes sound for a stream that is not read to its end. */
void stream_cut_notes(Graph *graph);

#endif
