#include "lotos-frontend/syntax/include.h"

#include "lotos-frontend/library/built_in.h"
#include "support/base/text.h"
#include "support/tables/map.h"

#include <dirent.h>
#include <string.h>
#include <unistd.h>

typedef struct {
    Tokens tokens;
    size_t next;
    bool in_clause; /* between "library" and "endlib" */
    bool library;   /* it is built in, or included by one that is */
} OpenFile;

typedef struct {
    const Source *main;
    Strings *names;
    const Folders *folders;
    Arena *arena;
    VECTOR(OpenFile) open;
    Map included; /* names, and above them the numbers of built-in files */
    uint64_t digest;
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

/* Null if it is included already, under the name of another of its types. */
static const Source *find_built_in(Includer *includer, Span name)
{
    const BuiltInFile *file = built_in_file_with(span_text(name), name.length);
    if (!file)
        fail_at(name, STATUS_ERROR,
                "there is no %.*s.lib beside this file, in a folder given with -I, or in the standard library",
                SPAN_ARGUMENTS(name));
    if (!map_add(&includer->included, pair_key(1, (uint32_t)(file - built_in_files))))
        return NULL;
    Source *source =
        source_from_text(includer->arena, file->name, (const char *)file->text, strlen((const char *)file->text));
    source->built_in = true;
    return source;
}

static const Source *find_library(Includer *includer, Span name)
{
    Text path = {0};
    bool found =
        (!name.source->built_in && find_beside(&path, name.source, name)) || find_beside(&path, includer->main, name);
    for (size_t k = 0; !found && k < includer->folders->count; k++) {
        const char *folder = includer->folders->items[k];
        path.count = 0;
        text_format(&path, "%s%s", folder, !*folder || has_suffix(folder, "/") ? "" : "/");
        found = find_in_folder(&path, name);
    }
    const Source *source = found ? source_read(includer->arena, text_string(&path)) : find_built_in(includer, name);
    release(path.items);
    return source;
}

static void open_file(Includer *includer, const Source *source)
{
    Tokens tokens = tokenise(source, includer->names);
    for (size_t k = 0; k < source->length; k++)
        includer->digest = hash_mix(includer->digest + (unsigned char)source->text[k]);
    bool library = source->built_in || (includer->open.count > 0 && LAST(includer->open).library);
    PUSH(includer->open, (OpenFile){.tokens = tokens, .library = library});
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
    const Source *source = map_add(&includer->included, name->name) ? find_library(includer, name->span) : NULL;
    if (source)
        open_file(includer, source);
}

Inclusion tokenise_with_libraries(const Source *source, Strings *names, const Folders *folders, Arena *arena)
{
    Includer includer = {.main = source, .names = names, .folders = folders, .arena = arena};
    Inclusion all = {0};
    open_file(&includer, source);
    while (includer.open.count > 0) {
        OpenFile *file = &LAST(includer.open);
        if (file->in_clause) {
            include_next(&includer, file);
            continue;
        }
        Token token = file->tokens.items[file->next++];
        file->in_clause = token.kind == TOKEN_LIBRARY;
        Tokens *into = file->library ? &all.library : &all.text;
        if (token.kind == TOKEN_END)
            release(POP(includer.open).tokens.items);
        if (token.kind == TOKEN_END ? includer.open.count == 0 : token.kind != TOKEN_LIBRARY)
            PUSH(*into, token);
    }
    PUSH(all.library, LAST(all.text));
    all.digest = includer.digest;
    release(includer.open.items);
    map_free(&includer.included);
    return all;
}
