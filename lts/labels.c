#include "lts/labels.h"

#include <string.h>

Labels *labels_new(void)
{
    Labels *labels = NEW(Labels);
    labels_intern(labels, "i", 1);
    strings_intern(&labels->texts, "tau", 3);
    PUSH(labels->of_text, LABEL_INTERNAL);
    return labels;
}

void labels_free(Labels *labels)
{
    release(labels->all.items);
    strings_free(&labels->texts);
    strings_free(&labels->origins);
    release(labels->of_text.items);
    release(labels->of_origin.items);
    release(labels);
}

LabelId labels_intern(Labels *labels, const char *text, size_t length)
{
    uint32_t number = strings_intern(&labels->texts, text, length);
    if (number == labels->of_text.count) {
        LabelId label = (LabelId)labels->all.count;
        PUSH(labels->all, (Label){labels->texts.texts.items[number], NULL, label});
        PUSH(labels->of_text, label);
    }
    return labels->of_text.items[number];
}

LabelId labels_intern_hidden(Labels *labels, const char *origin, size_t length)
{
    uint32_t number = strings_intern(&labels->origins, origin, length);
    if (number == labels->of_origin.count) {
        PUSH(labels->all, (Label){"i", labels->origins.texts.items[number], LABEL_INTERNAL});
        PUSH(labels->of_origin, (LabelId)labels->all.count - 1);
    }
    return labels->of_origin.items[number];
}

bool label_is_exit(const Labels *labels, LabelId label)
{
    const char *text = label_text(labels, label);
    if (strncmp(text, "exit", 4) != 0)
        return false;
    const char *values = text + 4 + strspn(text + 4, " ");
    return *values == '\0' || *values == '!' || *values == '(';
}

LabelId labels_copy(Labels *labels, const Labels *from, LabelId label)
{
    const Label *old = &from->all.items[label];
    return old->origin ? labels_intern_hidden(labels, old->origin, strlen(old->origin))
                       : labels_intern(labels, old->text, strlen(old->text));
}

void print_label(Text *text, const Labels *labels, LabelId label)
{
    text_add(text, label_text(labels, label));
    if (labels->all.items[label].origin)
        text_format(text, " (%s)", labels->all.items[label].origin);
}
