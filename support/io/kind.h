/* What kind of file a text is, by how it starts, so that a command can name the one that reads it. */
#ifndef IO_KIND_H
#define IO_KIND_H

#include "support/io/source.h"

/* Flags. */
typedef enum {
    KIND_LOTOS = 1,
    KIND_SYSTEM = 1 << 1,
    KIND_NET = 1 << 2,
    KIND_TA = 1 << 3,
    KIND_UPPAAL = 1 << 4,
    KIND_IMITATOR = 1 << 5,
    KIND_PROPERTIES = 1 << 6,
    KIND_QUERIES = 1 << 7,
    KIND_IMITATOR_PROPERTY = 1 << 8,
    KIND_CONTEST_PROPERTIES = 1 << 9,
    KIND_ECDAR_PART = 1 << 10,
    KIND_OUTPUT = 1 << 11,
} FileKind;

/* 0 if it is like none. */
FileKind kind_of(const char *text);

/* The error for a text that looks like none of the `accepted` kinds, but like another; or null. */
const char *mistake_in(Arena *arena, const char *text, unsigned accepted, const char *wanted);

/* The same source, in which any error is told as that one. A file that can be read is thus never refused on a guess. */
const Source *source_expecting(Arena *arena, const Source *source, unsigned accepted, const char *wanted);

#endif
