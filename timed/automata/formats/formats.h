/* The readers behind model_read. */
#ifndef FORMATS_FORMATS_H
#define FORMATS_FORMATS_H

#include "timed/automata/model.h"

void read_ta(Model *model, const Source *source);
void read_imitator(Model *model, const Source *source);
void read_uppaal(Model *model, const Source *source);
void read_ecdar_folder(Model *model, const char *path);

#endif
