/* Place/transition nets in PNML, with the intervals that TINA adds. */
#ifndef NETS_PNML_H
#define NETS_PNML_H

#include "timed/nets/net.h"

void read_pnml(Net *net, const Source *source);

#endif
