/* The processes of an MPI job, which work in step: each fills its outboxes, and then all exchange them.

   Any rank may stop at any time, and the others hear of it at their next exchange. Only rank 0 is heard by the user,
   as the ranks mostly have the same to say; another speaks if it is the first of those that failed. */
#ifndef LTS_TEAM_H
#define LTS_TEAM_H

#include "lts/explorer/next_state.h"
#include "support/base/text.h"

typedef VECTOR(Word) Words;

typedef struct {
    Status status;  /* the worst */
    bool unanimous; /* all ranks stopped by themselves, and all were flagged */
} Outcome;

typedef struct {
    unsigned rank, size;
    unsigned neighbours;                /* the ranks on this machine, with this one */
    Words *outbox, *inbox;              /* by rank */
    uint64_t messages_sent, bytes_sent; /* to other ranks */

    int64_t *announced, *heard; /* by rank: the length of a message, or below zero a reason to stop */
    void *requests;
    bool interrupted;
    char *held; /* what this rank has said since the last exchange */
    size_t held_bytes;
} Team;

Team *team_join(void);
void team_leave(Team *team);

/* Moves each outbox to its rank's inbox for this one. If another rank has stopped, this abandons the job. */
void team_exchange(Team *team);

/* Every rank calls this after its attempt at a job, however that ended. The team can then start another. */
Outcome team_stop(Team *team, Status status, bool flagged);

/* Adds to one outbox, or to all. */
void team_post(Team *team, unsigned rank, const Word *words, size_t count);
void team_post_to_all(Team *team, const Word *words, size_t count);

/* Each of these is one exchange. */
bool team_agrees(Team *team, Word word);
void team_share_text(Team *team, Text *text); /* rank 0's; the others are empty */

#endif
