/* Text that must be made plain UTF-8 before it is read. */
#ifndef IO_RECODE_H
#define IO_RECODE_H

#include "support/io/source.h"

/* The same text in UTF-8, for a language that needs that, or in which a byte of Shift-JIS could pass for a brace or a
   backslash. What is not UTF-8 is taken as Shift-JIS if it reads as that, and otherwise as Latin-1. */
const Source *source_as_utf8(Arena *arena, const Source *source);

/* The same for XML and JSON, whose libraries take nothing else for a space: no-break spaces, and the characters given,
   become plain ones. */
const Source *source_with_plain_spaces(Arena *arena, const Source *source, const char *blanks);

#endif
