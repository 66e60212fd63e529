#include "support/io/output.h"

#include "support/base/message.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MAX_DRAFTS = 8, MAX_PROTECTED = 64, PIPE_BYTES = 1 << 20 };

typedef struct {
    dev_t device;
    ino_t number;
} FileId;

static FileId protected_files[MAX_PROTECTED];
static size_t protected_count;

/* The unfinished files, where a signal handler can find them. */
static char *volatile drafts[MAX_DRAFTS];

static void remove_drafts(void)
{
    for (size_t k = 0; k < MAX_DRAFTS; k++)
        if (drafts[k])
            unlink(drafts[k]);
}

static void remove_drafts_and_die(int number)
{
    remove_drafts();
    signal(number, SIG_DFL);
    raise(number);
}

static void replace_draft(const char *old, char *new)
{
    for (size_t k = 0; k < MAX_DRAFTS; k++)
        if (drafts[k] == old) {
            drafts[k] = new;
            return;
        }
}

static void guard_draft(char *draft)
{
    static const int fatal[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGXCPU};
    replace_draft(NULL, draft);
    atexit(remove_drafts);
    for (size_t k = 0; k < COUNT_OF(fatal); k++)
        if (signal(fatal[k], remove_drafts_and_die) == SIG_IGN)
            signal(fatal[k], SIG_IGN);
}

static _Noreturn void unwritable(Output *output)
{
    message(output->name, SEVERITY_ERROR, "cannot write: %s", strerror(errno));
    output->unread = true;
    abandon(STATUS_ERROR);
}

static mode_t default_mode(void)
{
    mode_t mask = umask(0);
    umask(mask);
    return 0666 & ~mask;
}

void output_protect(const char *path)
{
    struct stat file;
    if (protected_count < MAX_PROTECTED && stat(path, &file) == 0 && S_ISREG(file.st_mode))
        protected_files[protected_count++] = (FileId){file.st_dev, file.st_ino};
}

static void refuse_if_protected(Output *output)
{
    struct stat file;
    for (size_t k = 0; k < protected_count && stat(output->name, &file) == 0; k++)
        if (file.st_dev == protected_files[k].device && file.st_ino == protected_files[k].number) {
            message(output->name, SEVERITY_ERROR, "this is an input, and is not overwritten; name another file");
            abandon(STATUS_ERROR);
        }
}

/* The draft lies beside the real file, behind any links, so that renaming it is atomic. */
static void open_draft(Output *output, const struct stat *existing)
{
    if (has_suffix(output->name, ".gz"))
        fail(STATUS_ERROR, "%s would not be compressed; pipe the output through gzip", output->name);
    refuse_if_protected(output);
    if (existing && access(output->name, W_OK) != 0)
        unwritable(output);
    char *resolved = realpath(output->name, NULL);
    Text destination = {0};
    text_add(&destination, resolved ? resolved : output->name);
    free(resolved);
    output->destination = text_string(&destination);
    const char *slash = strrchr(output->destination, '/');
    Text draft = {0};
    text_format(&draft, "%.*s.unfinished-XXXXXX", slash ? (int)(slash + 1 - output->destination) : 0,
                output->destination);
    output->draft = text_string(&draft);
    output->descriptor = mkostemp(output->draft, O_CLOEXEC);
    if (output->descriptor < 0)
        unwritable(output);
    guard_draft(output->draft);
    fchmod(output->descriptor, existing ? existing->st_mode & 0777 : default_mode());
}

static Output *output_new(const char *name, int descriptor)
{
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    Output *output = NEW(Output);
    output->name = name;
    output->descriptor = descriptor;
    RESERVE(output->buffer, (size_t)2 * OUTPUT_BLOCK_BYTES);
    return output;
}

static bool is_standard_output(const char *path)
{
    return !path || strcmp(path, "-") == 0 || strcmp(path, "/dev/stdout") == 0;
}

static Output *output_open_errors(void)
{
    return output_new("<stderr>", STDERR_FILENO);
}

Output *output_open(const char *path)
{
    if (is_standard_output(path)) {
        fcntl(STDOUT_FILENO, F_SETPIPE_SZ, PIPE_BYTES);
        return output_new("<stdout>", STDOUT_FILENO);
    }
    if (strcmp(path, "/dev/stderr") == 0)
        return output_open_errors();
    Output *output = output_new(path, -1);
    struct stat existing;
    bool exists = stat(path, &existing) == 0;
    if (!exists || S_ISREG(existing.st_mode))
        open_draft(output, exists ? &existing : NULL);
    else if ((output->descriptor = open(path, O_WRONLY | O_CLOEXEC)) < 0)
        unwritable(output);
    return output;
}

Output *output_open_beside(const char *path, const char *other)
{
    return other && is_standard_output(other) && is_standard_output(path) ? output_open_errors() : output_open(path);
}

Output *output_open_spool(void)
{
    const char *folder = getenv("TMPDIR");
    Output *spool = output_new(folder && *folder ? folder : P_tmpdir, -1);
    Text path = {0};
    text_format(&path, "%s/ebbtools-XXXXXX", spool->name);
    spool->descriptor = mkostemp(text_string(&path), O_CLOEXEC);
    if (spool->descriptor < 0)
        unwritable(spool);
    unlink(path.items);
    release(path.items);
    return spool;
}

void output_append_spool(Output *output, Output *spool)
{
    output_flush(spool);
    ssize_t count;
    for (off_t done = 0; !output->unread; done += count) {
        char *cursor = output_room(output, OUTPUT_BLOCK_BYTES);
        if ((count = pread(spool->descriptor, cursor, OUTPUT_BLOCK_BYTES, done)) < 0)
            unwritable(spool);
        if (count == 0)
            break;
        output_advance(output, cursor + count);
    }
}

void output_flush(Output *output)
{
    size_t done = 0;
    while (done < output->buffer.count && !output->unread) {
        ssize_t count = write(output->descriptor, output->buffer.items + done, output->buffer.count - done);
        if (count >= 0)
            done += (size_t)count;
        else if (errno == EPIPE)
            output->unread = true;
        else if (errno == EAGAIN)
            poll(&(struct pollfd){.fd = output->descriptor, .events = POLLOUT}, 1, -1);
        else if (errno != EINTR)
            unwritable(output);
    }
    output->buffer.count = 0;
}

static void output_free(Output *output)
{
    if (output->draft)
        replace_draft(output->draft, NULL);
    release(output->draft);
    release(output->destination);
    release(output->buffer.items);
    release(output);
}

void output_close(Output *output)
{
    if (output->draft)
        refuse_if_protected(output);
    output_flush(output);
    if (output->descriptor > STDERR_FILENO && close(output->descriptor) != 0)
        unwritable(output);
    if (output->draft && rename(output->draft, output->destination) != 0)
        unwritable(output);
    output_free(output);
}

void output_discard(Output *output)
{
    if (output->draft)
        unlink(output->draft);
    else
        output_flush(output);
    if (output->descriptor > STDERR_FILENO)
        close(output->descriptor);
    output_free(output);
}

void output_append(Output *output, const char *bytes, size_t length)
{
    output_room(output, length);
    text_append(&output->buffer, bytes, length);
}

void output_add(Output *output, const char *string)
{
    output_append(output, string, strlen(string));
}

void output_format(Output *output, const char *format, ...)
{
    output_room(output, 0);
    va_list arguments;
    va_start(arguments, format);
    text_format_list(&output->buffer, format, arguments);
    va_end(arguments);
}
