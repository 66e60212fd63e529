/* Writes a transition system a row at a time, with 64-bit numbers, and holds none of it. */
#ifndef LTS_ROW_WRITER_H
#define LTS_ROW_WRITER_H

#include "lts/formats/writer.h"

typedef struct RowWriter RowWriter;

/* The labels may still grow. An .aut file states its size first, so its rows wait in a temporary file. */
RowWriter *row_writer_new(Output *output, const Labels *labels, LtsFormat format);
void row_writer_free(RowWriter *writer);

/* The row of the next state. States are numbered in the order of their first mention. */
void row_writer_add(RowWriter *writer, const WideEdge *edges, size_t count);

/* Ends the system, which may be partial; as .aut that fails with STATUS_UNKNOWN. */
void row_writer_finish(RowWriter *writer);

/* After a job was abandoned: ends a stream, if it can. */
void row_writer_break_off(RowWriter *writer);

#endif
