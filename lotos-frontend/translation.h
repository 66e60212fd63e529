/* What lotos2lts and lotos2lts-mpi share: their options, and the jobs that one process does alone. */
#ifndef LOTOS_TRANSLATION_H
#define LOTOS_TRANSLATION_H

#include "lotos-frontend/load.h"
#include "lts/explorer/generate.h"

typedef struct {
    LoadOptions loading;
    GenerateOptions generation;
    const char *input; /* null if a term is evaluated with no specification */
} Translation;

/* `command` lacks only its options. */
Translation translation_parse(Command command, int argc, char **argv);

/* Whether the job is to list the states, as against checking, evaluating or reducing. */
bool translation_is_search(const Translation *translation);

Status translate(const Translation *translation);

#endif
