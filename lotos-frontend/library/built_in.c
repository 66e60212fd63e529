#include "lotos-frontend/library/built_in.h"

#include <string.h>

const BuiltInFile *built_in_file_with(const char *type, size_t length)
{
    static const char start[] = "\ntype ";
    if (length > 2 && strncasecmp(type, "X_", 2) == 0) {
        type += 2;
        length -= 2;
    }
    for (const BuiltInFile *file = built_in_files; file->name; file++)
        for (const char *at = (const char *)file->text; (at = strstr(at, start));) {
            at += strlen(start);
            if (strncasecmp(at, type, length) == 0 && at[length] == ' ')
                return file;
        }
    return NULL;
}
