/* The one way in for text: whole lines of UTF-8, in large blocks, from a file or a pipe. Gzip, byte-order marks, UTF-16
   and line ends are dealt with here, so that a reader sees only "\n" and never a zero byte. */
#ifndef SUPPORT_INPUT_H
#define SUPPORT_INPUT_H

#include <stdbool.h>
#include <stddef.h>

typedef struct Input Input;

/* A reader may look this many bytes past the end of its lines. */
enum { INPUT_SLACK = 16 };

typedef struct {
    const char *begin, *end; /* if not empty, end[-1] is a newline */
    bool unterminated;       /* the input ended in mid-line, and that newline was added */
} Lines;

/* "-" is standard input. */
Input *input_open(const char *path);
void input_close(Input *input);

/* The name for messages. It outlives the input. */
const char *input_name(const Input *input);
const char *input_name_of(const char *path);

/* Reads once, and gives the lines that are then whole, which may be none; false at the end of the input.
   They are good until the next call. */
bool input_read(Input *input, Lines *lines);

/* Whether a read would return within the time given. */
bool input_ready(const Input *input, int milliseconds);

#endif
