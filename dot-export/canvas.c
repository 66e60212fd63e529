#include "dot-export/canvas.h"

#include <gvc.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

static int put_string(void *output, const char *text)
{
    output_add(output, text);
    return 0;
}

static int flush_nothing(void *output)
{
    (void)output;
    return 0;
}

Agraph_t *canvas_new(void)
{
    static Agiodisc_t writing = {.putstr = put_string, .flush = flush_nothing};
    static Agdisc_t discipline = {.id = &AgIdDisc, .io = &writing};
    Agraph_t *canvas = agopen((char[]){"lts"}, Agdirected, &discipline);
    static const int kinds[] = {AGRAPH, AGNODE, AGEDGE};
    for (size_t k = 0; k < COUNT_OF(kinds); k++) {
        agattr(canvas, kinds[k], (char[]){"fontname"}, (char[]){"Helvetica"});
        agattr(canvas, kinds[k], (char[]){"fontsize"}, (char[]){"11"});
    }
    agattr(canvas, AGNODE, (char[]){"label"}, (char[]){"\\N"});
    agattr(canvas, AGNODE, (char[]){"shape"}, (char[]){"circle"});
    agattr(canvas, AGNODE, (char[]){"width"}, (char[]){"0.35"});
    agattr(canvas, AGNODE, (char[]){"height"}, (char[]){"0.35"});
    agattr(canvas, AGNODE, (char[]){"margin"}, (char[]){"0.02"});
    agattr(canvas, AGEDGE, (char[]){"arrowsize"}, (char[]){"0.7"});
    canvas_style(canvas, "ranksep=0.3 nodesep=0.35 pad=0.15");
    return canvas;
}

/* Fontconfig, which Graphviz starts for the first label, tries for ever if it gets no memory. */
static void need_room_for_fonts(void)
{
    const size_t room = (size_t)64 << 20;
    void *trial = mmap(NULL, room, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (trial == MAP_FAILED)
        fail(STATUS_UNKNOWN, "too little memory is left to start Graphviz; -T dot needs less");
    munmap(trial, room);
}

static void render(Agraph_t *canvas, const char *format, Output *output)
{
    need_room_for_fonts();
    /* Through a stream, as the type of gvRenderData's length differs between releases. */
    char *data = NULL;
    size_t length = 0;
    FILE *stream = open_memstream(&data, &length);
    GVC_t *context = gvContext();
    const char *engine = agget(canvas, (char[]){"layout"});
    bool drawn = stream && gvLayout(context, canvas, engine ? engine : "dot") == 0 &&
                 gvRender(context, canvas, format, stream) == 0;
    if (!drawn || fclose(stream) != 0 || length == 0)
        fail(STATUS_ERROR, "Graphviz could not draw this as %s; -T dot needs none of its plug-ins", format);
    output_append(output, data, length);
    free(data);
    gvFreeLayout(context, canvas);
    gvFreeContext(context);
}

void canvas_write(Agraph_t *canvas, const char *format, Output *output)
{
    if (strcmp(format, "dot") == 0)
        agwrite(canvas, output);
    else
        render(canvas, format, output);
    agclose(canvas);
}

Agnode_t *canvas_node(Agraph_t *canvas, const char *format, ...)
{
    Text name = {0};
    va_list arguments;
    va_start(arguments, format);
    text_format_list(&name, format, arguments);
    va_end(arguments);
    Agnode_t *node = agnode(canvas, text_string(&name), 1);
    release(name.items);
    return node;
}

Agedge_t *canvas_edge(Agraph_t *canvas, Agnode_t *from, Agnode_t *to)
{
    return agedge(canvas, from, to, NULL, 1);
}

static void set_attribute(void *object, Text *name, Text *value)
{
    agsafeset(object, text_string(name), text_string(value), (char[]){""});
    release(name->items);
    release(value->items);
}

void canvas_style(void *object, const char *format, ...)
{
    Text list = {0};
    va_list arguments;
    va_start(arguments, format);
    text_format_list(&list, format, arguments);
    va_end(arguments);
    for (const char *attributes = text_string(&list); *attributes;) {
        size_t name_length = strcspn(attributes, "=");
        size_t length = strcspn(attributes, " ");
        Text name = {0};
        Text value = {0};
        text_append(&name, attributes, name_length);
        text_append(&value, attributes + name_length + 1, length - name_length - 1);
        set_attribute(object, &name, &value);
        attributes += length + strspn(attributes + length, " ");
    }
    release(list.items);
}

void canvas_text(void *object, const char *attribute, const char *format, ...)
{
    Text text = {0};
    va_list arguments;
    va_start(arguments, format);
    text_format_list(&text, format, arguments);
    va_end(arguments);
    Text valid = {0};
    text_add_utf8(&valid, text_string(&text));
    release(text.items);
    Text value = {0};
    FOR_EACH(const char, c, valid) {
        if (*c == '\\' || *c == '&' || *c == '\n')
            text_add(&value, *c == '\\' ? "\\\\" : *c == '&' ? "&amp;" : "\\n");
        else
            PUSH(value, (char)((unsigned char)*c < ' ' ? ' ' : *c));
    }
    release(valid.items);
    Text name = {0};
    text_add(&name, attribute);
    set_attribute(object, &name, &value);
}
