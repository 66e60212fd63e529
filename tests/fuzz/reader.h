/* The readers of one fuzzing program. Each runs in a folder with the samples, and with its input in a file. */
#ifndef FUZZ_READER_H
#define FUZZ_READER_H

#define INPUT "input"

typedef struct {
    const char *name;
    void (*read)(void);
} FuzzedReader;

/* Ended by one with no name. */
extern const FuzzedReader fuzzed_readers[];

#endif
