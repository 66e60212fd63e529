/* XML through libxml2, with the place of each element. Nothing but the text itself is ever read: no DTD, no entity. */
#ifndef COMMON_XML_H
#define COMMON_XML_H

#include "support/io/source.h"

#include <libxml/tree.h>

typedef struct {
    const Source *source;
    Arena *arena;
    xmlDoc *document;
    const xmlNode *root;
} Xml;

enum { MAX_XML_DEPTH = 2000 };

bool looks_like_xml(const Source *source);

Xml xml_parse(const Source *source, Arena *arena);
void xml_free(Xml *xml);

/* Namespaces play no part. */
static inline const char *xml_name(const xmlNode *element)
{
    return (const char *)element->name;
}

bool xml_is(const xmlNode *element, const char *name);

/* This node or the next that is an element; or null. */
const xmlNode *xml_element(const xmlNode *node);

#define FOR_EACH_CHILD(child, parent) \
    for (const xmlNode *child = xml_element((parent)->children); child; child = xml_element(child->next))

/* The first of that name, or null. The parent may be null. */
const xmlNode *xml_child(const xmlNode *parent, const char *name);

/* These lie in the arena. An attribute may be missing, and is then null. The text has no space at its ends. */
const char *xml_attribute(const Xml *xml, const xmlNode *element, const char *name);
const char *xml_text(const Xml *xml, const xmlNode *element);

/* All of the text, and the offset in the source of each of its bytes and of its end. */
const char *xml_placed_text(const Xml *xml, const xmlNode *element, const uint32_t **offsets);

/* These fail if there is none. */
const xmlNode *xml_need_child(const Xml *xml, const xmlNode *parent, const char *name);
const char *xml_need_attribute(const Xml *xml, const xmlNode *element, const char *name);

/* The element's name, in its start tag. */
Span xml_span(const Xml *xml, const xmlNode *element);

_Noreturn void xml_fail(const Xml *xml, const xmlNode *element, const char *format, ...) PRINTF_LIKE(3, 4);

#endif
