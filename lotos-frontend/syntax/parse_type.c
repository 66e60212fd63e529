#include "lotos-frontend/syntax/cursor.h"

/* sorts = sort ("," sort)* */
static void parse_sorts(Parser *parser, TypeDefinition *type, bool formal)
{
    do {
        Name name = expect_name(parser, "a sort");
        APPEND(parser->arena, type->sorts, (SortDeclaration){name, formal, parser->token[-1].pragma});
    } while (accept(parser, TOKEN_COMMA));
}

/* descriptor = operation | "_" operation "_" */
static OperationDeclaration parse_descriptor(Parser *parser)
{
    bool infix = accept(parser, TOKEN_UNDERSCORE);
    Name name = expect_operation(parser, "the name of an operation");
    if (infix)
        expect(parser, TOKEN_UNDERSCORE);
    return (OperationDeclaration){.name = name, .infix = infix, .pragma = parser->token[-1].pragma};
}

static bool at_descriptor(const Parser *parser)
{
    return looking_at(parser, TOKEN_NAME) || looking_at(parser, TOKEN_SYMBOL) || looking_at(parser, TOKEN_UNDERSCORE);
}

/* operations = (descriptor ("," descriptor)* ":" names? "->" sort)+ */
static void parse_operations(Parser *parser, TypeDefinition *type, bool formal)
{
    do {
        size_t first = type->operations.count;
        do
            APPEND(parser->arena, type->operations, parse_descriptor(parser));
        while (accept(parser, TOKEN_COMMA));
        expect(parser, TOKEN_COLON);
        Names arguments = looking_at(parser, TOKEN_ARROW) ? (Names){0} : parse_names(parser, "a sort or '->'");
        expect(parser, TOKEN_ARROW);
        Name result = expect_name(parser, "a sort");
        for (OperationDeclaration *each = type->operations.items + first; each <= &LAST(type->operations); each++)
            *each = (OperationDeclaration){each->name, each->infix, formal, each->pragma, arguments, result};
    } while (at_descriptor(parser));
}

/* equation = (condition ("," condition)* "=>")? expression "=" expression */
static void parse_equation(Parser *parser, EquationText *equation)
{
    equation->sides = parse_condition(parser);
    if (looking_at(parser, TOKEN_COMMA) || looking_at(parser, TOKEN_IMPLIES)) {
        APPEND(parser->arena, equation->premisses, equation->sides);
        while (accept(parser, TOKEN_COMMA))
            APPEND(parser->arena, equation->premisses, parse_condition(parser));
        expect(parser, TOKEN_IMPLIES);
        equation->sides = parse_condition(parser);
    }
    if (equation->sides.boolean)
        expected(parser, "'=' and the right side of the equation");
}

/* equations = ("forall" declarations | "ofsort" sort ("forall" declarations)? (equation ";"?)* )* */
static void parse_equations(Parser *parser, TypeDefinition *type, bool formal)
{
    EquationText group = {.formal = formal};
    for (;;) {
        if (accept(parser, TOKEN_FORALL))
            parse_declarations(parser, &group.common, false);
        if (!accept(parser, TOKEN_OFSORT))
            break;
        group.sort = expect_name(parser, "a sort");
        group.own = (Declarations){0};
        if (accept(parser, TOKEN_FORALL))
            parse_declarations(parser, &group.own, false);
        for (bool more = true; more && (at_descriptor(parser) || looking_at(parser, TOKEN_OPEN));) {
            APPEND(parser->arena, type->equations, group);
            parse_equation(parser, &LAST(type->equations));
            more = accept(parser, TOKEN_SEMICOLON);
        }
    }
    if (at_descriptor(parser) || looking_at(parser, TOKEN_OPEN) || looking_at(parser, TOKEN_EQUALS))
        expected(parser, group.sort.span.source ? "';' between equations" : "'ofsort' and a sort before the equations");
}

/* replacements = (descriptor "for" descriptor ","?)+ */
static void parse_replacements(Parser *parser, Replacements *replacements)
{
    do {
        Name new = parse_descriptor(parser).name;
        expect(parser, TOKEN_FOR);
        APPEND(parser->arena, *replacements, (Replacement){new, parse_descriptor(parser).name});
    } while (accept(parser, TOKEN_COMMA) || at_descriptor(parser));
}

/* renaming = ("sortnames" replacements | "opnnames" replacements)+ */
static void parse_renaming(Parser *parser, TypeDefinition *type)
{
    if (!looking_at(parser, TOKEN_SORTNAMES) && !looking_at(parser, TOKEN_OPNNAMES))
        expected(parser, "'sortnames' or 'opnnames'");
    while (looking_at(parser, TOKEN_SORTNAMES) || looking_at(parser, TOKEN_OPNNAMES))
        parse_replacements(parser,
                           parser->token++->kind == TOKEN_SORTNAMES ? &type->sort_names : &type->operation_names);
}

/* The sections, formal or not, in any order. */
static void parse_sections(Parser *parser, TypeDefinition *type)
{
    for (;;) {
        TokenKind kind = parser->token->kind;
        if (accept(parser, TOKEN_SORTS) || accept(parser, TOKEN_FORMALSORTS))
            parse_sorts(parser, type, kind == TOKEN_FORMALSORTS);
        else if (accept(parser, TOKEN_OPNS) || accept(parser, TOKEN_FORMALOPNS))
            parse_operations(parser, type, kind == TOKEN_FORMALOPNS);
        else if (accept(parser, TOKEN_EQNS) || accept(parser, TOKEN_FORMALEQNS))
            parse_equations(parser, type, kind == TOKEN_FORMALEQNS);
        else
            return;
    }
}

/* type = "type" name "is" names? (sections | "renamedby" renaming | "actualizedby" names ("using" renaming)?) "endtype"
 */
TypeDefinition *parse_type(Parser *parser)
{
    TypeDefinition *type = ARENA_NEW(parser->arena, TypeDefinition);
    type->name = expect_name(parser, "the name of the type");
    expect(parser, TOKEN_IS);
    if (looking_at(parser, TOKEN_NAME))
        type->imports = parse_names(parser, "a type");
    if (type->imports.count > 0 && accept(parser, TOKEN_RENAMEDBY)) {
        type->form = TYPE_RENAMES;
        parse_renaming(parser, type);
    } else if (type->imports.count > 0 && accept(parser, TOKEN_ACTUALIZEDBY)) {
        type->form = TYPE_ACTUALISES;
        type->actuals = parse_names(parser, "a type");
        if (accept(parser, TOKEN_USING))
            parse_renaming(parser, type);
    } else {
        parse_sections(parser, type);
    }
    if (!accept(parser, TOKEN_ENDTYPE))
        expected(parser, type->form == TYPE_EXTENDS ? "'sorts', 'opns', 'eqns' or 'endtype'" : "'endtype'");
    return type;
}
