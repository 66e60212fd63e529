#include "lts/distributed/launcher.h"

#include "support/tables/vector.h"

#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { PATH_BYTES = 64 };

static bool parent_is_launcher(void)
{
    static const char *const names[] = {"mpirun", "mpiexec", "orterun", "prterun"};
    char path[PATH_BYTES];
    char name[PATH_BYTES] = "";
    snprintf(path, sizeof path, "/proc/%d/comm", (int)getppid());
    FILE *file = fopen(path, "r");
    if (!file)
        return false;
    bool found = false;
    if (fgets(name, sizeof name, file))
        for (size_t k = 0; k < COUNT_OF(names); k++)
            found |= strncmp(name, names[k], strlen(names[k])) == 0;
    fclose(file);
    return found;
}

/* A regular file is left to the launcher, as opening it anew would give it a second position. */
static void adopt(int descriptor, bool pipe_too)
{
    char path[PATH_BYTES];
    snprintf(path, sizeof path, "/proc/%d/fd/%d", (int)getppid(), descriptor);
    struct stat target;
    if (stat(path, &target) != 0 || !(S_ISCHR(target.st_mode) || (pipe_too && S_ISFIFO(target.st_mode))))
        return;
    int direct = open(path, O_WRONLY | O_NONBLOCK | O_NOCTTY);
    if (direct < 0)
        return;
    fcntl(direct, F_SETFL, 0);
    dup2(direct, descriptor);
    close(direct);
}

/* The relay is a pseudo-terminal. Anything else is a redirection that a script has made on the way. */
void adopt_launcher_outputs(void)
{
    if (!isatty(STDOUT_FILENO) || !parent_is_launcher())
        return;
    adopt(STDOUT_FILENO, true);
    struct stat errors;
    if (fstat(STDERR_FILENO, &errors) == 0 && S_ISFIFO(errors.st_mode))
        adopt(STDERR_FILENO, false);
}
