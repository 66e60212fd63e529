#include "lts/distributed/team.h"

#include "lts/distributed/launcher.h"
#include "support/base/message.h"

#include <limits.h>
#include <mpi.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* --help ends all ranks in the middle of their job. */
static void finalise_at_exit(int status, void *unused)
{
    (void)unused;
    int finalised;
    MPI_Finalized(&finalised);
    if (!finalised && status == 0)
        MPI_Finalize();
}

static unsigned size_of(MPI_Comm group)
{
    int size;
    MPI_Comm_size(group, &size);
    return (unsigned)size;
}

/* The descriptor stays as it is, for what MPI or a crash has to say. */
static void hold_back_messages(Team *team)
{
    FILE *held = open_memstream(&team->held, &team->held_bytes);
    if (held)
        stderr = held;
    if (!freopen("/dev/null", "w", stdout))
        abandon(STATUS_ERROR);
}

static void release_messages(const Team *team)
{
    fflush(stderr);
    if (team->held)
        dprintf(STDERR_FILENO, "%.*s", (int)team->held_bytes, team->held);
}

Team *team_join(void)
{
    int granted;
    int rank;
    MPI_Comm machine;
    MPI_Init_thread(NULL, NULL, MPI_THREAD_FUNNELED, &granted);
    on_exit(finalise_at_exit, NULL);
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    MPI_Comm_split_type(MPI_COMM_WORLD, MPI_COMM_TYPE_SHARED, 0, MPI_INFO_NULL, &machine);
    Team *team = NEW(Team);
    *team = (Team){.rank = (unsigned)rank, .size = size_of(MPI_COMM_WORLD), .neighbours = size_of(machine)};
    MPI_Comm_free(&machine);
    team->outbox = NEW_ARRAY(Words, team->size);
    team->inbox = NEW_ARRAY(Words, team->size);
    team->announced = NEW_ARRAY(int64_t, team->size);
    team->heard = NEW_ARRAY(int64_t, team->size);
    team->requests = NEW_ARRAY(MPI_Request, (size_t)2 * team->size);
    if (rank == 0)
        adopt_launcher_outputs();
    else
        hold_back_messages(team);
    return team;
}

static void drop_messages(const Team *team)
{
    if (team->rank != 0)
        fseek(stderr, 0, SEEK_SET);
}

void team_leave(Team *team)
{
    MPI_Finalize();
    if (team->rank != 0) {
        fclose(stderr);
        free(team->held);
        stderr = stdout;
    }
    for (unsigned rank = 0; rank < team->size; rank++) {
        release(team->outbox[rank].items);
        release(team->inbox[rank].items);
    }
    void *owned[] = {team->outbox, team->inbox, team->announced, team->heard, team->requests, team};
    for (size_t k = 0; k < COUNT_OF(owned); k++)
        release(owned[k]);
}

static void announce(Team *team)
{
    MPI_Alltoall(team->announced, 1, MPI_INT64_T, team->heard, 1, MPI_INT64_T, MPI_COMM_WORLD);
    team->messages_sent += team->size - 1;
    team->bytes_sent += (team->size - 1) * sizeof *team->announced;
}

static void make_room(void *context)
{
    Team *team = context;
    for (unsigned rank = 0; rank < team->size; rank++)
        RESERVE(team->inbox[rank], (size_t)team->heard[rank] + 1);
}

static void transfer(Team *team)
{
    MPI_Request *requests = team->requests;
    int count = 0;
    Words own = team->inbox[team->rank];
    team->inbox[team->rank] = team->outbox[team->rank];
    team->outbox[team->rank] = own;
    for (unsigned step = 1; step < team->size; step++) {
        unsigned rank = (team->rank + step) % team->size;
        Words *in = &team->inbox[rank];
        const Words *out = &team->outbox[rank];
        in->count = (size_t)team->heard[rank];
        if (in->count > 0)
            MPI_Irecv(in->items, (int)in->count, MPI_UINT64_T, (int)rank, 0, MPI_COMM_WORLD, &requests[count++]);
        if (out->count > 0)
            MPI_Isend(out->items, (int)out->count, MPI_UINT64_T, (int)rank, 0, MPI_COMM_WORLD, &requests[count++]);
        team->messages_sent += out->count > 0;
        team->bytes_sent += out->count * sizeof(Word);
    }
    MPI_Waitall(count, requests, MPI_STATUSES_IGNORE);
    for (unsigned rank = 0; rank < team->size; rank++)
        team->outbox[rank].count = 0;
}

