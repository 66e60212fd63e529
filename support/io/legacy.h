/* Text in the encodings that came before Unicode. */
#ifndef IO_LEGACY_H
#define IO_LEGACY_H

#include "support/io/source.h"

/* The same text in UTF-8, for a language that needs that, or in which a byte of Shift-JIS could pass for a brace or a
   backslash. What is not UTF-8 is taken as Shift-JIS if it reads as that, and otherwise as Latin-1. */
const Source *source_as_utf8(Arena *arena, const Source *source);

#endif
