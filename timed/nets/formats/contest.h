/* The property files of the Model Checking Contest: CTL and reachability. */
#ifndef NETS_CONTEST_H
#define NETS_CONTEST_H

#include "timed/nets/atoms.h"

/* Reads such a file, or else one of ours. The properties have a net's logic. */
void add_net_properties(Properties *properties, const Source *source);

#endif
