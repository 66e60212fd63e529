/* UPPAAL's XML. Coordinates, comments, probabilities, rates and test code change no verdict, and are passed over. */
#include "timed/automata/formats/formats.h"
#include "timed/automata/uppaal/document.h"
#include "timed/common/xml.h"

#include <string.h>

/* The element may be null. */
static const Token *tokens_of(const Xml *xml, const xmlNode *element)
{
    if (!element)
        return NULL;
    Excerpt excerpt = {.source = xml->source};
    excerpt.text = xml_placed_text(xml, element, &excerpt.offsets);
    return split_tokens(xml->arena, excerpt, DIALECT_UPPAAL);
}

static const Token *label_of(const Xml *xml, const xmlNode *parent, const char *kind)
{
    const xmlNode *found = NULL;
    FOR_EACH_CHILD(child, parent)
        if (xml_is(child, "label") && strcmp(xml_need_attribute(xml, child, "kind"), kind) == 0) {
            if (found)
                xml_fail(xml, child, "this is the second label of the kind %s", kind);
            found = child;
        }
    return tokens_of(xml, found);
}

static Token attribute_token(const Xml *xml, const xmlNode *element, const char *name)
{
    return (Token){TOKEN_NAME, xml_need_attribute(xml, element, name), xml_span(xml, element)};
}

static DrawnLocation read_location(const Xml *xml, const xmlNode *element, const char *initial)
{
    DrawnLocation location = {attribute_token(xml, element, "id"), tokens_of(xml, xml_child(element, "name")),
                              .invariant = label_of(xml, element, "invariant")};
    location.initial = initial && token_is(&location.id, initial);
    location.urgent = xml_child(element, "urgent");
    location.committed = xml_child(element, "committed");
    location.is_branch_point = xml_is(element, "branchpoint");
    return location;
}

static DrawnEdge read_edge(const Xml *xml, const xmlNode *element)
{
    return (DrawnEdge){xml_span(xml, element),
                       attribute_token(xml, xml_need_child(xml, element, "source"), "ref"),
                       attribute_token(xml, xml_need_child(xml, element, "target"), "ref"),
                       label_of(xml, element, "select"),
                       label_of(xml, element, "guard"),
                       label_of(xml, element, "synchronisation"),
                       label_of(xml, element, "assignment"),
                       USE_NONE};
}

static Template read_template(const Xml *xml, const xmlNode *element)
{
    Cursor name = {tokens_of(xml, xml_need_child(xml, element, "name")), 0};
    Template template = {*need_name(&name, "the name of the template"), tokens_of(xml, xml_child(element, "parameter")),
                         .declarations = tokens_of(xml, xml_child(element, "declaration"))};
    const xmlNode *init = xml_child(element, "init");
    const char *initial = init ? xml_need_attribute(xml, init, "ref") : NULL;
    FOR_EACH_CHILD(child, element)
        if (xml_is(child, "location") || xml_is(child, "branchpoint"))
            APPEND(xml->arena, template.locations, read_location(xml, child, initial));
        else if (xml_is(child, "transition"))
            APPEND(xml->arena, template.edges, read_edge(xml, child));
    return template;
}

void read_uppaal(Model *model, const Source *source)
{
    Xml xml = xml_parse(source, &model->arena);
    if (!xml_is(xml.root, "nta"))
        xml_fail(&xml, xml.root, "expected <nta>, with which a model of UPPAAL starts");
    if (xml_child(xml.root, "lsc"))
        xml_fail(&xml, xml_child(xml.root, "lsc"), "live sequence charts are not supported");
    Document document = {tokens_of(&xml, xml_child(xml.root, "declaration")),
                         tokens_of(&xml, xml_child(xml.root, "instantiation")),
                         .system = tokens_of(&xml, xml_need_child(&xml, xml.root, "system"))};
    FOR_EACH_CHILD(child, xml.root)
        if (xml_is(child, "template"))
            APPEND(&model->arena, document.templates, read_template(&xml, child));
    const xmlNode *queries = xml_child(xml.root, "queries");
    if (queries)
        FOR_EACH_CHILD(query, queries) {
            const Token *formula = tokens_of(&xml, xml_child(query, "formula"));
            if (has_tokens(formula))
                APPEND(&model->arena, model->queries, formula);
        }
    xml_free(&xml);
    build_model(model, &document);
}
