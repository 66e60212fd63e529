#include "timed/nets/formats/contest.h"

#include "ebbttl/print.h"
#include "timed/common/xml.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    Xml xml;
    const Net *net;
    Arena *arena;
} Reader;

static const Formula *read_formula(const Reader *reader, const xmlNode *element);

static const xmlNode *only_child(const Reader *reader, const xmlNode *parent)
{
    const xmlNode *child = xml_element(parent->children);
    if (!child || xml_element(child->next))
        xml_fail(&reader->xml, parent, "<%s> needs just one element in it", xml_name(parent));
    return child;
}

static const Formula *read_inner(const Reader *reader, const xmlNode *parent)
{
    return read_formula(reader, only_child(reader, parent));
}

static void read_nodes(const Reader *reader, const xmlNode *parent, const char *kind, const NameTable *table,
                       Numbers *nodes)
{
    FOR_EACH_CHILD(child, parent) {
        if (!xml_is(child, kind))
            xml_fail(&reader->xml, child, "expected <%s>, found <%s>", kind, xml_name(child));
        const char *name = xml_text(&reader->xml, child);
        uint32_t node = names_find(table, name, strlen(name));
        if (node == NONE)
            xml_fail(&reader->xml, child, "there is no %s %s", kind, name);
        APPEND(reader->arena, *nodes, node);
    }
}

static void read_sum(const Reader *reader, const xmlNode *element, TokenSum *sum)
{
    if (xml_is(element, "tokens-count")) {
        read_nodes(reader, element, "place", &reader->net->place_names, &sum->places);
    } else if (xml_is(element, "integer-sum")) {
        FOR_EACH_CHILD(child, element)
            read_sum(reader, child, sum);
    } else if (xml_is(element, "integer-constant")) {
        const char *text = xml_text(&reader->xml, element);
        char *end;
        long long number = strtoll(text, &end, 10);
        if (end == text || *end || number > MAX_TOKENS || number < -MAX_TOKENS)
            xml_fail(&reader->xml, element, "expected a whole number up to %d, found '%s'", MAX_TOKENS, text);
        sum->constant += number;
    } else {
        xml_fail(&reader->xml, element, "<%s> is not supported as a number", xml_name(element));
    }
}

static const Formula *read_atom(const Reader *reader, const xmlNode *element)
{
    static const char *const comparisons[] = {"integer-lt", "integer-le", "integer-eq",
                                              "integer-ne", "integer-ge", "integer-gt"};
    NetAtom *atom = ARENA_NEW(reader->arena, NetAtom);
    size_t comparison = 0;
    while (comparison < COUNT_OF(comparisons) && !xml_is(element, comparisons[comparison]))
        comparison++;
    if (comparison < COUNT_OF(comparisons)) {
        const xmlNode *left = xml_element(element->children);
        const xmlNode *right = left ? xml_element(left->next) : NULL;
        if (!right || xml_element(right->next))
            xml_fail(&reader->xml, element, "<%s> needs just two elements in it", xml_name(element));
        *atom = (NetAtom){ATOM_COMPARISON, .comparison = (Relation)comparison};
        read_sum(reader, left, &atom->left);
        read_sum(reader, right, &atom->right);
    } else if (xml_is(element, "is-fireable")) {
        atom->kind = ATOM_FIREABLE;
        read_nodes(reader, element, "transition", &reader->net->transition_names, &atom->transitions);
    } else if (!xml_is(element, "deadlock")) {
        bool linear = xml_is(element, "globally") || xml_is(element, "finally") || xml_is(element, "next") ||
                      xml_is(element, "until");
        xml_fail(&reader->xml, element,
                 linear ? "LTL is not supported: <%s> needs a path quantifier of its own" : "<%s> is not supported",
                 xml_name(element));
    }
    Formula *formula = formula_new(reader->arena, FORMULA_ATOM, xml_span(&reader->xml, element), NULL, NULL);
    Text text = {0};
    print_net_atom(&text, reader->net, atom);
    formula->detail = atom;
    formula->text = text_keep(&text, reader->arena);
    return formula;
}

static const Formula *read_quantified(const Reader *reader, const xmlNode *element, bool all)
{
    const xmlNode *path = only_child(reader, element);
    Span span = xml_span(&reader->xml, path);
    if (xml_is(path, "until")) {
        const Formula *keep = read_inner(reader, xml_need_child(&reader->xml, path, "before"));
        return formula_new(reader->arena, all ? FORMULA_AU : FORMULA_EU, span, keep,
                           read_inner(reader, xml_need_child(&reader->xml, path, "reach")));
    }
    if (xml_is(path, "globally"))
        return formula_new(reader->arena, all ? FORMULA_AG : FORMULA_EG, span, read_inner(reader, path), NULL);
    if (xml_is(path, "finally"))
        return formula_new(reader->arena, all ? FORMULA_AF : FORMULA_EF, span, read_inner(reader, path), NULL);
    if (!xml_is(path, "next"))
        xml_fail(&reader->xml, path, "LTL is not supported: expected <globally>, <finally>, <next> or <until>");
    return formula_new(reader->arena, all ? FORMULA_AX : FORMULA_EX, span, read_inner(reader, path), NULL);
}

static const Formula *read_formula(const Reader *reader, const xmlNode *element)
{
    Span span = xml_span(&reader->xml, element);
    if (xml_is(element, "all-paths") || xml_is(element, "exists-path"))
        return read_quantified(reader, element, xml_is(element, "all-paths"));
    if (xml_is(element, "negation"))
        return formula_new(reader->arena, FORMULA_NOT, span, read_inner(reader, element), NULL);
    if (xml_is(element, "true") || xml_is(element, "false"))
        return formula_new(reader->arena, xml_is(element, "true") ? FORMULA_TRUE : FORMULA_FALSE, span, NULL, NULL);
    if (!xml_is(element, "conjunction") && !xml_is(element, "disjunction"))
        return read_atom(reader, element);
    Formula *formula =
        formula_new(reader->arena, xml_is(element, "conjunction") ? FORMULA_AND : FORMULA_OR, span, NULL, NULL);
    FOR_EACH_CHILD(child, element)
        formula_add_operand(reader->arena, formula, read_formula(reader, child));
    if (formula->operands.count == 0)
        xml_fail(&reader->xml, element, "this <%s> is empty", xml_name(element));
    return formula->operands.count == 1 ? operand(formula, 0) : formula;
}

void add_net_properties(Properties *properties, const Source *source)
{
    if (!looks_like_xml(source)) {
        properties_add_file(properties, source);
        return;
    }
    Reader reader = {xml_parse(source, &properties->arena), properties->logic->model, &properties->arena};
    const Xml *xml = &reader.xml;
    if (!xml_is(xml->root, "property-set"))
        xml_fail(xml, xml->root, "this is no property file: expected <property-set>, found <%s>", xml_name(xml->root));
    FOR_EACH_CHILD(property, xml->root) {
        const Formula *formula = read_inner(&reader, xml_need_child(xml, property, "formula"));
        Text text = {0};
        formula_print(&text, formula, NULL);
        PUSH(properties->all,
             (Property){xml_text(xml, xml_need_child(xml, property, "id")), text_keep(&text, reader.arena), formula});
    }
    xml_free(&reader.xml);
}
