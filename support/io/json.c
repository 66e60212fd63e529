#include "support/io/json.h"

static void *allocate_bytes(size_t bytes)
{
    return allocate(bytes, 1);
}

void json_start(void)
{
    json_set_alloc_funcs(allocate_bytes, release);
}

json_t *json_text(const char *text)
{
    if (!text)
        return json_null();
    Text valid = {0};
    text_add_utf8(&valid, text);
    json_t *string = json_string(text_string(&valid));
    release(valid.items);
    return string;
}

static int append(const char *bytes, size_t length, void *output)
{
    output_append(output, bytes, length);
    return 0;
}

void json_write(Output *output, json_t *value)
{
    json_dump_callback(value, append, output, 0);
    output_add(output, "\n");
    json_decref(value);
}