void team_exchange(Team *team)
{
    drop_messages(team);
    for (unsigned rank = 0; rank < team->size; rank++) {
        if (team->outbox[rank].count > INT_MAX)
            fail(STATUS_UNKNOWN, "one batch of states takes more than the 16 GB that a message holds");
        team->announced[rank] = (int64_t)team->outbox[rank].count;
    }
    announce(team);
    for (unsigned rank = 0; rank < team->size; rank++)
        team->interrupted |= team->heard[rank] < 0;
    if (team->interrupted)
        abandon(STATUS_UNKNOWN);
    /* The others are now sending, so even a rank that is out of memory must receive. Its budget is then lifted. */
    Status status = attempt(make_room, team);
    if (status != STATUS_OK && attempt(make_room, team) != STATUS_OK) {
        release_messages(team);
        MPI_Abort(MPI_COMM_WORLD, (int)status);
    }
    transfer(team);
    if (status != STATUS_OK)
        abandon(status);
}

static void speak_up(const Team *team)
{
    char machine[MPI_MAX_PROCESSOR_NAME];
    int length;
    MPI_Get_processor_name(machine, &length);
    message(NULL, SEVERITY_NOTE, "this happened to rank %u, on %s", team->rank, machine);
    release_messages(team);
}

Outcome team_stop(Team *team, Status status, bool flagged)
{
    for (unsigned rank = 0; rank < team->size; rank++) {
        team->outbox[rank].count = 0;
        team->announced[rank] = -1 - ((int64_t)status * 2 + flagged);
    }
    if (!team->interrupted)
        announce(team);
    team->interrupted = false;
    Outcome outcome = {STATUS_OK, true};
    for (unsigned rank = 0; rank < team->size; rank++) {
        int64_t reason = team->heard[rank] < 0 ? -1 - team->heard[rank] : 0;
        if (rank == team->rank && rank != 0 && reason / 2 != STATUS_OK && outcome.status == STATUS_OK)
            speak_up(team);
        outcome.status = status_worst(outcome.status, (Status)(reason / 2));
        outcome.unanimous &= reason % 2 == 1;
    }
    drop_messages(team);
    return outcome;
}

void team_post(Team *team, unsigned rank, const Word *words, size_t count)
{
    Words *outbox = &team->outbox[rank];
    RESERVE(*outbox, outbox->count + count);
    for (size_t k = 0; k < count; k++)
        outbox->items[outbox->count++] = words[k];
}

void team_post_to_all(Team *team, const Word *words, size_t count)
{
    for (unsigned rank = 0; rank < team->size; rank++)
        team_post(team, rank, words, count);
}

bool team_agrees(Team *team, Word word)
{
    team_post_to_all(team, &word, 1);
    team_exchange(team);
    for (unsigned rank = 0; rank < team->size; rank++)
        if (team->inbox[rank].items[0] != word)
            return false;
    return true;
}

void team_share_text(Team *team, Text *text)
{
    for (unsigned rank = 1; team->rank == 0 && rank < team->size; rank++) {
        EXTEND(team->outbox[rank], 2 + text->count / sizeof(Word), 0);
        team->outbox[rank].items[0] = text->count;
        memcpy(team->outbox[rank].items + 1, text_string(text), text->count);
    }
    team_exchange(team);
    if (team->rank != 0)
        text_append(text, (const char *)(team->inbox[0].items + 1), team->inbox[0].items[0]);
}
