#include "timed/nets/formats/pnml.h"

#include "timed/common/xml.h"

#include <string.h>

typedef struct {
    const xmlNode *element;
    bool is_place;
    uint32_t index; /* NONE for a reference that is not yet resolved */
} Node;

typedef struct {
    Net *net;
    Xml xml;
    Strings ids;
    VECTOR(Node) nodes; /* by id */
    VECTOR(const xmlNode *) arcs;
} Reader;

static bool is_among(const char *word, const char *const *words)
{
    while (*words && strcasecmp(word, *words) != 0)
        words++;
    return *words;
}

/* What is not known could change the meaning, so it is not skipped. */
static void allow_only(const Reader *reader, const xmlNode *element, const char *const *known)
{
    static const char *const harmless[] = {"name",   "graphics", "toolspecific", "label",
                                           "labels", "text",     "orientation",  NULL};
    static const char *const coloured[] = {"hlinitialMarking", "hlinscription", "declaration", "condition", NULL};
    FOR_EACH_CHILD(child, element) {
        if (is_among(xml_name(child), coloured))
            xml_fail(&reader->xml, child, "coloured nets are not supported; unfold this one to a P/T net");
        if (!is_among(xml_name(child), harmless) && !is_among(xml_name(child), known))
            xml_fail(&reader->xml, child, "<%s> in a <%s> is not supported", xml_name(child), xml_name(element));
    }
}

/* A label's <text>, or the <value> of older tools. */
static const char *label_of(const Reader *reader, const xmlNode *label)
{
    const xmlNode *text = xml_child(label, "text") ? xml_child(label, "text") : xml_child(label, "value");
    const char *value = xml_attribute(&reader->xml, label, "value");
    return value ? value : xml_text(&reader->xml, text ? text : label);
}

static uint64_t number_in(const Reader *reader, const xmlNode *element, const char *text)
{
    const char *at = text;
    uint64_t number = 0;
    for (; is_digit(*at); at++)
        number = number > MAX_TIME_CONSTANT ? number : number * 10 + (uint64_t)(*at - '0');
    if (at == text || at[*at == '.' ? 1 + strspn(at + 1, "0") : 0] != '\0')
        xml_fail(&reader->xml, element, "expected a whole number in <%s>, found '%s'", xml_name(element), text);
    return number;
}

static void read_interval(const Reader *reader, TransitionId transition, const xmlNode *element)
{
    const Xml *xml = &reader->xml;
    const char *closure = xml_attribute(xml, element, "closure");
    closure = closure ? closure : "closed";
    if (!is_among(closure, (const char *const[]){"closed", "open", "closed-open", "open-closed", NULL}))
        xml_fail(xml, element, "the closure must be closed, open, closed-open or open-closed, not '%s'", closure);
    const xmlNode *low = xml_element(element->children);
    const xmlNode *high = low ? xml_element(low->next) : NULL;
    if (!high || xml_element(high->next))
        xml_fail(xml, element, "an interval needs just two bounds");
    bool infinite =
        xml_is(high, "infinity") || is_among(xml_text(xml, high), (const char *const[]){"infty", "w", NULL});
    Interval interval = {number_in(reader, low, xml_text(xml, low)),
                         infinite ? UINT64_MAX : number_in(reader, high, xml_text(xml, high)),
                         strncasecmp(closure, "open", 4) == 0, has_suffix(closure, "open")};
    net_restrict(reader->net, transition, interval, xml_span(xml, element));
}

static void read_node(Reader *reader, const xmlNode *element, bool is_place)
{
    const Xml *xml = &reader->xml;
    const char *id = xml_need_attribute(xml, element, "id");
    uint32_t number = strings_intern(&reader->ids, id, strlen(id));
    if (number < reader->nodes.count)
        xml_fail(xml, element, "the id %s is already used, in line %zu", id,
                 span_line(xml_span(xml, reader->nodes.items[number].element)));
    uint32_t index = NONE;
    if (xml_is(element, "place")) {
        allow_only(reader, element, (const char *const[]){"initialMarking", NULL});
        index = net_place(reader->net, id, xml_span(xml, element));
        const xmlNode *marking = xml_child(element, "initialMarking");
        if (marking && *label_of(reader, marking))
            net_add_tokens(reader->net, index, number_in(reader, marking, label_of(reader, marking)),
                           xml_span(xml, marking));
    } else if (xml_is(element, "transition")) {
        allow_only(reader, element, (const char *const[]){"delay", NULL});
        index = net_transition(reader->net, id, xml_span(xml, element));
        if (xml_child(element, "delay"))
            read_interval(reader, index, xml_need_child(xml, xml_child(element, "delay"), "interval"));
    }
    PUSH(reader->nodes, (Node){element, is_place, index});
}

static void read_page(Reader *reader, const xmlNode *page)
{
    allow_only(reader, page,
               (const char *const[]){"page", "place", "transition", "arc", "referencePlace", "referenceTransition",
                                     "finalmarkings", NULL});
    FOR_EACH_CHILD(child, page) {
        if (xml_is(child, "page"))
            read_page(reader, child);
        else if (xml_is(child, "place") || xml_is(child, "referencePlace"))
            read_node(reader, child, true);
        else if (xml_is(child, "transition") || xml_is(child, "referenceTransition"))
            read_node(reader, child, false);
        else if (xml_is(child, "arc"))
            PUSH(reader->arcs, child);
    }
}

