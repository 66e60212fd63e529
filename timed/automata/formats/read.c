#include "support/cli/suggestion.h"
#include "support/io/kind.h"
#include "timed/automata/formats/conditions.h"
#include "timed/automata/formats/formats.h"
#include "timed/common/xml.h"

#include <string.h>
#include <sys/stat.h>

Model *model_read(const char *path)
{
    Model *model = NEW(Model);
    model->scale = 1;
    struct stat status;
    if (stat(path, &status) == 0 && S_ISDIR(status.st_mode)) {
        read_ecdar_folder(model, path);
    } else {
        const Source *source = source_expecting(&model->arena, source_read(&model->arena, path),
                                                KIND_TA | KIND_UPPAAL | KIND_IMITATOR, "a model of timed automata");
        bool is_imitator = has_suffix(source->name, ".imi") || kind_of(source->text) == KIND_IMITATOR;
        model->start = (Span){source, 0, 0};
        (looks_like_xml(source) ? read_uppaal : is_imitator ? read_imitator : read_ta)(model, source);
    }
    if (model->automata.count == 0)
        fail_at(model->start, STATUS_ERROR, "the model has no automaton");
    return model;
}

static Real *find_parameter(Model *model, const Token *name)
{
    Strings known = {0};
    Real *found = NULL;
    FOR_EACH(Real, real, model->reals)
        if (real->kind == REAL_PARAMETER) {
            strings_intern(&known, real->name, strlen(real->name));
            found = token_is(name, real->name) ? real : found;
        }
    if (!found)
        fail_undeclared(name->span, "parameter", &known);
    strings_free(&known);
    return found;
}

void set_parameters(Model *model, const char *text)
{
    Arena *arena = &model->arena;
    Excerpt excerpt = excerpt_of(source_from_text(arena, "--set", text, strlen(text)));
    ConditionReader reader = {.cursor = {.token = split_tokens(arena, excerpt, DIALECT_QUERIES)}, .model = model};
    do {
        const Token *name = need_name(&reader.cursor, "the name of a parameter");
        Real *real = find_parameter(model, name);
        need_token(&reader.cursor, "=");
        Fraction value = read_constant(&reader);
        if (real->is_set)
            fail_at(name->span, STATUS_ERROR, "%s is set twice", real->name);
        if (value.numerator < 0 && model->format == FORMAT_TA)
            fail_at(span_since(&reader.cursor, name), STATUS_ERROR, "a parameter cannot be negative");
        real->is_set = true;
        real->value = value;
    } while (take_token(&reader.cursor, ","));
    need_end(&reader.cursor, "a comma");
}

Model *read_linear_model(const char *path, Arguments *settings)
{
    Model *model = model_read(path);
    if (model->format == FORMAT_UPPAAL)
        fail_at(model->start, STATUS_ERROR, "this is a model of UPPAAL or ECDAR, which tacheck reads");
    refuse_clashing_outputs(model);
    FOR_EACH(const Argument, setting, *settings)
        set_parameters(model, setting->text);
    release(settings->items);
    return model;
}
