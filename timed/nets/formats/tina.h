/* TINA's textual format, .net. */
#ifndef NETS_TINA_H
#define NETS_TINA_H

#include "timed/nets/net.h"

void read_tina(Net *net, const Source *source);

#endif