static Node *node_at(const Reader *reader, const xmlNode *element, const char *attribute)
{
    const char *id = xml_need_attribute(&reader->xml, element, attribute);
    uint32_t number = strings_find(&reader->ids, id, strlen(id));
    if (number == NONE)
        xml_fail(&reader->xml, element, "there is no node with the id %s", id);
    return &reader->nodes.items[number];
}

static void resolve(const Reader *reader, Node *reference)
{
    const Node *node = reference;
    for (size_t steps = 0; node->index == NONE; steps++) {
        if (steps > reader->nodes.count)
            xml_fail(&reader->xml, reference->element, "this reference leads round in a circle");
        node = node_at(reader, node->element, "ref");
        if (node->is_place != reference->is_place)
            xml_fail(&reader->xml, reference->element, "this <%s> refers to a <%s>", xml_name(reference->element),
                     xml_name(node->element));
    }
    for (; reference->index == NONE; reference = node_at(reader, reference->element, "ref"))
        reference->index = node->index;
}

static void read_arc(const Reader *reader, const xmlNode *arc)
{
    const Xml *xml = &reader->xml;
    allow_only(reader, arc, (const char *const[]){"inscription", "type", "arctype", "arcpath", NULL});
    const Node *source = node_at(reader, arc, "source");
    const Node *target = node_at(reader, arc, "target");
    if (source->is_place == target->is_place)
        xml_fail(xml, arc, "this arc joins two %s", source->is_place ? "places" : "transitions");
    const xmlNode *typed = xml_child(arc, "type") ? xml_child(arc, "type") : xml_child(arc, "arctype");
    const char *type = typed ? label_of(reader, typed) : xml_attribute(xml, arc, "type");
    ArcKind kind = source->is_place ? ARC_INPUT : ARC_OUTPUT;
    if (type && strcasecmp(type, "normal") != 0) {
        if (!is_among(type, (const char *const[]){"test", "read", "inhibitor", NULL}))
            xml_fail(xml, typed ? typed : arc, "%s arcs are not supported", type);
        if (!source->is_place)
            xml_fail(xml, arc, "only an arc from a place can be a read or inhibitor arc");
        kind = strcasecmp(type, "inhibitor") == 0 ? ARC_INHIBITOR : ARC_READ;
    }
    const xmlNode *inscription = xml_child(arc, "inscription");
    uint64_t weight = inscription ? number_in(reader, inscription, label_of(reader, inscription)) : 1;
    net_add_arc(reader->net, (source->is_place ? target : source)->index, (source->is_place ? source : target)->index,
                kind, weight, xml_span(xml, arc));
}

static const char *name_of(const Reader *reader, const Node *node, bool is_place)
{
    const xmlNode *label = xml_child(node->element, "name");
    if (!label || !xml_is(node->element, is_place ? "place" : "transition"))
        return NULL;
    const char *name = label_of(reader, label);
    return *name && !strchr(name, '\n') ? name : NULL;
}

/* Editors make up the ids. So a node goes by its name too, unless another has that name or id. */
static void adopt_names(const Reader *reader, bool is_place)
{
    Net *net = reader->net;
    NameTable *table = is_place ? &net->place_names : &net->transition_names;
    Strings names = {0};
    Numbers uses = {0};
    for (int pass = 0; pass < 2; pass++)
        FOR_EACH(const Node, node, reader->nodes) {
            const char *name = name_of(reader, node, is_place);
            if (!name)
                continue;
            uint32_t number = strings_intern(&names, name, strlen(name));
            EXTEND(uses, (size_t)number + 1, 0);
            uses.items[number] += pass == 0;
            if (pass == 0 || uses.items[number] > 1 || names_find(table, name, strlen(name)) != NONE)
                continue;
            names_add(table, name, node->index);
            *(is_place ? &net->places.items[node->index].name : &net->transitions.items[node->index].name) = name;
        }
    strings_free(&names);
    release(uses.items);
}

static const xmlNode *the_net(const Xml *xml)
{
    if (xml_is(xml->root, "TPN"))
        xml_fail(xml, xml->root, "Roméo's format is not supported; export the net as PNML or as TINA's .net");
    if (!xml_is(xml->root, "pnml"))
        xml_fail(xml, xml->root, "this is no net: expected <pnml>, found <%s>", xml_name(xml->root));
    const xmlNode *net = xml_need_child(xml, xml->root, "net");
    FOR_EACH_CHILD(child, xml->root)
        if (child != net && xml_is(child, "net"))
            xml_fail(xml, child, "a file with several nets is not supported");
    const char *type = xml_attribute(xml, net, "type");
    if (type && (strstr(type, "symmetricnet") || strstr(type, "highlevelnet") || strstr(type, "hlpn")))
        xml_fail(xml, net, "coloured nets are not supported; unfold this one to a P/T net");
    return net;
}

void read_pnml(Net *net, const Source *source)
{
    Reader reader = {net, .xml = xml_parse(source, &net->arena)};
    read_page(&reader, the_net(&reader.xml));
    FOR_EACH(Node, node, reader.nodes)
        resolve(&reader, node);
    FOR_EACH(const xmlNode *, arc, reader.arcs)
        read_arc(&reader, *arc);
    adopt_names(&reader, true);
    adopt_names(&reader, false);
    strings_free(&reader.ids);
    release(reader.nodes.items);
    release(reader.arcs.items);
    xml_free(&reader.xml);
}
