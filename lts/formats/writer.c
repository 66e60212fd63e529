#include "lts/formats/writer.h"

#include "lts/formats/aut.h"
#include "lts/formats/stream.h"
#include "support/cli/options.h"

LtsFormat lts_format(const char *option, const char *path)
{
    static const char *const names[] = {[FORMAT_STREAM] = "lts", [FORMAT_AUT] = "aut", NULL};
    if (option)
        return (LtsFormat)options_choice("--format", option, names);
    return path && has_suffix(path, ".aut") ? FORMAT_AUT : FORMAT_STREAM;
}

void lts_write(Output *output, const Graph *graph, LtsFormat format)
{
    if (format == FORMAT_AUT) {
        aut_write(output, graph);
        return;
    }
    StreamWriter writer = stream_write_header(output);
    stream_write_rows(&writer, graph);
    if (graph->notes)
        stream_write_notes(output, graph);
    stream_write_trailer(&writer, graph_tally(graph));
}

void lts_save(const char *path, const Graph *graph)
{
    Output *output = output_open(path);
    lts_write(output, graph, lts_format(NULL, path));
    output_close(output);
}
