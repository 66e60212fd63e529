#include "support/io/kind.h"
#include "timed/automata/formats/formats.h"
#include "timed/common/xml.h"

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
