#include "lts/distributed/distribute.h"

#include "lts/distributed/rounds.h"
#include "support/base/message.h"
#include "support/cli/progress.h"

#include <inttypes.h>
#include <sys/resource.h>

typedef struct {
    const GenerateOptions *options;
    Team *team;
    NextState language;
    Labels *labels;
    Search search;
    bool started;
    Progress progress;
    Output *output;    /* of rank 0 */
    RowWriter *writer; /* of rank 0, unless it only counts */
} Distribution;

static void explore(void *context)
{
    Distribution *job = context;
    const GenerateOptions *options = job->options;
    Search *search = &job->search;
    if (job->team->rank == 0) {
        job->output = output_open(options->path);
        job->writer = options->count_only ? NULL : row_writer_new(job->output, job->labels, options->format);
    }
    search_init(search, job->team, job->language, job->labels, options->threads ? options->threads : 1);
    job->started = true;
    search->max_states = options->max_states;
    search->wants_rows = !options->count_only;
    while (search_advance(search, job->writer) && !(job->output && job->output->unread))
        if (job->output) {
            output_flush(job->output);
            progress_show(&job->progress, search->tally.states, search->tally.transitions);
        }
}

static void trace(void *context)
{
    Distribution *job = context;
    Numbers steps = search_trace(&job->search);
    print_trace(steps, job->labels);
    release(steps.items);
}

static void tell_figures(void *context)
{
    Distribution *job = context;
    Team *team = job->team;
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    const Word own[] = {job->search.shard.own.count, (Word)usage.ru_maxrss >> 10, team->messages_sent,
                        team->bytes_sent};
    team_post(team, 0, own, COUNT_OF(own));
    team_exchange(team);
    for (unsigned rank = 0; team->rank == 0 && rank < team->size; rank++) {
        const Word *figures = team->inbox[rank].items;
        message(NULL, SEVERITY_NOTE,
                "rank %u holds %" PRIu64 " states in %" PRIu64 " MiB, and sent %" PRIu64 " messages of %" PRIu64
                " bytes in all",
                rank, figures[0], figures[1], figures[2], figures[3]);
    }
    message(NULL, SEVERITY_NOTE, "%" PRIu64 " rounds; %" PRIu64 " states were expanded by every rank",
            job->search.rounds, job->search.lockstep.shared);
}

static void finish(void *context)
{
    Distribution *job = context;
    if (job->writer)
        row_writer_finish(job->writer);
    else
        write_counts(job->output, job->search.tally);
}

/* At a limit, the reader of a pipe gets what was found, marked as partial. After an error it gets no trailer. */
static Status close_output(Distribution *job, Status status)
{
    if (status == STATUS_OK)
        status = attempt(finish, job);
    else if (status == STATUS_UNKNOWN && job->writer)
        row_writer_break_off(job->writer);
    if (job->writer)
        row_writer_free(job->writer);
    if (status == STATUS_OK)
        return generate_close(job->output, job->search.tally, job->options);
    output_discard(job->output);
    return status;
}

Status distribute(Team *team, NextState language, Labels *labels, const GenerateOptions *options)
{
    Distribution job = {options, team, language, labels, .progress = progress_start(options->quiet)};
    Status status = attempt(explore, &job);
    progress_clear(&job.progress);
    Outcome outcome = team_stop(team, status, job.search.lockstep.current.count > 0 && !memory_has_run_out());
    if (outcome.unanimous)
        team_stop(team, attempt(trace, &job), false);
    if (options->verbose && outcome.status == STATUS_OK)
        team_stop(team, attempt(tell_figures, &job), false);
    if (job.started)
        search_free(&job.search);
    return job.output ? close_output(&job, outcome.status) : outcome.status;
}
