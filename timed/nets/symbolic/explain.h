/* Tells a verdict by a firing sequence, as far as one path can. */
#ifndef NETS_EXPLAIN_H
#define NETS_EXPLAIN_H

#include "timed/common/story.h"
#include "timed/nets/symbolic/space.h"

void explain_net_verdict(Space *space, Teller teller);

/* Abandons the job, with the firing sequence, if some place can get a second token. */
void require_safety(const Space *space);

#endif
