/* IMITATOR's property files. */
#ifndef FORMATS_IMITATOR_H
#define FORMATS_IMITATOR_H

#include "ebbttl/properties.h"
#include "timed/automata/model.h"

Property read_imitator_property(Model *model, const Source *source);

#endif
