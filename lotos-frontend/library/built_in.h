/* The standard library: the .lib files of this folder, which the build embeds in the executable. */
#ifndef LOTOS_BUILT_IN_H
#define LOTOS_BUILT_IN_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    const char *name;
    const unsigned char *text; /* terminated */
} BuiltInFile;

/* Ended by one with no name. */
extern const BuiltInFile built_in_files[];

/* The file that defines the type, which may have CADP's prefix X_; or null. */
const BuiltInFile *built_in_file_with(const char *type, size_t length);

#endif
