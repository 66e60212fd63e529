#include "support/base/failure.h"

#include "support/base/memory.h"
#include "support/base/message.h"

#include <setjmp.h>
#include <stdlib.h>

static _Thread_local jmp_buf *innermost;
static _Thread_local bool muted;

Status status_worst(Status a, Status b)
{
    static const int weight[] = {[STATUS_OK] = 0, [STATUS_UNKNOWN] = 1, [STATUS_FAILS] = 2, [STATUS_ERROR] = 3};
    return weight[a] >= weight[b] ? a : b;
}

Status attempt(void (*job)(void *context), void *context)
{
    jmp_buf here;
    jmp_buf *const outer = innermost;
    volatile Status status = STATUS_OK;
    switch (setjmp(here)) {
    case 0:
        innermost = &here;
        job(context);
        break;
    case STATUS_UNKNOWN:
        status = STATUS_UNKNOWN;
        break;
    default:
        status = STATUS_ERROR;
    }
    innermost = outer;
    return status;
}

Status attempt_quietly(void (*job)(void *context), void *context)
{
    bool was_muted = muted;
    muted = true;
    Status status = attempt(job, context);
    muted = was_muted;
    if (status != STATUS_OK && memory_has_run_out())
        abandon(status);
    return status;
}

bool errors_are_muted(void)
{
    return muted && !memory_has_run_out();
}

void abandon(Status status)
{
    if (innermost)
        longjmp(*innermost, (int)status);
    exit((int)status);
}

void fail(Status status, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    message_list(NULL, SEVERITY_ERROR, format, arguments);
    va_end(arguments);
    abandon(status);
}
