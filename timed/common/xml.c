#include "timed/common/xml.h"

#include "support/base/text.h"
#include "support/io/recode.h"

#include <libxml/SAX2.h>
#include <libxml/parserInternals.h>
#include <string.h>

typedef struct {
    const Source *source;
    Arena *arena;
    const char *complaint; /* the first */
    uint32_t offset;
} Parse;

bool looks_like_xml(const Source *source)
{
    return *skip_spaces(source->text) == '<';
}

static uint32_t offset_of(xmlParserCtxt *context)
{
    const Parse *parse = context->_private;
    size_t offset = context->input->consumed + (size_t)(context->input->cur - context->input->base);
    return (uint32_t)(offset < parse->source->length ? offset : parse->source->length - 1);
}

static void complain(xmlParserCtxt *context, const char *complaint)
{
    Parse *parse = context->_private;
    if (parse->complaint)
        return;
    parse->complaint = arena_string(parse->arena, complaint, strcspn(complaint, "\n"));
    parse->offset = offset_of(context);
}

static void note_error(void *context, xmlError *error)
{
    if (error->level == XML_ERR_FATAL || error->code == XML_WAR_UNDECLARED_ENTITY)
        complain(context, error->message ? error->message : "the XML is not well formed");
}

static void refuse_entity(void *context, const xmlChar *name, int type, const xmlChar *id, const xmlChar *address,
                          xmlChar *content) /* NOLINT(readability-non-const-parameter): libxml2 sets the type. */
{
    (void)name, (void)type, (void)id, (void)address, (void)content;
    complain(context, "entity declarations are not supported");
    xmlStopParser(context);
}

static void start_element(void *opaque, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri, int spaces,
                          const xmlChar **namespaces, int count, int defaulted, const xmlChar **attributes)
{
    xmlParserCtxt *context = opaque;
    Parse *parse = context->_private;
    if (context->nodeNr >= MAX_XML_DEPTH) {
        complain(context, arena_format(parse->arena, "elements are nested deeper than the limit of %d", MAX_XML_DEPTH));
        xmlStopParser(context);
        return;
    }
    xmlSAX2StartElementNs(context, name, prefix, uri, spaces, namespaces, count, defaulted, attributes);
    if (context->node)
        context->node->_private = memrchr(parse->source->text, '<', offset_of(context));
}

Xml xml_parse(const Source *source, Arena *arena)
{
    /* Whatever its declaration says. */
    source = source_with_plain_spaces(arena, source, "\f");
    Parse parse = {source, arena, NULL, 0};
    size_t blank = strspn(source->text, " \t\n\f");
    xmlParserCtxt *context = xmlCreateMemoryParserCtxt(source->text + blank, (int)(source->length - blank));
    if (!context)
        fail(STATUS_UNKNOWN, "out of memory while reading %s", source->name);
    xmlCtxtUseOptions(context, XML_PARSE_NONET | XML_PARSE_IGNORE_ENC | XML_PARSE_HUGE | XML_PARSE_NOCDATA);
    context->_private = &parse;
    context->input->consumed = blank;
    context->sax->serror = note_error;
    context->sax->entityDecl = refuse_entity;
    context->sax->startElementNs = start_element;
    xmlParseDocument(context);
    Xml xml = {source, arena, context->myDoc, xmlDocGetRootElement(context->myDoc)};
    bool exhausted = context->errNo == XML_ERR_NO_MEMORY;
    bool sound = context->wellFormed && !parse.complaint && xml.root;
    xmlFreeParserCtxt(context);
    if (exhausted)
        fail(STATUS_UNKNOWN, "out of memory while reading %s", source->name);
    if (!sound) {
        xml_free(&xml);
        fail_at((Span){source, parse.offset, 1}, STATUS_ERROR, "%s",
                parse.complaint ? parse.complaint : "the XML is not well formed");
    }
    return xml;
}

void xml_free(Xml *xml)
{
    xmlFreeDoc(xml->document);
}

bool xml_is(const xmlNode *element, const char *name)
{
    return strcmp(xml_name(element), name) == 0;
}

const xmlNode *xml_element(const xmlNode *node)
{
    while (node && node->type != XML_ELEMENT_NODE)
        node = node->next;
    return node;
}

