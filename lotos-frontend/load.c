#include "lotos-frontend/load.h"

#include "lotos-frontend/behaviour/aliasing.h"
#include "lotos-frontend/behaviour/compile.h"
#include "lotos-frontend/semantics/functionality.h"
#include "lotos-frontend/semantics/resolve.h"
#include "lotos-frontend/syntax/parser.h"

#include "lts/formats/stream.h"

#include <string.h>

static void refuse_transition_system(const Source *source)
{
    const char *text = source->text + strspn(source->text, " \t\n");
    if (strncmp(text, "des (", 5) == 0 || strncmp(text, "des(", 4) == 0 ||
        strncmp(text, STREAM_MAGIC " ", sizeof STREAM_MAGIC) == 0)
        fail_at((Span){source, (uint32_t)(text - source->text), 1}, STATUS_ERROR,
                "this is a transition system, not LOTOS; ebbcheck and lts2dot read it as it is");
}

/* The specification; or the first process, for choice one that no library has brought. */
static const Process *choose_root(const Process *top, const Source *source)
{
    if (top->body)
        return top;
    FOR_EACH(Process *const, process, top->locals)
        if ((*process)->name.span.source == source)
            return *process;
    return top->locals.items[0];
}

Program *load_program(const char *path, const LoadOptions *options)
{
    Program *program = NEW(Program);
    Arena *arena = &program->arena;
    const Source *source = source_read(arena, path);
    refuse_transition_system(source);
    Strings names = names_new();
    Tokens tokens = tokenise_with_libraries(source, &names, &options->folders, arena);
    Process *top = parse_specification(&tokens, arena);
    release(tokens.items);
    strings_free(&names);

    Diagnostics diagnostics = {.quiet = options->quiet};
    program->processes = resolve_names(top, arena, &diagnostics);
    check_functionality(&program->processes, &diagnostics);
    diagnostics_flush(&diagnostics);

    program->root = choose_root(top, source);
    compile(program);
    warn_of_aliased_gates(program, &diagnostics);
    diagnostics_flush(&diagnostics);
    return program;
}
