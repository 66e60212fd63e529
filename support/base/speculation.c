#include "support/base/speculation.h"

#include <setjmp.h>
#include <stddef.h>

static _Thread_local jmp_buf *way_out;

bool speculate(void (*job)(void *context), void *context)
{
    jmp_buf here;
    if (setjmp(here) != 0) {
        way_out = NULL;
        return false;
    }
    way_out = &here;
    job(context);
    way_out = NULL;
    return true;
}

void stop_speculating(void)
{
    if (way_out)
        longjmp(*way_out, 1);
}
