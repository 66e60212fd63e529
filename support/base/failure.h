/* Exit statuses, and how a job that cannot go on is given up. */
#ifndef SUPPORT_FAILURE_H
#define SUPPORT_FAILURE_H

#include <stdbool.h>

#define PRINTF_LIKE(pattern, first) __attribute__((format(printf, pattern, first)))

typedef enum {
    STATUS_OK = 0,
    STATUS_FAILS = 1,
    STATUS_ERROR = 2,
    STATUS_UNKNOWN = 3,
} Status;

/* The status of several results together: an error beats a failure, which beats an unknown. */
Status status_worst(Status a, Status b);

/* Runs `job`, and returns the status with which it was abandoned, or STATUS_OK. What an abandoned job was
   changing is in no defined state, unless its module says otherwise. */
Status attempt(void (*job)(void *context), void *context);

/* The same for a job whose failure concerns nobody: its errors and notes are not shown. Running out of memory does
   concern the user, and abandons the caller too. */
Status attempt_quietly(void (*job)(void *context), void *context);

/* Whether errors and notes are now being dropped. */
bool errors_are_muted(void);

/* Gives up the innermost attempt, or else the process. The user has been told why. The status is that of an
   error, or unknown. */
_Noreturn void abandon(Status status);

/* Prints "command: error: ..." and abandons. */
_Noreturn void fail(Status status, const char *format, ...) PRINTF_LIKE(2, 3);

#endif
