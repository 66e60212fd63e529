#include "lts/reduction/reduce.h"

#include "lts/reduction/partition.h"
#include "lts/reduction/quotient.h"
#include "lts/reduction/saturate.h"
#include "lts/reduction/subsets.h"

typedef struct {
    System *system;
    StateId *roots;
    size_t root_count;
} Reduction;

static void merge(Reduction reduction, const uint32_t *class_of, uint32_t classes, Loops loops)
{
    system_quotient(reduction.system, class_of, classes, loops);
    for (size_t k = 0; k < reduction.root_count; k++)
        reduction.roots[k] = class_of[reduction.roots[k]];
}

/* Blocks are numbered as they are born; in the order of their first states, the quotient reads memory in order. */
static void merge_blocks(Reduction reduction, Partition partition, Loops loops)
{
    uint32_t *number_after = NEW_ARRAY(uint32_t, partition.blocks.count);
    uint32_t classes = 0;
    for (StateId state = 0; state < system_states(reduction.system); state++) {
        uint32_t *number = &number_after[partition.block_of[state]];
        *number = *number ? *number : ++classes;
        partition.block_of[state] = *number - 1;
    }
    release(number_after);
    merge(reduction, partition.block_of, classes, loops);
    partition_free(&partition);
}

static void merge_branching(Reduction reduction, bool keeps_divergence)
{
    uint32_t count;
    uint32_t *component = internal_components(reduction.system, &count);
    merge(reduction, component, count, keeps_divergence ? LOOPS_DIVERGE : DROP_LOOPS);
    release(component);
    merge_blocks(reduction, refine(reduction.system, true), DROP_LOOPS);
}

static bool has_internal_edge(const System *system)
{
    FOR_EACH(const Edge, edge, system->edges)
        if (edge->label == LABEL_INTERNAL)
            return true;
    return false;
}

static void merge_weak(Reduction reduction)
{
    System saturated = saturate(reduction.system);
    Partition partition = refine(&saturated, false);
    system_free(&saturated);
    merge_blocks(reduction, partition, DROP_LOOPS);
    saturated = saturate(reduction.system);
    System lean = without_redundant_edges(reduction.system, &saturated);
    system_free(&saturated);
    system_free(reduction.system);
    *reduction.system = lean;
}

void merge_bisimilar(System *system, Equivalence equivalence, StateId *roots, size_t root_count)
{
    Reduction reduction = {.system = system, .root_count = root_count};
    reduction.roots = roots;
    if (equivalence == EQUIVALENCE_STRONG)
        merge_blocks(reduction, refine(system, false), KEEP_LOOPS);
    else
        merge_branching(reduction, equivalence == EQUIVALENCE_DIVBRANCHING);
    if (equivalence == EQUIVALENCE_WEAK && has_internal_edge(system))
        merge_weak(reduction);
}

/* The root becomes 0. */
static void determinise(System *system, StateId root, bool weak)
{
    Subsets subsets;
    subsets_init(&subsets, system, weak);
    for (uint32_t set = subset_from(&subsets, root); set < tuples_count(&subsets.sets); set++)
        subset_row(&subsets, set);
    system_free(system);
    *system = subsets.rows;
    subsets.rows = (System){0};
    subsets_free(&subsets);
}

void reduce(Graph *graph, Equivalence equivalence)
{
    System system = system_take(graph);
    StateId root = 0;
    if (equivalence >= EQUIVALENCE_TRACE) {
        bool weak = equivalence == EQUIVALENCE_WEAK_TRACE;
        merge_bisimilar(&system, weak ? EQUIVALENCE_BRANCHING : EQUIVALENCE_STRONG, &root, 1);
        determinise(&system, root, weak);
        root = 0;
        equivalence = EQUIVALENCE_STRONG;
    }
    merge_bisimilar(&system, equivalence, &root, 1);
    system_into_graph(&system, root, graph);
    graph->names.count = 0;
    system_free(&system);
}
