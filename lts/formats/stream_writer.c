#include "lts/formats/stream.h"
#include "support/io/decimal.h"

#include <inttypes.h>
#include <stdio.h>

StreamWriter stream_write_header(Output *output)
{
    output_format(output, STREAM_MAGIC " %d\n", STREAM_VERSION);
    return (StreamWriter){.output = output};
}

static void declare(StreamWriter *writer, const Labels *labels, LabelId id)
{
    const Label *label = &labels->all.items[id];
    output_format(writer->output, "%s %" PRIu32 " \"%s\"\n", label->origin ? "hidden" : "label", writer->declared,
                  label->origin ? label->origin : label->text);
    LabelPrefix *prefix = &writer->prefixes.items[id];
    prefix->length = (uint8_t)snprintf(prefix->text, sizeof prefix->text, " %" PRIu32 ">", writer->declared++);
}

/* Writes nothing, and says so, if the row has a label that is not declared. */
static bool try_row(StreamWriter *writer, const Graph *graph, StateId state)
{
    size_t edges = row_end(graph, state) - row_begin(graph, state);
    char *cursor = output_room(writer->output, (edges + 1) * (sizeof(LabelPrefix) + DECIMAL_ROOM));
    const LabelPrefix *prefixes = writer->prefixes.items;
    const Edge *all = graph->edges.items;
    cursor = decimal_write(cursor, state);
    *cursor++ = ':';
    FOR_EACH_EDGE(edge, graph, state) {
        const LabelPrefix *prefix = &prefixes[all[edge].label];
        if (prefix->length == 0)
            return false;
        memcpy(cursor, prefix, sizeof *prefix);
        cursor = decimal_write(cursor + prefix->length, all[edge].target);
    }
    *cursor++ = '\n';
    output_advance(writer->output, cursor);
    return true;
}

void stream_write_rows(StreamWriter *writer, const Graph *graph)
{
    stream_write_caveats(writer->output, graph->caveats & ~writer->caveats);
    writer->caveats = graph->caveats;
    EXTEND(writer->prefixes, graph->labels->all.count, 0);
    for (; writer->written < graph->expanded; writer->written++)
        while (!try_row(writer, graph, writer->written))
            FOR_EACH_EDGE(edge, graph, writer->written)
                if (writer->prefixes.items[edge_label(graph, edge)].length == 0)
                    declare(writer, graph->labels, edge_label(graph, edge));
}

void stream_write_wide_row(StreamWriter *writer, const Labels *labels, uint64_t state, const WideEdge *edges,
                           size_t count)
{
    EXTEND(writer->prefixes, labels->all.count, 0);
    const LabelPrefix *prefixes = writer->prefixes.items;
    for (const WideEdge *edge = edges; edge < edges + count; edge++)
        if (prefixes[edge->label].length == 0)
            declare(writer, labels, (LabelId)edge->label);
    char *cursor = output_room(writer->output, (count + 1) * (sizeof(LabelPrefix) + (size_t)2 * DECIMAL_ROOM));
    cursor = decimal_write_wide(cursor, state);
    *cursor++ = ':';
    for (const WideEdge *edge = edges; edge < edges + count; edge++) {
        memcpy(cursor, &prefixes[edge->label], sizeof *prefixes);
        cursor = decimal_write_wide(cursor + prefixes[edge->label].length, edge->target);
    }
    *cursor++ = '\n';
    output_advance(writer->output, cursor);
}

void stream_write_trailer(StreamWriter *writer, Tally tally)
{
    output_format(writer->output, "end %s %" PRIu64 " states %" PRIu64 " transitions\n",
                  tally_is_complete(tally) ? "complete" : "partial", tally.states, tally.transitions);
    release(writer->prefixes.items);
    *writer = (StreamWriter){0};
}
