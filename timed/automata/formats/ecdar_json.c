/* The folder of an ECDAR project: a JSON file for each component, and others for the declarations and queries. */
#include "support/io/json.h"
#include "support/io/recode.h"
#include "timed/automata/formats/formats.h"
#include "timed/automata/uppaal/document.h"

#include <dirent.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

typedef struct {
    Arena *arena;
    const Source *source;
    json_t *root;
    Map offsets; /* of strings and objects, as Jansson keeps none */
} File;

static const char *pass_string(const char *at)
{
    for (at = strchr(at, '"') + 1; *at != '"'; at++)
        at += *at == '\\';
    return at + 1;
}

/* The strings of the text come in the order of the tree. */
static const char *find_offsets(File *file, json_t *value, const char *at)
{
    if (json_is_string(value) || json_is_object(value))
        map_put(&file->offsets, (uintptr_t)value,
                (uint32_t)(strchr(at, json_is_object(value) ? '{' : '"') - file->source->text));
    if (json_is_string(value))
        return pass_string(at);
    for (size_t k = 0; k < json_array_size(value); k++)
        at = find_offsets(file, json_array_get(value, k), at);
    for (void *entry = json_object_iter(value); entry; entry = json_object_iter_next(value, entry))
        at = find_offsets(file, json_object_iter_value(entry), pass_string(at));
    return at;
}

static File file_open(Arena *arena, const char *path)
{
    File file = {arena, .source = source_with_plain_spaces(arena, source_read(arena, path), "\f\t")};
    json_error_t error;
    file.root = json_loads(file.source->text, JSON_REJECT_DUPLICATES, &error);
    if (!file.root)
        fail_at((Span){file.source, (uint32_t)(error.position > 0 ? error.position - 1 : 0), 1}, STATUS_ERROR,
                "this is not JSON: %s", error.text);
    find_offsets(&file, file.root, file.source->text);
    return file;
}

static void file_close(File *file)
{
    json_decref(file->root);
    map_free(&file->offsets);
}

static Span span_of(const File *file, const json_t *value)
{
    uint32_t offset = map_get(&file->offsets, (uintptr_t)value);
    return (Span){file->source, offset == NONE ? 0 : offset, 1};
}

static const json_t *member_of(const File *file, const json_t *object, const char *key, json_type type, bool needed)
{
    const json_t *value = json_object_get(object, key);
    if ((!value || json_is_null(value)) && !needed)
        return NULL;
    if (!value || json_typeof(value) != type)
        fail_at(span_of(file, object), STATUS_ERROR, "this needs the key \"%s\", with %s", key,
                type == JSON_STRING ? "a string" : "an array");
    return value;
}

static Token word_of(const File *file, const json_t *object, const char *key)
{
    const json_t *value = member_of(file, object, key, JSON_STRING, true);
    Span span = span_of(file, value);
    span.length = (uint32_t)(pass_string(span_text(span)) - span_text(span)) - 2;
    span.offset++;
    return (Token){TOKEN_NAME, arena_format(file->arena, "%s", json_string_value(value)), span};
}

static const Token *tokens_of(const File *file, const json_t *object, const char *key)
{
    const json_t *value = member_of(file, object, key, JSON_STRING, false);
    if (!value)
        return NULL;
    const char *text = json_string_value(value);
    uint32_t *offsets = ARENA_ARRAY(file->arena, uint32_t, strlen(text) + 1);
    uint32_t offset = span_of(file, value).offset + 1;
    size_t k = 0;
    while (text[k]) {
        const char *raw = file->source->text + offset;
        size_t length = utf8_length(text + k);
        for (size_t end = k + length; k < end; k++)
            offsets[k] = offset;
        offset += *raw != '\\' ? (uint32_t)length : raw[1] != 'u' ? 2 : length == 4 ? 12 : 6;
    }
    offsets[k] = offset;
    return split_tokens(file->arena, (Excerpt){file->source, text, offsets}, DIALECT_UPPAAL);
}

/* The index of the key's value among the choices. A key that is missing has the first. */
static size_t choice_of(const File *file, const json_t *object, const char *key, const char *const *choices)
{
    if (!json_object_get(object, key))
        return 0;
    Token word = word_of(file, object, key);
    for (size_t k = 0; choices[k]; k++)
        if (token_is(&word, choices[k]))
            return k;
    fail_at(word.span, STATUS_ERROR, "the %s %s is not supported", key, word.text);
}

