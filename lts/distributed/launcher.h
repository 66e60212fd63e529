/* mpirun relays what a rank prints. It buffers without bound for a slow reader, takes a closed pipe for a failure, and
   hides a terminal from the rank. */
#ifndef LTS_LAUNCHER_H
#define LTS_LAUNCHER_H

/* If mpirun started this process itself, and writes to a pipe or a terminal, writes there directly from now on. */
void adopt_launcher_outputs(void);

#endif
