/* Checks CTL on a 1-safe time Petri net. At a limit, the verdicts not yet known are unknown. */
#ifndef NETS_CHECK_H
#define NETS_CHECK_H

#include "checker/result.h"
#include "timed/nets/net.h"

/* With no properties, it only counts. `markings` gets their number, or null. */
Findings check_net(const Net *net, const Properties *properties, bool tell_all, const char **markings);

#endif