static DrawnLocation read_location(const File *file, const json_t *object)
{
    static const char *const types[] = {"NORMAL", "INITIAL", "UNIVERSAL", "INCONSISTENT", NULL};
    static const char *const urgencies[] = {"NORMAL", "URGENT", "COMMITTED", NULL};
    size_t type = choice_of(file, object, "type", types);
    size_t urgency = choice_of(file, object, "urgency", urgencies);
    return (DrawnLocation){word_of(file, object, "id"), .invariant = tokens_of(file, object, "invariant"),
                           .initial = type == 1,        .urgent = urgency == 1 || type == 3,
                           .committed = urgency == 2,   .universal = type == 2};
}

static DrawnEdge read_edge(const File *file, const json_t *object)
{
    static const char *const statuses[] = {"INPUT", "OUTPUT", NULL};
    member_of(file, object, "status", JSON_STRING, true);
    return (DrawnEdge){span_of(file, object),
                       word_of(file, object, "sourceLocation"),
                       word_of(file, object, "targetLocation"),
                       tokens_of(file, object, "select"),
                       tokens_of(file, object, "guard"),
                       tokens_of(file, object, "sync"),
                       tokens_of(file, object, "update"),
                       choice_of(file, object, "status", statuses) ? USE_OUTPUT : USE_INPUT};
}

static Template read_component(Arena *arena, const char *path)
{
    File file = file_open(arena, path);
    Template template = {word_of(&file, file.root, "name"),
                         .declarations = tokens_of(&file, file.root, "declarations")};
    const json_t *locations = member_of(&file, file.root, "locations", JSON_ARRAY, true);
    const json_t *edges = member_of(&file, file.root, "edges", JSON_ARRAY, true);
    for (size_t k = 0; k < json_array_size(locations); k++)
        APPEND(arena, template.locations, read_location(&file, json_array_get(locations, k)));
    for (size_t k = 0; k < json_array_size(edges); k++)
        APPEND(arena, template.edges, read_edge(&file, json_array_get(edges, k)));
    file_close(&file);
    return template;
}

static const Token *read_declarations(Arena *arena, const char *path)
{
    if (access(path, F_OK) != 0)
        return NULL;
    File file = file_open(arena, path);
    const Token *tokens = tokens_of(&file, file.root, "declarations");
    file_close(&file);
    return tokens;
}

static void read_queries(Model *model, const char *path)
{
    if (access(path, F_OK) != 0)
        return;
    File file = file_open(&model->arena, path);
    for (size_t k = 0; k < json_array_size(file.root); k++) {
        const Token *query = tokens_of(&file, json_array_get(file.root, k), "query");
        if (has_tokens(query))
            APPEND(&model->arena, model->queries, query);
    }
    file_close(&file);
}

static int is_component(const struct dirent *entry)
{
    return *entry->d_name != '.' && has_suffix(entry->d_name, ".json");
}

void read_ecdar_folder(Model *model, const char *path)
{
    Arena *arena = &model->arena;
    struct dirent **entries;
    int count = scandir(arena_format(arena, "%s/Components", path), &entries, is_component, alphasort);
    if (count <= 0)
        fail(STATUS_ERROR, "%s is a folder, but no ECDAR project: it has no Components/*.json", path);
    VECTOR(const char *) paths = {0};
    for (int k = 0; k < count; k++) {
        APPEND(arena, paths, arena_format(arena, "%s/Components/%s", path, entries[k]->d_name));
        free(entries[k]);
    }
    free(entries);
    json_start();
    Document document = {read_declarations(arena, arena_format(arena, "%s/GlobalDeclarations.json", path)),
                         .system = read_declarations(arena, arena_format(arena, "%s/SystemDeclarations.json", path)),
                         .is_ecdar = true};
    FOR_EACH(const char *, component, paths)
        APPEND(arena, document.templates, read_component(arena, *component));
    read_queries(model, arena_format(arena, "%s/Queries.json", path));
    build_model(model, &document);
    model->start = model->automata.items[0].span;
}