const xmlNode *xml_child(const xmlNode *parent, const char *name)
{
    if (parent)
        FOR_EACH_CHILD(child, parent)
            if (xml_is(child, name))
                return child;
    return NULL;
}

static const char *text_of(const Xml *xml, const xmlNode *node)
{
    Text text = {0};
    for (; node; node = node->next)
        if (node->type == XML_TEXT_NODE)
            text_add(&text, (const char *)node->content);
    while (text.count > 0 && strchr(" \t\n\r", LAST(text)))
        text.count--;
    return skip_spaces(text_keep(&text, xml->arena));
}

const char *xml_attribute(const Xml *xml, const xmlNode *element, const char *name)
{
    for (const xmlAttr *attribute = element->properties; attribute; attribute = attribute->next)
        if (strcmp((const char *)attribute->name, name) == 0)
            return text_of(xml, attribute->children);
    return NULL;
}

const char *xml_text(const Xml *xml, const xmlNode *element)
{
    return text_of(xml, element->children);
}

static const char *pass_start_tag(const char *at)
{
    for (char quote = 0; *at && (quote || *at != '>'); at++)
        if (*at == quote || (!quote && (*at == '"' || *at == '\'')))
            quote = (char)(quote ? 0 : *at);
    return at + (*at != 0);
}

/* Passes comments, and the brackets of CDATA. */
static const char *pass_markup(const char *at, bool *literal)
{
    for (;;)
        if (strncmp(at, *literal ? "]]>" : "<![CDATA[", *literal ? 3 : 9) == 0) {
            at += *literal ? 3 : 9;
            *literal = !*literal;
        } else if (!*literal && strncmp(at, "<!--", 4) == 0 && strstr(at, "-->")) {
            at = strstr(at, "-->") + 3;
        } else {
            return at;
        }
}

const char *xml_placed_text(const Xml *xml, const xmlNode *element, const uint32_t **offsets)
{
    Text text = {0};
    for (const xmlNode *node = element->children; node; node = node->next)
        if (node->type == XML_TEXT_NODE)
            text_add(&text, (const char *)node->content);
        else if (node->type == XML_ELEMENT_NODE)
            xml_fail(xml, node, "expected only text in <%s>", xml_name(element));
    uint32_t *places = ARENA_ARRAY(xml->arena, uint32_t, text.count + 1);
    const char *kept = text_keep(&text, xml->arena);
    const char *at = pass_start_tag(span_text(xml_span(xml, element)));
    bool literal = false;
    size_t k = 0;
    while (kept[k]) {
        at = pass_markup(at, &literal);
        bool escaped = !literal && *at == '&' && utf8_length(kept + k) > 0;
        for (size_t end = k + (escaped ? utf8_length(kept + k) : 1); k < end; k++)
            places[k] = (uint32_t)(at - xml->source->text);
        at += escaped ? strcspn(at, ";") : 0;
        at += *at != 0;
    }
    places[k] = (uint32_t)(at - xml->source->text);
    *offsets = places;
    return kept;
}

const xmlNode *xml_need_child(const Xml *xml, const xmlNode *parent, const char *name)
{
    const xmlNode *child = xml_child(parent, name);
    if (!child)
        xml_fail(xml, parent, "this <%s> has no <%s>", xml_name(parent), name);
    return child;
}

const char *xml_need_attribute(const Xml *xml, const xmlNode *element, const char *name)
{
    const char *value = xml_attribute(xml, element, name);
    if (!value)
        xml_fail(xml, element, "this <%s> has no attribute %s", xml_name(element), name);
    return value;
}

Span xml_span(const Xml *xml, const xmlNode *element)
{
    const char *tag = element->_private ? (const char *)element->_private + 1 : xml->source->text;
    return (Span){xml->source, (uint32_t)(tag - xml->source->text), (uint32_t)strcspn(tag, " \t\n/>")};
}

void xml_fail(const Xml *xml, const xmlNode *element, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    message_at_list(xml_span(xml, element), SEVERITY_ERROR, format, arguments);
    va_end(arguments);
    abandon(STATUS_ERROR);
}
