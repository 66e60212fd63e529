#include "lotos-frontend/compositional/minimal.h"

#include "lotos-frontend/compositional/outline.h"
#include "lotos-frontend/network/network.h"
#include "lts/explorer/explorer.h"
#include "support/base/message.h"
#include "support/cli/progress.h"

#include <inttypes.h>

enum {
    HEAD_START = 200000,
    /* The search makes about this many transitions in the time of one unit of composition's work. */
    TRANSITIONS_PER_WORK = 4,
    /* How long the search may look for the trace to an error that composition has found. */
    TRANSITIONS_FOR_TRACE = 20000000,
    /* With this many bytes for each unit of work, a product can be built and minimised beside the search. */
    BYTES_PER_WORK = 128,
    SEARCH_SHARE_OF_MEMORY = 4,
};

typedef struct {
    Program *program;
    const GenerateOptions *options;
    Equivalence equivalence;
    Graph *graph;
    Explorer *explorer; /* null once composition has won */
    Reducer reducer;
    Progress progress;
    uint64_t work;
    bool searching; /* at this moment */
    bool search_ended;
    bool merged_labels;
} Race;

static void search_until(Race *race, uint64_t transitions, size_t memory)
{
    while (!race->search_ended && race->graph->transitions < transitions && memory_in_use() < memory) {
        race->searching = true;
        race->search_ended = !explorer_advance(race->explorer);
        race->searching = false;
        progress_show(&race->progress, race->graph->states, race->graph->transitions);
    }
}

static bool spend(void *context, uint64_t work)
{
    Race *race = context;
    race->work += work;
    if (race->work > HEAD_START)
        search_until(race, (race->work - HEAD_START) * TRANSITIONS_PER_WORK, memory_limit() / SEARCH_SHARE_OF_MEMORY);
    return !graph_is_complete(race->graph);
}

/* The finest congruence that composition can keep on the way. */
static Equivalence congruence_for(Equivalence equivalence)
{
    if (equivalence == EQUIVALENCE_TRACE)
        return EQUIVALENCE_STRONG;
    return equivalence == EQUIVALENCE_WEAK || equivalence == EQUIVALENCE_WEAK_TRACE ? EQUIVALENCE_BRANCHING
                                                                                    : equivalence;
}

static bool has_parallel_operator(const Program *program)
{
    FOR_EACH(const Code, code, program->codes)
        if (code->kind == CODE_PARALLEL)
            return true;
    return false;
}

/* Values of different sorts may print alike. If two events so become one label, more states may be equivalent. */
static void adopt(Race *race, Component *minimal)
{
    Map event_of = {0};
    Probe *probe = &race->reducer.probe;
    explorer_free(race->explorer);
    race->explorer = NULL;
    System searched = system_take(race->graph);
    system_free(&searched);
    FOR_EACH(Edge, edge, minimal->system.edges) {
        if (edge->label == LABEL_DIVERGENCE)
            continue;
        const uint32_t *event = tuple_items(&probe->events, edge->label);
        LabelId label = label_for(&probe->interpreter, event[0], event[1]);
        uint32_t earlier = map_get(&event_of, label);
        race->merged_labels |= earlier != NONE && earlier != edge->label;
        map_put(&event_of, label, edge->label);
        edge->label = label;
    }
    map_free(&event_of);
    system_into_graph(&minimal->system, minimal->root, race->graph);
    race->graph->names.count = 0;
    system_free(&minimal->system);
}

static bool compose_minimal(Race *race)
{
    Reducer *reducer = &race->reducer;
    Component minimal;
    reducer->obstacle = "the search was faster";
    if (!has_parallel_operator(race->program)) {
        reducer->obstacle = "nothing runs in parallel";
    } else if (reduce_outline(reducer, &minimal)) {
        adopt(race, &minimal);
        return true;
    }
    if (reducer->fault.term != NONE) {
        search_until(race, race->graph->transitions + TRANSITIONS_FOR_TRACE, memory_limit() / 2);
        probe_insist(&reducer->probe, reducer->fault);
    }
    if (reducer->effort.verbose)
        message(NULL, SEVERITY_NOTE, "the full system is minimised instead: %s", reducer->obstacle);
    return false;
}

static void run_race(void *context)
{
    Race *race = context;
    bool composed = compose_minimal(race);
    if (!composed) {
        search_until(race, UINT64_MAX, SIZE_MAX);
        if (!graph_is_complete(race->graph))
            fail(STATUS_UNKNOWN, "no way to the minimal system stays within --max-states=%" PRIu64,
                 race->options->max_states);
        explorer_free(race->explorer);
        race->explorer = NULL;
    }
    if (!composed || race->merged_labels || race->equivalence != race->reducer.equivalence)
        reduce(race->graph, race->equivalence);
}

Status generate_minimal(Program *program, const GenerateOptions *options)
{
    Equivalence equivalence = options->equivalence;
    Output *output = output_open(options->path);
    Race race = {program, options, equivalence, graph_new(),
                 .progress = progress_start(options->quiet || options->verbose)};
    Network *network = network_new(program, race.graph->labels);
    /* Other threads would read the program's tables while composition adds to them. */
    race.explorer = explorer_new(network_language(network), race.graph, (ExplorerLimits){options->max_states, 1});
    race.reducer = (Reducer){.equivalence = congruence_for(equivalence),
                             .effort = {spend, &race, options->max_states, options->verbose},
                             .most_work = memory_limit() / BYTES_PER_WORK,
                             .fault.term = NONE};
    probe_init(&race.reducer.probe, program, race.graph->labels);
    Status status = attempt(run_race, &race);
    progress_clear(&race.progress);
    if (status == STATUS_OK) {
        generate_whole(output, race.graph, options);
        output_close(output);
    } else {
        output_discard(output);
        if (race.searching && !memory_has_run_out())
            print_explorer_trace(race.explorer, race.graph->labels);
    }
    if (race.explorer)
        explorer_free(race.explorer);
    probe_free(&race.reducer.probe);
    network_free(network);
    graph_free(race.graph);
    return status;
}
