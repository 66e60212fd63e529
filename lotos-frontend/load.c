#include "lotos-frontend/load.h"

#include "lotos-frontend/code/aliasing.h"
#include "lotos-frontend/code/compile.h"
#include "lotos-frontend/semantics/functionality.h"
#include "lotos-frontend/semantics/resolve.h"
#include "lotos-frontend/semantics/root.h"
#include "lotos-frontend/syntax/include.h"
#include "lotos-frontend/syntax/parser.h"
#include "support/io/kind.h"

#include <string.h>

static const Source *read_source(Arena *arena, const char *path, const LoadOptions *options)
{
    static const char calculator[] = "library Natural endlib";
    const Source *source = path ? source_read(arena, path) : options->source;
    if (!source || (options->query && source->length == 0))
        return source_from_text(arena, "<default>", calculator, strlen(calculator));
    return source_expecting(arena, source, KIND_LOTOS, "LOTOS");
}

static Process *parse_with_libraries(const Source *source, Strings *names, const LoadOptions *options, Program *program)
{
    Arena *arena = &program->arena;
    Folders folders = {0};
    FOR_EACH(const Argument, folder, options->folders)
        APPEND(arena, folders, folder->text);
    Inclusion tokens = tokenise_with_libraries(source, names, &folders, arena);
    program->digest = tokens.digest;
    Process *top = parse_specification(&tokens.text, arena);
    TypeDefinitions types = parse_specification(&tokens.library, arena)->types;
    FOR_EACH(TypeDefinition *, type, top->types)
        APPEND(arena, types, *type);
    top->types = types;
    release(tokens.text.items);
    release(tokens.library.items);
    return top;
}

static Tokens tokenise_option(const char *option, const char *text, Strings *names, Arena *arena)
{
    return tokenise(source_from_text(arena, option, text, strlen(text)), names);
}

static void read_program(Program *program, const char *path, const LoadOptions *options, Diagnostics *diagnostics)
{
    Arena *arena = &program->arena;
    const Source *source = read_source(arena, path, options);
    Strings names = names_new();
    Process *top = parse_with_libraries(source, &names, options, program);
    Process *root = default_root(top, source);
    if (options->process) {
        Tokens tokens = tokenise_option("--process", options->process, &names, arena);
        root = root_calling(top, parse_lone_instance(&tokens, arena), arena);
        release(tokens.items);
    }
    if (options->query) {
        Tokens tokens = tokenise_option("--eval", options->query, &names, arena);
        program->query = top->query = parse_lone_expression(&tokens, arena);
        release(tokens.items);
    }
    if (!options->query && !(options->check_only && top->types.count + top->locals.count > 0))
        check_root(root, source, diagnostics);
    program->root = root;
    program->processes = resolve_names(top, &program->algebra, &names, diagnostics);
    strings_free(&names);
}

Program *load_program(const char *path, const LoadOptions *options)
{
    Program *program = NEW(Program);
    program->for_people = options->for_people;
    algebra_init(&program->algebra, &program->arena);
    Diagnostics diagnostics = {.quiet = options->quiet};
    read_program(program, path, options, &diagnostics);
    check_functionality(&program->processes, &program->algebra, &diagnostics);
    diagnostics_flush(&diagnostics);

    compile(program);
    warn_of_aliased_gates(program, &diagnostics);
    diagnostics_flush(&diagnostics);
    program->rewriter =
        rewriter_new(&program->algebra, options->max_rewrites ? options->max_rewrites : DEFAULT_MAX_REWRITES);
    program->domains = domains_new(program->rewriter);
    FOR_EACH(const Argument, range, options->ranges)
        domains_set_range(program->domains, range->text);
    return program;
}

void load_options_free(LoadOptions *options)
{
    release(options->folders.items);
    release(options->ranges.items);
}
