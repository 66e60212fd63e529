#include "lotos-frontend/network/network.h"
#include "lotos-frontend/translation.h"
#include "lts/distributed/distribute.h"

#include <string.h>

static const char examples[] = "  mpirun -n 4 lotos2lts-mpi spec.lotos | ebbcheck 'INVARIANT not deadlock'\n"
                               "  mpirun --hostfile hosts lotos2lts-mpi --count --verbose spec.lotos\n";

typedef struct {
    Team *team;
    int argc;
    char **argv;
    Translation translation;
    Arena arena;
    Program *program; /* null unless the job is a search */
} Job;

/* Rank 0 alone has standard input, and the file need not be on the other machines. */
static const Source *share_source(Job *job)
{
    Text text = {0};
    if (job->team->rank == 0) {
        const Source *source = source_read(&job->arena, job->translation.input);
        text_append(&text, source->name, strlen(source->name) + 1);
        text_append(&text, source->text, source->length);
    }
    team_share_text(job->team, &text);
    size_t name = strlen(text_string(&text)) + 1;
    const Source *source = source_from_text(&job->arena, text.items, text.items + name, text.count - name);
    release(text.items);
    return source;
}

static void prepare(void *context)
{
    Job *job = context;
    const Command command = {
        "lotos2lts-mpi", "[SPEC]", "Translate a LOTOS specification into a transition system, on many machines.",
        examples,        NULL,     1};
    job->translation = translation_parse(command, job->argc, job->argv);
    if (!translation_is_search(&job->translation))
        return;
    memory_share(job->team->neighbours);
    job->translation.loading.source = share_source(job);
    job->program = load_program(NULL, &job->translation.loading);
    if (!team_agrees(job->team, job->program->digest))
        fail(STATUS_ERROR, "the ranks have read different libraries; put the same .lib files on each machine");
}

static Status search(Job *job)
{
    Labels *labels = labels_new();
    Network *network = network_new(job->program, labels);
    Status status = distribute(job->team, network_language(network), labels, &job->translation.generation);
    network_free(network);
    labels_free(labels);
    program_free(job->program);
    return status;
}

int main(int argc, char **argv)
{
    Job job = {team_join(), argc, argv, .program = NULL};
    bool leads = job.team->rank == 0;
    Status status = team_stop(job.team, attempt(prepare, &job), false).status;
    bool alone = status == STATUS_OK && !job.program;
    if (status == STATUS_OK && job.program)
        status = search(&job);
    team_leave(job.team);
    if (alone && leads)
        status = translate(&job.translation);
    load_options_free(&job.translation.loading);
    arena_free(&job.arena);
    /* At the first status other than 0, mpirun kills the rest. */
    return leads ? (int)status : 0;
}
