#include "lts/formats/row_writer.h"

#include "lts/formats/aut.h"
#include "lts/formats/stream.h"

struct RowWriter {
    Output *output;
    Output *spool; /* for .aut */
    StreamWriter stream;
    const Labels *labels;
    Tally tally;
    bool in_row;
};

RowWriter *row_writer_new(Output *output, const Labels *labels, LtsFormat format)
{
    RowWriter *writer = NEW(RowWriter);
    *writer = (RowWriter){.output = output, .labels = labels, .tally.states = 1};
    if (format == FORMAT_AUT)
        writer->spool = output_open_spool();
    else
        writer->stream = stream_write_header(output);
    return writer;
}

void row_writer_free(RowWriter *writer)
{
    if (writer->spool)
        output_discard(writer->spool);
    release(writer->stream.prefixes.items);
    release(writer);
}

void row_writer_add(RowWriter *writer, const WideEdge *edges, size_t count)
{
    Tally *tally = &writer->tally;
    writer->in_row = true;
    if (!writer->spool)
        stream_write_wide_row(&writer->stream, writer->labels, tally->expanded, edges, count);
    for (const WideEdge *edge = edges; edge < edges + count; edge++) {
        if (writer->spool)
            aut_write_edge(writer->spool, tally->expanded, label_text(writer->labels, (LabelId)edge->label),
                           edge->target);
        tally->states += edge->target == tally->states;
    }
    tally->expanded++;
    tally->transitions += count;
    writer->in_row = false;
}

void row_writer_finish(RowWriter *writer)
{
    if (!writer->spool) {
        stream_write_trailer(&writer->stream, writer->tally);
    } else if (!writer->output->unread) {
        aut_write_header(writer->output, writer->tally);
        output_append_spool(writer->output, writer->spool);
    }
}

void row_writer_break_off(RowWriter *writer)
{
    if (!writer->spool && !writer->in_row && !tally_is_complete(writer->tally))
        stream_write_trailer(&writer->stream, writer->tally);
}
