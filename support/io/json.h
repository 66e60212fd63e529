/* JSON output, through Jansson. */
#ifndef SUPPORT_JSON_H
#define SUPPORT_JSON_H

#include "support/io/output.h"

#include <jansson.h>

/* Before any value is made: from then on, Jansson's allocations cannot fail. */
void json_start(void);

/* A string, whatever bytes the text holds; null for a null pointer. */
json_t *json_text(const char *text);

/* Writes the value on one line, and frees it. */
void json_write(Output *output, json_t *value);

#endif
