#include "dot-export/apart.h"

#include <errno.h>
#include <signal.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

void run_apart(void (*job)(void *context, Output *output), void *context, Output *output)
{
    signal(SIGCHLD, SIG_DFL);
    pid_t child = fork();
    if (child < 0)
        fail(STATUS_UNKNOWN, "cannot start a process for Graphviz: %s", strerror(errno));
    if (child == 0) {
        prctl(PR_SET_PDEATHSIG, SIGKILL);
        job(context, output);
        output_flush(output);
        _exit(STATUS_OK);
    }
    int ending = 0;
    while (waitpid(child, &ending, 0) < 0)
        if (errno != EINTR)
            fail(STATUS_UNKNOWN, "the process for Graphviz is lost: %s", strerror(errno));
    int status = WIFEXITED(ending) ? WEXITSTATUS(ending) : -1;
    if (status == STATUS_ERROR || status == STATUS_UNKNOWN)
        abandon((Status)status);
    if (status != STATUS_OK)
        fail(STATUS_UNKNOWN, "Graphviz has stopped, most likely as memory ran out; draw a smaller system");
}
