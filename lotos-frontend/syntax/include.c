#include "lotos-frontend/syntax/include.h"

#include "support/base/text.h"
#include "support/tables/map.h"

#include <dirent.h>
#include <string.h>
#include <unistd.h>

typedef struct {
    Tokens tokens;
    size_t next;
    bool in_clause; /* between "library" and "endlib" */
} OpenFile;

typedef struct {
    const Source *main;
    Strings *names;
    const Folders *folders;
    Arena *arena;
    VECTOR(OpenFile) open;
    Map included;
} Includer;

/* Names have no case, but file names do. The exact spelling wins, and then the first in sorted order. */
static bool find_in_folder(Text *path, Span name)
{
    size_t folder_length = path->count;
    text_format(path, "%.*s.lib", SPAN_ARGUMENTS(name));
    if (access(text_string(path), F_OK) == 0)
        return true;
    Text folder = {0};
    text_format(&folder, "%.*s.", (int)folder_length, path->items);
    DIR *listing = opendir(text_string(&folder));
    release(folder.items);
    if (!listing)
        return false;
    char *file = path->items + folder_length;
    bool found = false;
    for (const struct dirent *entry; (entry = readdir(listing));)
        if (strcasecmp(entry->d_name, file) == 0 && (!found || strcmp(entry->d_name, file) < 0)) {
            memcpy(file, entry->d_name, path->count - folder_length);
            found = true;
        }
    closedir(listing);
    return found;
}

static bool find_beside(Text *path, const Source *source, Span name)
{
    const char *slash = strrchr(source->name, '/');
    path->count = 0;
    text_append(path, source->name, slash ? (size_t)(slash + 1 - source->name) : 0);
    return find_in_folder(path, name);
}

static const Source *find_library(const Includer *includer, Span name)
{
    Text path = {0};
    bool found = find_beside(&path, name.source, name) || find_beside(&path, includer->main, name);
    for (size_t k = 0; !found && k < includer->folders->count; k++) {
        const char *folder = includer->folders->items[k];
        path.count = 0;
        text_format(&path, "%s%s", folder, !*folder || has_suffix(folder, "/") ? "" : "/");
        found = find_in_folder(&path, name);
    }
    if (!found)
        fail_at(name, STATUS_ERROR, "there is no %.*s.lib beside this file or in a folder given with -I",
                SPAN_ARGUMENTS(name));
    const Source *source = source_read(includer->arena, text_string(&path));
    release(path.items);
    return source;
}

static void open_file(Includer *includer, const Source *source)
{
    Tokens tokens = tokenise(source, includer->names);
    PUSH(includer->open, (OpenFile){.tokens = tokens});
}

/* name ("," | "endlib") */
static void include_next(Includer *includer, OpenFile *file)
{
    const Token *name = &file->tokens.items[file->next];
    if (name->kind != TOKEN_NAME)
        fail_at(name->span, STATUS_ERROR, "expected the name of a library");
    if (name[1].kind != TOKEN_COMMA && name[1].kind != TOKEN_ENDLIB)
        fail_at(name[1].span, STATUS_ERROR, "expected ',' or 'endlib'");
    file->in_clause = name[1].kind == TOKEN_COMMA;
    file->next += 2;
    if (map_add(&includer->included, name->name))
        open_file(includer, find_library(includer, name->span));
}

Tokens tokenise_with_libraries(const Source *source, Strings *names, const Folders *folders, Arena *arena)
{
    Includer includer = {.main = source, .names = names, .folders = folders, .arena = arena};
    Tokens all = {0};
    open_file(&includer, source);
    while (includer.open.count > 0) {
        OpenFile *file = &LAST(includer.open);
        if (file->in_clause) {
            include_next(&includer, file);
            continue;
        }
        Token token = file->tokens.items[file->next++];
        file->in_clause = token.kind == TOKEN_LIBRARY;
        if (token.kind == TOKEN_END)
            release(POP(includer.open).tokens.items);
        if (token.kind == TOKEN_END ? includer.open.count == 0 : token.kind != TOKEN_LIBRARY)
            PUSH(all, token);
    }
    release(includer.open.items);
    map_free(&includer.included);
    return all;
}
